// The structure of WS2S: the nodes of the binary tree that lie in a universe, with atoms in normal form.

import { memoized, range } from '../../base/collections.js';
import { realUniverses, spaceAt, universeAt, type Guide } from '../../base/trees/guide.js';
import { ORIGIN, point, truth, type Point } from '../atoms.js';
import { FALSE, TRUE, type Dag, type Descent, type Node, type Operator, type Track } from '../dag.js';
import type { Choice, Structure } from '../structure.js';
import type { Variable } from '../syntax.js';
import type { Terms } from '../terms.js';
import { TreeTerms } from './terms.js';

export class Trees implements Structure {
  /** Sets whose restriction makes them prefix-closed. */
  readonly closed = new Set<Variable>();
  readonly hasCostlySets = true;
  private readonly paths = [''];
  private readonly offsets = new Map([['', 0]]);
  private readonly inside: readonly number[];

  constructor(
    readonly dag: Dag,
    readonly guide: Guide,
  ) {
    this.inside = realUniverses(guide).flatMap(({ spaces }) => spaces);
  }

  /** From `ORIGIN` the path starts at the top. */
  pointAt(track: Track, path: string): Point {
    return point(
      track,
      memoized(this.offsets, path, () => this.paths.push(path) - 1),
    );
  }

  pathOf({ offset }: Point): string {
    return this.paths[offset];
  }

  child(base: Point, path: string): Point {
    return this.pointAt(base.track, this.pathOf(base) + path);
  }

  member(position: Point, set: Track): Node {
    return this.descent('member', position, set);
  }

  /**
   * For a prefix-closed set, this is membership. On any other it is membership in the closure, so automata need no
   * states for sets that the restriction rules out.
   */
  covered(position: Point, set: Track): Node {
    return this.descent('covered', position, set);
  }

  /** `base` is in one of the spaces, and the path leads from there to a member. */
  typedMember(base: Point, spaces: readonly number[], path: string, set: Track): Node {
    const position = this.child(base, path);
    if (base.track === ORIGIN) return this.dag.and([this.within(base, spaces), this.member(position, set)]);
    return this.descent('member', position, set, this.leadingTo(spaces, this.pathOf(base)));
  }

  within(position: Point, spaces: readonly number[]): Node {
    const path = this.pathOf(position);
    if (position.track === ORIGIN) return truth(spaces.includes(spaceAt(this.guide, path)));
    const own = this.leadingTo(spaces, path);
    if (own.length === 0 || own.length === this.inside.length) return truth(own.length > 0);
    return this.dag.atom({ kind: 'within', spaces: own }, [position.track]);
  }

  isRoot(position: Point): Node {
    return this.dag.or(realUniverses(this.guide).map(({ path }) => this.equal(position, this.pointAt(ORIGIN, path))));
  }

  equal(left: Point, right: Point): Node {
    const [one, other] = [this.pathOf(left), this.pathOf(right)];
    if (left.track === right.track) return truth(one === other);
    if (left.track !== ORIGIN && (right.track === ORIGIN || other.length > one.length)) return this.equal(right, left);
    if (!one.endsWith(other)) return FALSE;
    return this.descent('equal', this.pointAt(left.track, one.slice(0, one.length - other.length)), right.track);
  }

  less(left: Point, right: Point): Node {
    const path = this.pathOf(right);
    if (path !== '') return this.atMost(left, this.pointAt(right.track, path.slice(0, -1)));
    return left.track === right.track || right.track === ORIGIN ? FALSE : this.descent('less', left, right.track);
  }

  atMost(left: Point, right: Point): Node {
    const path = this.pathOf(right);
    if (left.track === right.track) return truth(path.startsWith(this.pathOf(left)));
    const between = range(path.length).map((index) =>
      this.equal(left, this.pointAt(right.track, path.slice(0, index + 1))),
    );
    return this.dag.or([right.track === ORIGIN ? FALSE : this.descent('atMost', left, right.track), ...between]);
  }

  substituted(operator: Operator, points: readonly Point[]): Node | undefined {
    if (operator.kind === 'within') return this.within(points[0], operator.spaces);
    if (operator.kind !== 'descent') return undefined;
    const [base, target] = [operator.fromTop ? point(ORIGIN) : points[0], points.at(-1)!];
    if (operator.spaces) return this.typedMember(base, operator.spaces, operator.path, target.track);
    const position = this.child(base, operator.path);
    return operator.relation === 'member' || operator.relation === 'covered'
      ? this[operator.relation](position, target.track)
      : this[operator.relation](position, target);
  }

  choicesIn({ template: { operator }, tracks }: Node): Choice[] {
    if (operator.kind !== 'descent' || operator.relation !== 'equal') return [];
    const { path, fromTop } = operator;
    const mirrored = path === '' && !fromTop ? [{ track: tracks[0], values: [point(tracks[1])] }] : [];
    return [{ track: tracks.at(-1)!, values: [this.pointAt(fromTop ? ORIGIN : tracks[0], path)] }, ...mirrored];
  }

  terms(use: (variable: Variable) => Track): Terms {
    return new TreeTerms(this, use);
  }

  private leadingTo(spaces: readonly number[], path: string): number[] {
    const wanted = new Set(spaces);
    return this.inside.filter((space) => wanted.has(spaceAt(this.guide, path, space)));
  }

  private descent(relation: Descent['relation'], from: Point, target: Track, spaces?: readonly number[]): Node {
    const [path, fromTop] = [this.pathOf(from), from.track === ORIGIN];
    if (spaces?.length === 0 || (fromTop && !universeAt(this.guide, path))) return FALSE;
    const [only, other] = realUniverses(this.guide);
    if (fromTop && relation === 'atMost' && !other && path === only.path) return TRUE;
    const tracks = fromTop ? [target] : [from.track, target];
    return this.dag.atom({ kind: 'descent', relation, path, fromTop, spaces }, tracks);
  }
}
