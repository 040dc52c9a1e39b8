// SystemVerilog's sequences, which are regular expressions over steps. What is left of one after a step is a set of
// sequences again, and only finitely many ever arise, so they can serve as the states of an automaton. These are the
// partial derivatives of Antimirov (Theoretical Computer Science 155, 1996).

/** If all the numbered conditions hold in this step, then `rest` is left to match from the next. */
export interface Derivative {
  readonly conditions: readonly number[];
  readonly rest: Sequence;
}

export interface Sequence {
  /** The same for sequences that are built alike. */
  readonly key: string;
  readonly matchesEmpty: boolean;
  moves(): Derivative[];
}

/** `most` may be infinite. */
export interface Repeats {
  readonly least: number;
  readonly most: number;
}

const EMPTY: Sequence = { key: 'empty', matchesEmpty: true, moves: () => [] };
export const ANY_STEP: Sequence = { key: 'any', matchesEmpty: false, moves: () => [{ conditions: [], rest: EMPTY }] };
export const ANY_NUMBER: Repeats = { least: 0, most: Infinity };

export function stepWith(condition: number): Sequence {
  return { key: `${condition}`, matchesEmpty: false, moves: () => [{ conditions: [condition], rest: EMPTY }] };
}

function movesBefore(first: Sequence, then: Sequence): Derivative[] {
  return first.moves().map(({ conditions, rest }) => ({ conditions, rest: followedBy(rest, then) }));
}

/** `first ##1 second`. */
export function followedBy(first: Sequence, second: Sequence): Sequence {
  if (first === EMPTY || second === EMPTY) return first === EMPTY ? second : first;
  return {
    key: `(${first.key} then ${second.key})`,
    matchesEmpty: first.matchesEmpty && second.matchesEmpty,
    moves: () => [...movesBefore(first, second), ...(first.matchesEmpty ? second.moves() : [])],
  };
}

/** `first ##0 second`: the two share a step, so neither may be empty. */
function fused(first: Sequence, second: Sequence): Sequence {
  const continued = ({ conditions, rest }: Derivative): Derivative[] => [
    ...(rest === EMPTY ? [] : [{ conditions, rest: fused(rest, second) }]),
    ...(rest.matchesEmpty ? second.moves() : []).map((move) => ({
      conditions: [...conditions, ...move.conditions],
      rest: move.rest,
    })),
  ];
  return {
    key: `(${first.key} fused ${second.key})`,
    matchesEmpty: false,
    moves: () => first.moves().flatMap(continued),
  };
}

export function either(one: Sequence, other: Sequence): Sequence {
  return {
    key: `(${one.key} or ${other.key})`,
    matchesEmpty: one.matchesEmpty || other.matchesEmpty,
    moves: () => [...one.moves(), ...other.moves()],
  };
}

export function intersection(one: Sequence, other: Sequence): Sequence {
  const joint = (left: Derivative, right: Derivative): Derivative => ({
    conditions: [...left.conditions, ...right.conditions],
    rest: intersection(left.rest, right.rest),
  });
  return {
    key: `(${one.key} intersect ${other.key})`,
    matchesEmpty: one.matchesEmpty && other.matchesEmpty,
    moves: () => one.moves().flatMap((left) => other.moves().map((right) => joint(left, right))),
  };
}

function oneFewer({ least, most }: Repeats): Repeats {
  return { least: Math.max(least - 1, 0), most: most - 1 };
}

export function repeated(body: Sequence, repeats: Repeats): Sequence {
  if (repeats.most === 0) return EMPTY;
  const least = body.matchesEmpty ? 0 : repeats.least;
  return {
    key: `${body.key}[${least}:${repeats.most}]`,
    matchesEmpty: least === 0,
    moves: () => movesBefore(body, repeated(body, oneFewer({ least, most: repeats.most }))),
  };
}

/** `##[least:most] sequence`. */
export function afterSteps(steps: Repeats, sequence: Sequence): Sequence {
  return followedBy(repeated(ANY_STEP, steps), sequence);
}

/** `first ##[least:most] second`. */
export function withDelay(first: Sequence, delay: Repeats, second: Sequence): Sequence {
  if (delay.most === 0) return fused(first, second);
  const apart = followedBy(first, afterSteps(oneFewer(delay), second));
  return delay.least === 0 ? either(fused(first, second), apart) : apart;
}

/** Any steps may follow a match. */
export function padded(sequence: Sequence): Sequence {
  return followedBy(sequence, repeated(ANY_STEP, ANY_NUMBER));
}
