// Atoms over positions of the form `x + k` or `k`, in normal form.

import { FALSE, negate, TRUE, type Dag, type Node, type Track } from './dag.js';

/** Stands in for a track: the position 0, or the empty set. */
export const ORIGIN: Track = -1;

/** The position `track + offset`, with an offset that is not negative. In a tree, the offset numbers a path. */
export interface Point {
  readonly track: Track;
  readonly offset: number;
}

export function point(track: Track, offset = 0): Point {
  return { track, offset };
}

export function moved({ track, offset }: Point, amount: number): Point {
  return { track, offset: offset + amount };
}

export function truth(value: boolean): Node {
  return value ? TRUE : FALSE;
}

export function member(dag: Dag, { track, offset }: Point, set: Track): Node {
  if (set === ORIGIN) return FALSE;
  if (track === ORIGIN) return dag.atom({ kind: 'contains', amount: offset }, [set]);
  return dag.atom({ kind: 'member', amount: offset }, [track, set]);
}

/** The word has the position. */
export function inside(dag: Dag, { track, offset }: Point): Node {
  if (track === ORIGIN) return dag.atom({ kind: 'longer', amount: offset }, []);
  return offset === 0 ? TRUE : dag.atom({ kind: 'inside', amount: offset }, [track]);
}

/** The position is one of the ascending `positions`. */
export function among(dag: Dag, { track, offset }: Point, positions: readonly number[]): Node {
  if (track === ORIGIN) return truth(positions.includes(offset));
  const shifted = positions.filter((position) => position >= offset).map((position) => position - offset);
  return shifted.length === 0 ? FALSE : dag.atom({ kind: 'among', positions: shifted }, [track]);
}

export function residue(dag: Dag, { track, offset }: Point, modulus: number, remainder: number): Node {
  const own = (remainder + modulus - (offset % modulus)) % modulus;
  return track === ORIGIN ? truth(own === 0) : dag.atom({ kind: 'residue', modulus, remainder: own }, [track]);
}

export function equal(dag: Dag, left: Point, right: Point): Node {
  const amount = left.offset - right.offset;
  if (left.track === right.track) return truth(amount === 0);
  if (right.track === ORIGIN) return among(dag, left, [right.offset]);
  if (left.track === ORIGIN || amount < 0) return equal(dag, right, left);
  return dag.atom({ kind: 'equal', amount }, [left.track, right.track]);
}

export function less(dag: Dag, left: Point, right: Point): Node {
  const amount = left.offset - right.offset;
  if (left.track === right.track) return truth(amount < 0);
  if (right.track === ORIGIN) return amount >= 0 ? FALSE : dag.atom({ kind: 'below', amount: -amount }, [left.track]);
  if (left.track === ORIGIN || amount < 0) return negate(less(dag, right, moved(left, 1)));
  return dag.atom({ kind: 'less', amount }, [left.track, right.track]);
}

export function atMost(dag: Dag, left: Point, right: Point): Node {
  return negate(less(dag, right, left));
}

export function sameSet(dag: Dag, left: (position: Point) => Node, right: (position: Point) => Node): Node {
  const position = point(dag.newTrack(1));
  return dag.forall([position.track], dag.iff(left(position), right(position)));
}
