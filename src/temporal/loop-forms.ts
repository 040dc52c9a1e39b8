// The formulas that ask no more of a run than a loop machine can watch.

import { ONE, type Literal } from '../gates/graph.js';
import type { Temporal } from '../logic/temporal.js';
import type { LoopGoal } from './loop-machine.js';

/** `always` holds at every step. */
export type LoopForm = LoopGoal & { readonly always: readonly Literal[] };

function conjunctsOf<Atom>(formula: Temporal<Atom>): Temporal<Atom>[] {
  return formula.kind === 'and' ? formula.operands.flatMap(conjunctsOf) : [formula];
}

/** The operand of a formula that is an unbounded `F`, or `G`. */
function below<Atom>(operator: 'F' | 'G', formula?: Temporal<Atom>): Temporal<Atom> | undefined {
  if (!formula || !('left' in formula)) return undefined;
  const { kind, left, right, from, to } = formula;
  const [wanted, empty] = operator === 'F' ? ['until', 'and'] : ['release', 'or'];
  const isPlain = 'operands' in left && left.kind === empty && left.operands.length === 0;
  return kind === wanted && isPlain && from === 0 && to === Infinity ? right : undefined;
}

/** Nothing unless the formula is a conjunction of `G p`, `GF p`, `FG p` and `F(p * G q)`, and the fairness is Boolean. */
export function loopFormOf<Atom>(
  formula: Temporal<Atom>,
  fairness: readonly Temporal<Atom>[],
  literalOf: (atom: Atom) => Literal,
): LoopForm | undefined {
  const plain = (part?: Temporal<Atom>): Literal | undefined =>
    part?.kind === 'atom' ? literalOf(part.atom) ^ Number(part.negated) : undefined;
  const lastingOf = (part?: Temporal<Atom>): LoopGoal['lasting'][number] | undefined => {
    const parts = part ? conjunctsOf(part) : [];
    const [now, later] = [parts.filter(({ kind }) => kind === 'atom'), parts.filter(({ kind }) => kind !== 'atom')];
    const kept = now.length <= 1 && later.length === 1 ? plain(below('G', later[0])) : undefined;
    return kept === undefined ? undefined : { trigger: plain(now[0]) ?? ONE, kept };
  };
  const recurring = fairness.flatMap((fair) => plain(fair) ?? []);
  if (recurring.length < fairness.length) return undefined;
  const always: Literal[] = [];
  const lasting: LoopGoal['lasting'][number][] = [];
  for (const part of conjunctsOf(formula)) {
    const each = plain(below('G', part));
    const again = plain(below('F', below('G', part)));
    const atLast = lastingOf(below('F', part));
    if (each !== undefined) always.push(each);
    else if (again !== undefined) recurring.push(again);
    else if (atLast) lasting.push(atLast);
    else return undefined;
  }
  return { always, recurring, lasting };
}
