import { distinct, partition } from '../../base/collections.js';
import { InternalError } from '../../base/errors.js';
import { among, atMost, equal, less, moved, ORIGIN, point, type Point } from '../atoms.js';
import { negate, type Node } from '../dag.js';
import type { Position, SetTerm } from '../syntax.js';
import { Terms, type Membership } from '../terms.js';

const ZERO = point(ORIGIN);

export class WordTerms extends Terms {
  position(term: Position): Point {
    const { dag } = this;
    switch (term.kind) {
      case 'variable':
        return point(this.use(term));
      case 'number':
        return point(ORIGIN, term.value);
      case 'plus': {
        let result = this.position(term.base);
        if (!term.modulus) return this.plus(result, term.amount);
        if (term.amount === 0) return result;
        const modulus = this.position(term.modulus);
        for (let step = 0; step < Math.abs(term.amount); step++) {
          result = term.amount > 0 ? this.wrappedSuccessor(result, modulus) : this.wrappedPredecessor(result, modulus);
        }
        return result;
      }
      case 'min':
      case 'max': {
        const contains = this.set(term.set);
        return this.define(1, (result) => {
          const beyond = (other: Point): Node =>
            term.kind === 'max' ? less(dag, result, other) : less(dag, other, result);
          const extreme = dag.and([
            contains(result),
            negate(this.some((other) => dag.and([beyond(other), contains(other)]))),
          ]);
          return dag.or([extreme, dag.and([equal(dag, result, ZERO), negate(this.some(contains))])]);
        });
      }
      default:
        throw new InternalError(`a word has no ${term.kind}`);
    }
  }

  override set(term: SetTerm): Membership {
    const { dag } = this;
    switch (term.kind) {
      case 'set': {
        const ranges = term.elements.map(({ from, to }) => ({
          from: this.position(from),
          to: to && this.position(to),
        }));
        const [numbers, others] = partition(ranges, ({ from, to }) => !to && from.track === ORIGIN);
        const positions = distinct(numbers.map(({ from }) => from.offset)).sort((one, other) => one - other);
        return (position) =>
          dag.or([
            among(dag, position, positions),
            ...others.map(({ from, to }) =>
              to ? dag.and([atMost(dag, from, position), atMost(dag, position, to)]) : equal(dag, position, from),
            ),
          ]);
      }
      case 'shift': {
        const contains = this.set(term.set);
        const { amount } = term;
        if (amount >= 0) {
          return (position) => this.some((old) => dag.and([equal(dag, moved(old, amount), position), contains(old)]));
        }
        const hasEarly = this.some((old) => dag.and([less(dag, old, point(ORIGIN, -amount)), contains(old)]));
        return (position) =>
          dag.or([contains(moved(position, -amount)), dag.and([equal(dag, position, ZERO), hasEarly])]);
      }
      default:
        return super.set(term);
    }
  }

  private plus(base: Point, amount: number): Point {
    if (base.offset + amount >= 0) return moved(base, amount);
    if (base.track === ORIGIN) return ZERO;
    const { dag } = this;
    return this.define(1, (result) =>
      dag.or([
        equal(dag, moved(result, -amount), base),
        dag.and([less(dag, base, point(ORIGIN, -amount)), equal(dag, result, ZERO)]),
      ]),
    );
  }

  /** The first case whose condition holds gives the result; if none does, it is 0. */
  private cases(cases: readonly (readonly [Node, (result: Point) => Node])[]): Point {
    const { dag } = this;
    return this.define(1, (result) =>
      cases.reduceRight(
        (otherwise, [condition, value]) =>
          dag.or([dag.and([condition, value(result)]), dag.and([negate(condition), otherwise])]),
        equal(dag, result, ZERO),
      ),
    );
  }

  /** As in MONA, a position beyond the modulus goes to 0. */
  private wrappedSuccessor(base: Point, modulus: Point): Point {
    const { dag } = this;
    const one = point(ORIGIN, 1);
    return this.cases([
      [less(dag, moved(base, 1), modulus), (result) => equal(dag, result, moved(base, 1))],
      [dag.and([equal(dag, base, modulus), less(dag, one, modulus)]), (result) => equal(dag, result, one)],
    ]);
  }

  private wrappedPredecessor(base: Point, modulus: Point): Point {
    const { dag } = this;
    const wraps = dag.and([equal(dag, base, ZERO), less(dag, ZERO, modulus)]);
    return this.cases([
      [wraps, (result) => equal(dag, moved(result, 1), modulus)],
      [dag.and([less(dag, ZERO, base), atMost(dag, base, modulus)]), (result) => equal(dag, moved(result, 1), base)],
    ]);
  }
}
