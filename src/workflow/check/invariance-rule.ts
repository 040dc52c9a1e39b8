// The invariance rule: an invariant holds at the start, and each step from a state that has it keeps it.

import { distinct } from '../../base/collections.js';
import type { Condition } from '../../circuit/condition.js';

import type { Netlist } from '../../circuit/netlist.js';
import { and, equal, implies, member, number, variable } from '../../logic/build.js';
import type { Formula } from '../../logic/syntax.js';
import type { Trace } from '../../report/results.js';
import { Circuit } from '../circuit.js';
import { constraintClaim, signalsShown, type Claim } from './claims.js';
import type { Context } from '../context.js';

export interface Candidate {
  readonly text: string;
  readonly condition: Condition;
}

/** The design, started in any state. */
function unstarted(netlist: Netlist): Netlist {
  const { flat } = netlist;
  const resets = flat.latches.map(({ source, offset, output }) => ({
    source,
    offset,
    inputs: [],
    outputs: [output],
    relation: { rows: [[[[0, flat.domains[output].size - 1] as const]]] },
  }));
  return { ...netlist, flat: flat.with({ resets }) };
}

/** The candidates support each other. Those that fail are dropped, and the rest tried again, so all that remain are proved. */
export function inductiveClaims(candidates: readonly Candidate[], circuit: Circuit, context: Context): Claim[] {
  const anywhere = new Circuit(unstarted(circuit.netlist), circuit.meaning.end, context);
  const { end } = circuit.meaning;
  const latches = circuit.model.latches.map(({ output }) => output);
  const refute = (own: Candidate, assumed?: readonly Candidate[]): Trace | undefined => {
    const [hypothesis, goal] = [variable('assumed', 2), variable('invariant', 2)];
    const sets = new Map<typeof goal, Condition>([[goal, own.condition]]);
    if (assumed) sets.set(hypothesis, { kind: 'and', operands: assumed.map(({ condition }) => condition) });
    const last = number(assumed ? 1 : 0);
    const formula = implies(
      and<Formula>([equal(end, last), ...(assumed ? [member(number(0), hypothesis)] : [])]),
      member(last, goal),
    );
    const named = distinct([...latches, ...signalsShown(circuit.model, own.condition)]);
    const trace = constraintClaim(
      own.text,
      { formula, sets },
      assumed ? anywhere : circuit,
      context,
      undefined,
      named,
    ).refute();
    return trace && Object.assign(trace, { premise: assumed ? ('step' as const) : ('start' as const) });
  };

  const failures = new Map<Candidate, Trace>();
  let isSettled = false;
  const settle = (): void => {
    for (
      let assumed: Candidate[] | undefined;
      !isSettled;
      assumed = candidates.filter((candidate) => !failures.has(candidate))
    ) {
      const before = failures.size;
      for (const candidate of candidates) {
        const trace = failures.has(candidate) ? undefined : refute(candidate, assumed);
        if (trace) failures.set(candidate, trace);
      }
      isSettled = assumed !== undefined && failures.size === before;
    }
  };
  return candidates.map((candidate) => ({
    text: candidate.text,
    refute: () => (failures.has(candidate) || settle(), failures.get(candidate)),
  }));
}
