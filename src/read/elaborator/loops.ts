// Loops whose number of turns depends on the parameter. All but a few turns at either end are read once, with the loop's
// variable a symbol.

import { memoized, range } from '../../base/collections.js';
import { Irregular, Retry, type Turns } from '../../widths/cases.js';
import {
  divided,
  fixed,
  isFixed,
  isSame,
  minus,
  NOUGHT,
  plus,
  POSITION,
  remainder,
  times,
  TURN,
  type Linear,
} from '../../widths/linear.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import type { Elaboration } from './elaboration.js';
import { linearOf, type Value } from './values.js';

/** The values `first`, `first + step` and so on. */
export interface Progression {
  readonly first: Linear;
  readonly step: number;
  readonly count: Linear;
  /** Throws if a turn has changed what the bound or the step is made of. */
  confirm?(): void;
}

export interface LoopBody {
  /** Where several turns are read as one, `lane` says which of them this is. */
  each(value: Linear, lane?: number): void;
  /** Runs `all` for the symbolic turns, which come in ascending order if `isForward`. */
  together(all: () => void, turns: Turns, isForward: boolean): void;
  /** Whether the order of the turns matters. */
  readonly isOrdered: boolean;
}

const MOST_PEELED = 70;

/**
 * The values of a loop's variable, if their number depends on the parameter. `valueWith` evaluates an expression, or the
 * loop's step, with the variable at a given value.
 */
export function progressionOf(
  header: syntax.LoopHeaderContext,
  first: Value,
  valueWith: (value: Linear, expression?: syntax.ExpressionContext) => Value,
  { hardware, widths }: Elaboration,
): Progression | undefined {
  let condition = header._condition;
  while (condition instanceof syntax.GroupContext) condition = condition._inner;
  const start = linearOf(first);
  if (hardware || !start || !(condition instanceof syntax.BinaryContext)) return undefined;
  const operator = condition._operator.text!;
  const sides = [condition._left, condition._right];
  const gapAt = (value: Linear): Linear | undefined => {
    const [left, right] = sides.map((side) => linearOf(valueWith(value, side)));
    return (
      left &&
      right &&
      minus(
        minus(...((operator[0] === '>' ? [left, right] : [right, left]) as [Linear, Linear])),
        Number(operator.length === 1),
      )
    );
  };
  // The loop goes on while the gap is not negative.
  const gap = /^[<>]=?$/.test(operator) ? gapAt(start) : undefined;
  if (!gap || isFixed(gap)) return undefined;
  if (widths.turns || gap.turn !== 0) throw new Irregular('a loop whose length varies stands in another');
  const [next, probe] = [linearOf(valueWith(POSITION)), gapAt(POSITION)];
  const step = next && minus(next, POSITION);
  if (!step || !isFixed(step) || !probe || probe.position * step.constant >= 0)
    throw new Irregular('this loop does not count in equal steps');
  const turns = divided(gap, -probe.position * step.constant);
  if (!turns || turns.width <= 0)
    throw new Irregular('the number of turns of this loop is no linear function of the parameter');
  const confirm = (): void => {
    const [nextNow, probeNow] = [linearOf(valueWith(POSITION)), gapAt(POSITION)];
    if (!nextNow || !probeNow || !isSame(nextNow, next) || !isSame(probeNow, probe))
      throw new Irregular('the body of this loop changes its bound or its step');
  };
  return { first: start, step: step.constant, count: plus(turns, 1), confirm };
}

/** If the count grows by several for each step of the symbol, so many turns are read as one. */
export function iterate(
  key: string,
  { first, step, count, confirm }: Progression,
  body: LoopBody,
  { widths, lessons }: Elaboration,
): void {
  const plan = memoized(lessons.loops, key, () => ({ from: 0, to: 0, isMirrored: false }));
  const lanes = count.width;
  const isForward = step > 0 !== plan.isMirrored;
  const inOrder = <Item>(items: Item[]): Item[] => (isForward || !body.isOrdered ? items : items.reverse());
  const visit = (ranks: Linear[]): void => {
    for (const rank of inOrder(ranks)) {
      body.each(plus(first, isForward ? rank : minus(minus(count, 1), rank), step), remainder(rank.constant, lanes));
      confirm?.();
    }
  };
  const turns: Turns = {
    from: fixed(plan.from),
    to: minus(divided(count, lanes)!, plan.to + 1),
    peel(end, more) {
      if ((plan[end] += more) > MOST_PEELED) throw new Irregular('too many turns of a loop differ from the rest');
      throw new Retry();
    },
    mirror() {
      if (plan.isMirrored) return;
      Object.assign(plan, { from: 0, to: 0, isMirrored: true });
      throw new Retry();
    },
  };
  if (!widths.isAtMost(turns.from, turns.to)) throw new Irregular('a loop has too few turns');
  const ranksFrom = (rank: Linear, length: number): Linear[] => range(length).map((offset) => plus(rank, offset));
  const symbolic = (): void => {
    widths.turns = turns;
    try {
      visit(ranksFrom(times(TURN, lanes), lanes));
    } finally {
      widths.turns = undefined;
    }
  };
  const high = times(plus(turns.to, 1), lanes);
  const parts = [
    () => visit(ranksFrom(NOUGHT, plan.from * lanes)),
    () => body.together(symbolic, turns, isForward),
    () => visit(ranksFrom(high, minus(count, high).constant)),
  ];
  for (const part of inOrder(parts)) part();
}
