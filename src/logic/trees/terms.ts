import { InternalError } from '../../base/errors.js';
import { realUniverses, universeAt } from '../../base/trees/guide.js';
import { ORIGIN, point, type Point } from '../atoms.js';
import { negate, type Node } from '../dag.js';
import type { Position, SetTerm } from '../syntax.js';
import { Terms, type Membership } from '../terms.js';
import type { Trees } from './structure.js';

export class TreeTerms extends Terms<Trees> {
  position(term: Position): Point {
    const { dag, structure: trees } = this;
    switch (term.kind) {
      case 'variable':
        return point(this.use(term));
      case 'root': {
        const all = realUniverses(trees.guide);
        return trees.pointAt(ORIGIN, (all.find(({ name }) => name === term.universe) ?? all[0]).path);
      }
      case 'child':
        return trees.child(this.position(term.base), term.path);
      case 'parent':
        return this.parentOf(this.position(term.base));
      case 'typed': {
        const base = this.position(term.base);
        this.definitions.push(trees.within(base, term.spaces));
        return base;
      }
      case 'treeRoot': {
        const contains = this.set(term.set);
        const hasAncestor = (result: Point): Node =>
          this.some((other) => dag.and([trees.less(other, result), contains(other)]));
        return this.define(1, (result) => dag.and([contains(result), negate(hasAncestor(result))]));
      }
      default:
        throw new InternalError(`a tree has no ${term.kind}`);
    }
  }

  /** A long path from a typed node is one atom, whose states need only follow that type's paths. */
  override member(position: Position, set: SetTerm): Node {
    if (position.kind !== 'child' || position.base.kind !== 'typed' || set.kind !== 'variable')
      return super.member(position, set);
    const { base, spaces } = position.base;
    return this.structure.typedMember(this.position(base), spaces, position.path, this.use(set));
  }

  override set(term: SetTerm): Membership {
    const { dag, structure: trees } = this;
    switch (term.kind) {
      case 'variable': {
        const track = this.use(term);
        const relation = trees.closed.has(term) ? 'covered' : 'member';
        return (position) => trees[relation](position, track);
      }
      case 'set': {
        const ranges = term.elements.map(({ from, to }) => [this.position(from), to && this.position(to)] as const);
        return (position) =>
          dag.or(
            ranges.map(([from, to]) =>
              to ? dag.and([trees.atMost(from, position), trees.atMost(position, to)]) : trees.equal(position, from),
            ),
          );
      }
      case 'children': {
        const contains = this.set(term.set);
        return (position) =>
          this.some((old) => dag.and([trees.equal(trees.child(old, term.path), position), contains(old)]));
      }
      case 'parents': {
        const contains = this.set(term.set);
        return (position) =>
          dag.or([
            ...['0', '1'].map((side) => contains(trees.child(position, side))),
            dag.and([trees.isRoot(position), contains(position)]),
          ]);
      }
      default:
        return super.set(term);
    }
  }

  private parentOf(base: Point): Point {
    const { dag, structure: trees } = this;
    const path = trees.pathOf(base);
    if (base.track === ORIGIN && path === universeAt(trees.guide, path)!.path) return base;
    if (path !== '') return trees.pointAt(base.track, path.slice(0, -1));
    return this.define(1, (result) =>
      dag.or([
        ...['0', '1'].map((side) => trees.equal(trees.child(result, side), base)),
        dag.and([trees.isRoot(base), trees.equal(result, base)]),
      ]),
    );
  }
}
