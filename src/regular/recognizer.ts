// An automaton on states, as a formula that says that it has an accepting run (Büchi, 1960).

import type { Budget } from '../base/budget.js';
import { range } from '../base/collections.js';
import { transitions } from '../automata/edges.js';
import type { Automaton } from '../decide/solver.js';
import {
  and,
  equal,
  everywhere,
  exists,
  implies,
  less,
  member,
  not,
  number,
  or,
  plus,
  variable,
} from '../logic/build.js';
import { isBelow } from '../logic/system.js';
import type { Formula, Position, Variable } from '../logic/syntax.js';

/** The letters in which some variables have these values. */
export type Guard = readonly (readonly [Variable, boolean])[];

export interface Move {
  /** Absent for the first letter, which has the Booleans. */
  readonly from?: number;
  readonly to: number;
  readonly guards: readonly Guard[];
}

export interface Recognizer {
  readonly accepting: readonly boolean[];
  readonly moves: readonly Move[];
}

/** The states from which it can accept. */
function liveStates({ accepting, moves }: Recognizer): number[] {
  const live = new Set(range(accepting.length).filter((state) => accepting[state]));
  for (const state of live) for (const { from, to } of moves) if (to === state && from !== undefined) live.add(from);
  return [...live];
}

/** It accepts the positions below `end`. */
export function acceptance(recognizer: Recognizer, end: Position): Formula {
  const live = liveStates(recognizer);
  const codes = range(Math.ceil(Math.log2(live.length || 1))).map((bit) => variable(`Q${bit}`, 2));
  const literal = (atom: Formula, value: boolean | number): Formula => (value ? atom : not(atom));
  const isIn = (state: number, at: Position): Formula =>
    and(codes.map((code, bit) => literal(member(at, code), (live.indexOf(state) >> bit) & 1)));
  const atom = (each: Variable, at: Position): Formula =>
    each.order === 0 ? each : each.order === 1 ? equal(at, each) : member(at, each);
  const leaving = (from: number | undefined, at: Position, after: Position): Formula =>
    or(
      recognizer.moves
        .filter((move) => move.from === from && live.includes(move.to))
        .map(({ to, guards }) =>
          and([
            or(guards.map((guard) => and(guard.map(([each, value]) => literal(atom(each, at), value))))),
            isIn(to, after),
          ]),
        ),
    );
  const run = everywhere(
    (at) => implies(less(at, end), or(live.map((state) => and([isIn(state, at), leaving(state, at, plus(at, 1))])))),
    'p',
  );
  const accepts = or(live.filter((state) => recognizer.accepting[state]).map((state) => isIn(state, end)));
  return exists(codes, and([leaving(undefined, number(0), number(0)), run, accepts]));
}

/** What an automaton of the solver's accepts, with no `import`. */
export function formulaOf({ dfa, variables }: Automaton, budget: Budget): Formula {
  const moves = transitions(dfa, budget).flatMap(({ from, to, cubes }): Move[] => {
    const guards = cubes.map((cube) => cube.map(([track, value]) => [variables[track], value] as const));
    // A Boolean's track counts in the first letter only, and any other in all but that.
    const within = (isFirst: boolean): Guard[] =>
      guards
        .filter((guard) => guard.every(([{ order }, value]) => (order === 0) === isFirst || !value))
        .map((guard) => guard.filter(([{ order }]) => (order === 0) === isFirst));
    return [{ from, to, guards: within(false) }, ...(from === 0 ? [{ to, guards: within(true) }] : [])];
  });
  const end = variable('end', 1);
  const inside = isBelow(
    dfa.tracks.map((track) => variables[track]),
    end,
  );
  return exists(
    [end],
    and([inside, acceptance({ accepting: Array.from(dfa.statuses, (status) => status > 0), moves }, end)]),
  );
}
