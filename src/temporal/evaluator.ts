// The states that satisfy a formula, from the innermost path quantifier outward. One temporal operator below a
// quantifier is a fixed point over sets of states. Anything more needs a tableau, which turns the question into whether
// a fair path exists.

import { memoized, partition } from '../base/collections.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { isAboutState, isFinitelyShown, negation, type Temporal, type Timed } from '../logic/temporal.js';
import { evidenceOf, fairCycle, lassoInto, shortestPath, type Evidence } from './paths.js';
import type { Structure } from './structure.js';
import { tableauOf, type Tableau } from './tableau.js';

export class Evaluator<Atom> {
  /** The positions from which there is a fair run. */
  readonly fair: Bdd;
  private readonly known = new Map<Temporal<Atom>, Map<Bdd, Bdd>>();

  /** `passing` are the visible inputs that are no part of a state: only the fair sets read them. */
  constructor(
    readonly structure: Structure,
    private readonly atom: (atom: Atom) => Bdd,
    private readonly fairness: readonly Bdd[],
    private readonly passing: readonly number[],
    fair?: Bdd,
  ) {
    this.fair = fair ?? structure.staying(TRUE, fairness);
  }

  /** Right on the states that are `wanted`, and anything elsewhere. */
  states(formula: Temporal<Atom>, wanted = TRUE): Bdd {
    if (formula.kind === 'atom') return this.atom(formula.atom) ^ Number(formula.negated);
    return memoized(
      memoized(this.known, formula, () => new Map<Bdd, Bdd>()),
      wanted,
      () => {
        if (wanted === FALSE) return FALSE;
        if ('operands' in formula) return this.junction(formula.operands, Number(formula.kind === 'or'), wanted);
        if ('left' in formula) throw new RangeError('a path quantifier is missing');
        return formula.kind === 'some'
          ? this.some(formula.operand, wanted)
          : this.some(negation(formula.operand), wanted) ^ 1;
      },
    );
  }

  /** A fair run from one of the states that satisfies the formula: a shortest finite part if that can show it. */
  run(formula: Temporal<Atom>, from: Bdd, mustLoop: boolean): Evidence | undefined {
    const { sets } = this.structure;
    const { structure, first, fairness, settled } = this.tableau(formula, isAboutState(formula) ? from : TRUE);
    const start = sets.and(from, first);
    if (isFinitelyShown(formula) && !mustLoop) {
      const positions = shortestPath(structure, start, this.fair, settled);
      return positions && evidenceOf(structure, { positions }, this.fair);
    }
    const all = [...fairness, ...this.fairness];
    const staying = structure.staying(this.fair, all);
    if (!sets.meet(start, staying)) return undefined;
    return evidenceOf(structure, lassoInto(structure, start, staying, fairCycle(structure, start, staying, all)), TRUE);
  }

  private tableau(formula: Temporal<Atom>, wanted = TRUE): Tableau {
    return tableauOf(formula, this.structure, (part) => this.states(part, wanted));
  }

  /** Each operand is wanted only where those before it have not decided. */
  private junction(operands: readonly Temporal<Atom>[], flip: number, wanted: Bdd): Bdd {
    const { sets } = this.structure;
    const atomsFirst = partition(operands, ({ kind }) => kind === 'atom').flat();
    return (
      atomsFirst.reduce((all, operand) => sets.and(all, this.states(operand, sets.and(all, wanted)) ^ flip), TRUE) ^
      flip
    );
  }

  private some(formula: Temporal<Atom>, wanted: Bdd): Bdd {
    const { sets } = this.structure;
    if (isAboutState(formula)) return sets.hide(this.passing, this.states(formula, wanted), this.fair);
    if ('left' in formula && isAboutState(formula.left) && isAboutState(formula.right))
      return sets.hide(this.passing, this.timed(formula, wanted));
    const { structure, first, fairness } = this.tableau(formula);
    return sets.hide(
      [...this.passing, ...structure.promises.made],
      first,
      structure.staying(this.fair, [...fairness, ...this.fairness], sets.and(first, wanted)),
    );
  }

  private timed({ kind, from, to, ...operands }: Timed<Atom>, wantedNow: Bdd): Bdd {
    const { structure, fair } = this;
    const { sets } = structure;
    const wanted = from === 0 ? wantedNow : TRUE;
    const [left, right] = [operands.left, operands.right].map((operand) => sets.and(this.states(operand), fair));
    if (kind === 'until')
      return sets.iterate(
        structure.leadingTo(right, left, to - from, wanted),
        (set) => sets.and(left, structure.before(set)),
        from,
      );
    const waiting = (set: Bdd): Bdd => sets.or(left, structure.before(set));
    const inside =
      to === Infinity
        ? sets.or(
            structure.leadingTo(sets.and(left, right), right, Infinity, wanted),
            structure.staying(right, this.fairness, wanted),
          )
        : sets.iterate(right, (set) => sets.and(right, waiting(set)), to - from);
    return sets.iterate(inside, waiting, from);
  }
}
