// Position variables that need no quantifier. If an equation defines the variable, its term can stand in its place. If
// it has few possible values, the quantifier is a disjunction over them. Either way a track and a subset construction
// are saved.

import { memoized } from '../base/collections.js';
import { inside } from './atoms.js';
import { TRUE, type Node, type Quantifier, type Template, type Track } from './dag.js';
import type { Structure } from './structure.js';
import { Substituter } from './substitute.js';

export class Eliminator {
  private readonly substituter: Substituter;
  private readonly transparent = new Map<Template, boolean>();

  constructor(
    private readonly structure: Structure,
    private readonly mayUnroll: boolean,
  ) {
    this.substituter = new Substituter(structure);
  }

  /** For `ex tracks: conjuncts`, some bodies without one of the tracks, whose disjunction says the same. */
  cases(tracks: ReadonlySet<Track>, conjuncts: readonly Node[], { bounded }: Quantifier): Node[] | undefined {
    const { dag } = this.structure;
    const options = conjuncts
      .flatMap((conjunct) => (conjunct.negated ? [] : this.structure.choicesIn(conjunct)))
      .filter(({ track, values }) => tracks.has(track) && (values.length === 1 || this.mayUnroll));
    const usable = options.filter(({ track }) =>
      conjuncts.every((conjunct) => !conjunct.tracks.includes(track) || this.isTransparent(conjunct.template)),
    );
    const [best] = usable.sort((one, other) => one.values.length - other.values.length);
    return best?.values.map((value) =>
      dag.and([
        bounded ? inside(dag, value) : TRUE,
        ...conjuncts.map((conjunct) => this.substituter.apply(conjunct, new Map([[best.track, value]]))),
      ]),
    );
  }

  /** Substitution into anything else only brings the quantifier back. */
  private isTransparent(template: Template): boolean {
    return memoized(this.transparent, template, () => {
      const isOpaque = ['stepwise', 'automaton', 'prefix', 'predicate'].includes(template.operator.kind);
      return !isOpaque && template.operands.every((operand) => this.isTransparent(operand.template));
    });
  }
}
