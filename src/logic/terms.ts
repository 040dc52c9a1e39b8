import { InternalError } from '../base/errors.js';
import { point, type Point } from './atoms.js';
import { negate, type Dag, type Node, type Track } from './dag.js';
import type { Structure } from './structure.js';
import type { Position, SetTerm, Variable } from './syntax.js';

/** A set, as the formula that says whether a position is in it. */
export type Membership = (position: Point) => Node;

/** Lowers the terms of one atom. A term that is no point becomes a new track, defined around the atom. */
export abstract class Terms<Own extends Structure = Structure> {
  protected readonly dag: Dag;
  /** What the atom is false without. */
  protected readonly definitions: Node[] = [];
  private readonly tracks: Track[] = [];

  constructor(
    protected readonly structure: Own,
    /** Gives a variable's track, and notes that the atom mentions it. */
    protected readonly use: (variable: Variable) => Track,
  ) {
    this.dag = structure.dag;
  }

  around(atom: Node): Node {
    return this.definitions.length === 0
      ? atom
      : this.dag.exists(this.tracks, this.dag.and([...this.definitions, atom]));
  }

  /** A new track, with the one value that `definition` allows. */
  define(order: 1 | 2, definition: (result: Point) => Node): Point {
    const result = point(this.dag.newTrack(order));
    this.tracks.push(result.track);
    this.definitions.push(definition(result));
    return result;
  }

  abstract position(term: Position): Point;

  member(position: Position, set: SetTerm): Node {
    const own = this.position(position);
    return this.set(set)(own);
  }

  set(term: SetTerm): Membership {
    const { dag } = this;
    if (term.kind === 'variable') {
      const track = this.use(term);
      return (position) => this.structure.member(position, track);
    }
    if (!('left' in term)) throw new InternalError(`there is no ${term.kind} here`);
    const left = this.set(term.left);
    const right = this.set(term.right);
    if (term.kind === 'union') return (position) => dag.or([left(position), right(position)]);
    return (position) => dag.and([left(position), negate(right(position), term.kind === 'without')]);
  }

  protected some(body: Membership): Node {
    const position = point(this.dag.newTrack(1));
    return this.dag.exists([position.track], body(position));
  }
}
