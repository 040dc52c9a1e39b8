// A design's own assertions on buses, and their proof by induction over one step.

import type { Model, Signal } from '../../circuit/model.js';
import { HIGH, LOW, X, type Net } from '../../hardware/gates.js';
import { surrounded, timed, type Surroundings } from './environment.js';
import type { VerilogFamily } from './family.js';
import { wiredOf, type Wired } from './pieces.js';
import type { Scene, WidthGoal } from './scene.js';

/** One statement has many instances, whose number may depend on the width. This drops the instance from a label. */
export function withoutInstance(label: string): string {
  return /^.*:\d+(?=$| in | \()/.exec(label)?.[0] ?? label.slice(label.lastIndexOf('.') + 1);
}

export function statementOf({ specification }: Model, signal: Signal): string {
  return withoutInstance(specification.labels!.get(signal)!);
}

/** One step of a design under its assumptions and the user's. Its registers include those that time the reset. */
export interface Checked extends Wired {
  readonly assumed: Net;
  /** 1 once the reset is over. */
  readonly isChecked: Net;
  /** For each statement, where it is broken. */
  readonly broken: ReadonlyMap<string, Net>;
}

export function checkedCopy(family: VerilogFamily, surroundings: Surroundings | undefined, scene: Scene): Checked {
  const { gates } = scene.vectors;
  const design = scene.add(family);
  const { assertions, lostAssertion } = design.elaboration;
  if (lostAssertion) throw lostAssertion;
  const { registers, assumed, isChecked } = timed(surrounded(design, surroundings, scene), scene);
  const broken = new Map<string, Net>();
  const assumptions = [assumed];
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
  return {
    ...wiredOf(design, scene),
    registers: [...design.registers, ...registers],
    assumed: gates.all(assumptions),
    isChecked,
    broken,
  };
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
