// Position variables that need no quantifier. If an equation defines the variable, its term can stand in its place. If
// it has few possible values, the quantifier is a disjunction over them. Either way a track and a subset construction
// are saved.

import { memoized, range } from '../base/collections.js';
import { inside, ORIGIN, point, type Point } from './atoms.js';
import { orderOf, TRUE, type Dag, type Node, type Quantifier, type Template, type Track } from './dag.js';
import { Substituter } from './substitute.js';

const MOST_VALUES = 16;

/** The values that a conjunct leaves to a variable, if it leaves few. */
function valuesBy({ template: { operator }, tracks, negated }: Node, track: Track): Point[] | undefined {
  if (negated || tracks.at(-1) !== track) return undefined;
  if (operator.kind === 'equal') return [point(tracks[0], operator.amount)];
  const positions =
    operator.kind === 'among'
      ? operator.positions
      : operator.kind === 'below' && operator.amount <= MOST_VALUES
        ? range(operator.amount)
        : undefined;
  return positions && positions.length <= MOST_VALUES
    ? positions.map((position) => point(ORIGIN, position))
    : undefined;
}

export class Eliminator {
  private readonly substituter: Substituter;
  private readonly transparent = new Map<Template, boolean>();

  constructor(
    private readonly dag: Dag,
    private readonly mayUnroll: boolean,
  ) {
    this.substituter = new Substituter(dag);
  }

  /** For `ex tracks: conjuncts`, some bodies without one of the tracks, whose disjunction says the same. */
  cases(tracks: ReadonlySet<Track>, conjuncts: readonly Node[], { bounded }: Quantifier): Node[] | undefined {
    const { dag } = this;
    const options = conjuncts.flatMap((conjunct) => {
      const { operator } = conjunct.template;
      const mirrored =
        operator.kind === 'equal' && operator.amount === 0
          ? [{ ...conjunct, tracks: conjunct.tracks.toReversed() }]
          : [];
      return [conjunct, ...mirrored].flatMap((each) => {
        const track = each.tracks.at(-1)!;
        const values = tracks.has(track) && orderOf(track) === 1 ? valuesBy(each, track) : undefined;
        return values && (values.length === 1 || this.mayUnroll) ? [{ track, values }] : [];
      });
    });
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
