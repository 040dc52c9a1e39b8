// The machines of atomic formulas. A position variable is the place of the first 1 on its track. Words that give it
// no place are rejected here, and excluded wherever the variable is bound or reported.

import { ACCEPT, REJECT } from './dfa.js';
import type { ExplicitAutomaton } from './explore.js';

const BOOLEAN_LETTER = -1;
const YES = -2;
const NO = -3;

function verdict(holds: boolean | number): number {
  return holds ? YES : NO;
}

/** Skips the Boolean letter, then follows `next` from state 0 until it reaches a verdict. */
function overPositions(next: ExplicitAutomaton['next']): ExplicitAutomaton {
  return {
    start: BOOLEAN_LETTER,
    next: (state, letter) => (state === BOOLEAN_LETTER ? 0 : state < 0 ? state : next(state, letter)),
    status: (state) => (state === YES ? ACCEPT : REJECT),
  };
}

/** Waits for the first track's position, and judges the letter `offset` places later. State `k` is `k` places on. */
function after(
  offset: number,
  judge: (letter: number) => number,
  early: (letter: number) => boolean,
): ExplicitAutomaton {
  return overPositions((state, letter) => {
    if (state === offset && (state > 0 || letter & 1)) return judge(letter);
    if (early(letter)) return NO;
    return state > 0 || letter & 1 ? state + 1 : 0;
  });
}

export const booleanVariable: ExplicitAutomaton = {
  ...overPositions(() => NO),
  next: (state, letter) => (state === BOOLEAN_LETTER ? verdict(letter) : state),
};

/** The track has a 1. */
export const placed: ExplicitAutomaton = overPositions((_, letter) => (letter ? YES : 0));

/** `x + offset in X`, on the tracks `x` and `X`. */
export function member(offset: number): ExplicitAutomaton {
  return after(
    offset,
    (letter) => verdict(letter & 2),
    () => false,
  );
}

/** `x + offset = y`. */
export function equal(offset: number): ExplicitAutomaton {
  return after(
    offset,
    (letter) => verdict(letter & 2),
    (letter) => letter >= 2,
  );
}

/** `x + offset < y`. */
export function less(offset: number): ExplicitAutomaton {
  return after(
    offset,
    (letter) => verdict(letter < 2),
    (letter) => letter >= 2,
  );
}

/** `position in X`. */
export function contains(position: number): ExplicitAutomaton {
  return overPositions((state, letter) => (state === position ? verdict(letter) : state + 1));
}

/** The word has the position `x + offset`. */
export function inside(offset: number): ExplicitAutomaton {
  return after(
    offset,
    () => YES,
    () => false,
  );
}

/** The word has the position. Position -1 is the Boolean letter. */
export function longer(position: number): ExplicitAutomaton {
  return {
    start: 0,
    next: (state) => Math.min(state + 1, position + 2),
    status: (state) => (state === position + 2 ? ACCEPT : REJECT),
  };
}

/** `x` is one of the ascending `positions`. */
export function among(positions: readonly number[]): ExplicitAutomaton {
  const wanted = new Set(positions);
  const last = positions.at(-1) ?? 0;
  return overPositions((state, letter) => (letter ? verdict(wanted.has(state)) : state < last ? state + 1 : NO));
}

/** `x < bound`, for a positive bound. */
export function below(bound: number): ExplicitAutomaton {
  return overPositions((state, letter) => (letter ? YES : state + 1 < bound ? state + 1 : NO));
}

export function residue(modulus: number, remainder: number): ExplicitAutomaton {
  return overPositions((state, letter) => (letter ? verdict(state === remainder) : (state + 1) % modulus));
}
