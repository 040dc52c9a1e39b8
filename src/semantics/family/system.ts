// A sequential family as a system of any size: its latches are the state, and all else is chosen anew in each step.

import { range } from '../../base/collections.js';
import { sharedWidths } from '../../circuit/family.js';
import { spell } from '../../circuit/values.js';
import { and, call, exists, forall, iff, implies } from '../../logic/build.js';
import { replaced } from '../../logic/replace.js';
import type { Call, Formula, Variable } from '../../logic/syntax.js';
import { variablesOf, type Field, type RegularSystem } from '../../logic/system.js';
import type { FamilyMeaning, View } from './meaning.js';

function viewsOf({ latched }: FamilyMeaning, role: View['role']): View[] {
  return latched.map((name) => ({ name, role }));
}

function bitsOf(meaning: FamilyMeaning, views: readonly View[]): Variable[] {
  return views.flatMap((view) => meaning.bits(view));
}

function stepOf(meaning: FamilyMeaning, views: readonly View[]): Call {
  return call(meaning.predicate(views, false));
}

function fieldsOf(meaning: FamilyMeaning, prefix: string): Field[] {
  return meaning.latched.map((name) => {
    const [now, next] = (['state', 'next'] as const).map((role) => meaning.bits({ name, role }));
    const { domain } = meaning.family.types.get(name)!;
    return {
      name: prefix + name.replace(/\$stored$/, ''),
      bits: now.map((each, bit) => ({ now: each, next: next[bit] })),
      values: range(domain.size).map((value) => spell(domain, value)),
    };
  });
}

/** How far past the width a latch may lie. */
function marginOf({ layout }: FamilyMeaning, least: number): number {
  const tops = layout.latches.flatMap(({ loop, index }) =>
    index?.base === 'loop'
      ? [loop!.from, loop!.to].map(({ base, offset }) => ({ base, offset: offset + index.offset }))
      : (index ?? []),
  );
  return Math.max(0, ...tops.map(({ base, offset }) => offset + 1 - (base === 'zero' ? least : 0)));
}

/** Some families side by side. Widths from `sampled` on are taken to behave as theirs do, for the sake of guessing. */
function systemOf(meanings: readonly FamilyMeaning[], step: Formula, sampled = Infinity): RegularSystem {
  const families = meanings.map(({ family }) => family);
  const { from: least, step: stride } = sharedWidths(families);
  const most = Math.min(...families.map((family) => family.most ?? Infinity));
  const first = Math.min(least, sampled);
  return {
    name: families[0].name,
    fields: meanings.flatMap((meaning, side) => fieldsOf(meaning, side > 0 ? 'second.' : '')),
    sizes: {
      variable: meanings[0].width,
      least,
      most,
      step: stride,
      margin: Math.max(...meanings.map((each) => marginOf(each, first))),
      sampled: { least: first, most },
    },
    frame: and(meanings.map((meaning) => meaning.extents(viewsOf(meaning, 'state')))),
    start: and(meanings.map((meaning) => call(meaning.predicate(viewsOf(meaning, 'state'), true)))),
    transitions: [{ text: 'step', formula: step }],
  };
}

/** Gives the bound variables identities of their own, as some of them are also the system's. */
function aboutState(formula: Formula, system: RegularSystem): Formula {
  return replaced(formula, new Map(variablesOf(system, 'now').map((each) => [each, each])));
}

export class FamilySystem {
  readonly system: RegularSystem;
  private readonly assumed: View[];

  /** Only steps in which the scalar `assumed` is 1 count. */
  constructor(
    private readonly meaning: FamilyMeaning,
    assumed?: string,
    sampled?: number,
  ) {
    this.assumed = assumed === undefined ? [] : [{ name: assumed, role: 'wire' }];
    const bits = bitsOf(meaning, this.assumed);
    this.system = systemOf(
      [meaning],
      exists(bits, and([stepOf(meaning, [...meaning.latchViews(), ...this.assumed]), ...bits])),
      sampled,
    );
  }

  /** That a formula about some views holds of every step from the state. */
  inEveryStep(formula: Formula, views: readonly View[]): Formula {
    const { meaning, assumed, system } = this;
    const others = [...views.filter(({ role }) => role !== 'state'), ...assumed];
    const step = and([
      meaning.extents(others),
      stepOf(meaning, [...viewsOf(meaning, 'state'), ...others]),
      ...bitsOf(meaning, assumed),
    ]);
    return aboutState(forall(bitsOf(meaning, others), implies(step, formula)), system);
  }
}

/**
 * Two families that show the same values on their ports, and that the second can show whatever the first can in the next
 * step; if `both`, also conversely. Where that holds in all reachable states, it is a simulation.
 */
export function productOf(
  meanings: readonly FamilyMeaning[],
  ports: readonly (readonly View[])[],
  both: boolean,
): { system: RegularSystem; agreement: Formula } {
  const shared = bitsOf(meanings[0], ports[0]);
  const steps = (views: (meaning: FamilyMeaning) => View[]): Formula[] =>
    meanings.map((meaning, side) => ({
      ...stepOf(meaning, [...views(meaning), ...ports[side]]),
      arguments: [meaning.width, ...bitsOf(meaning, views(meaning)), ...shared],
    }));
  const system = systemOf(meanings, exists(shared, and(steps((meaning) => meaning.latchViews()))));
  const [own, other] = steps((meaning) => viewsOf(meaning, 'state'));
  const agreement = forall(
    shared,
    implies(meanings[0].extents(ports[0]), both ? iff(own, other) : implies(own, other)),
  );
  return { system, agreement: aboutState(agreement, system) };
}
