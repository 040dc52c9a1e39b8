// A design's own assertions on buses, and their proof by induction over one step.

import { range } from '../../base/collections.js';
import type { Model, Signal } from '../../circuit/model.js';
import { HIGH, LOW, X, type Net } from '../../hardware/gates.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import type { RegisterBank } from '../../widths/registers.js';
import { vectorOf } from '../../widths/vectors.js';
import { surrounded, type Surroundings } from './environment.js';
import type { VerilogFamily } from './family.js';
import type { Scene, WidthGoal } from './scene.js';

/** One statement has many instances, whose number may depend on the width. This drops the instance from a label. */
export function withoutInstance(label: string): string {
  return /^.*:\d+(?=$| in | \()/.exec(label)?.[0] ?? label.slice(label.lastIndexOf('.') + 1);
}

export function statementOf({ specification }: Model, signal: Signal): string {
  return withoutInstance(specification.labels!.get(signal)!);
}

/** One step of a design under its assumptions and the user's. Its registers include those that time the reset. */
export interface Checked extends OnBuses {
  readonly assumed: Net;
  /** 1 once the reset is over. */
  readonly isChecked: Net;
  /** For each statement, where it is broken. */
  readonly broken: ReadonlyMap<string, Net>;
}

export function checkedCopy(family: VerilogFamily, surroundings: Surroundings | undefined, scene: Scene): Checked {
  const { gates, buses } = scene.vectors;
  const design = scene.add(family);
  const { assertions, lostAssertion } = design.elaboration;
  if (lostAssertion) throw lostAssertion;
  scene.clockOf(design);
  const { assumed, reset } = surrounded(design, surroundings, scene);
  const timer = [HIGH, ...range(reset?.steps ?? 0).map(() => buses.wire({ name: 'reset', isFree: true }))];
  const timing = timer.slice(1).map((stored, step): RegisterBank => ({
    name: `$after_step_${step}`,
    stored: vectorOf([stored]),
    next: vectorOf([timer[step]]),
    start: () => vectorOf([LOW]),
    isShown: false,
  }));
  const isChecked = timer.at(-1)!;
  const broken = new Map<string, Net>();
  const assumptions = [assumed, gates.or(isChecked, reset?.net ?? HIGH)];
  for (const { kind, label, enable, condition } of assertions) {
    const [statement, fails] = [withoutInstance(label), gates.and(enable, condition ^ 1)];
    if (kind === 'assume') assumptions.push(fails ^ 1);
    // Liveness is listed, so that it is not passed over.
    if (kind === 'assert' || kind === 'justice')
      broken.set(
        statement,
        gates.or(broken.get(statement) ?? LOW, kind === 'assert' ? gates.and(isChecked, fails) : HIGH),
      );
  }
  return { ...design, registers: [...design.registers, ...timing], assumed: gates.all(assumptions), isChecked, broken };
}

/** It holds in the first step, and in each step after one in which it and the `lemmas` held. */
export function byInduction(
  statement: string,
  lemmas: readonly string[],
  copy: () => Checked,
  scene: Scene,
): WidthGoal[] {
  const { vectors, context } = scene;
  const { gates } = vectors;
  const breaks = ({ assumed, broken }: Checked): Net => gates.and(assumed, broken.get(statement) ?? LOW);
  const first = copy();
  for (const { stored, start } of first.registers)
    scene.tie(
      stored,
      vectors.bitwise([start()], ([bit]) => (bit === X && context.options.init === 'zero' ? LOW : bit)),
      X,
    );
  if (first.registers.length === 0) return scene.never(breaks(first));
  const [before, after] = [copy(), copy()];
  after.registers.forEach(({ stored }, index) => scene.tie(stored, before.registers[index].next));
  const held = gates.all([
    before.assumed,
    ...[statement, ...lemmas].map((each) => (before.broken.get(each) ?? LOW) ^ 1),
  ]);
  return [breaks(first), gates.and(held, breaks(after))].flatMap((bad) => scene.never(bad));
}
