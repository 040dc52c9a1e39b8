import { distinct, memoized } from '../base/collections.js';
import { among, equal, inside, less, member, moved, ORIGIN, point, residue, sameSet, type Point } from './atoms.js';
import { inSlots, keyOf, negate, orderOf, retrack, TRUE, type Dag, type Node, type Track } from './dag.js';

/** Another track, with an offset only for a position; or, for a Boolean track, a formula. */
export type Replacement = Point | Node;

function isFormula(replacement: Replacement): replacement is Node {
  return 'template' in replacement;
}

/** Simultaneous substitution. A template is rewritten once for each pattern of replacements, whatever their names. */
export class Substituter {
  private readonly results = new Map<string, Node>();

  constructor(private readonly dag: Dag) {}

  apply(node: Node, replacements: ReadonlyMap<Track, Replacement>): Node {
    if (!node.tracks.some((track) => replacements.has(track))) return node;
    const own = node.tracks.map((track) => replacements.get(track) ?? point(track));
    const tracks = distinct(
      own.flatMap((each) => (isFormula(each) ? each.tracks : each.track === ORIGIN ? [] : each.track)),
    );
    if (tracks.length === own.length && own.every((each) => !isFormula(each) && each.offset === 0)) {
      return { template: node.template, tracks, negated: node.negated };
    }
    const slots = new Map(tracks.map((track, slot) => [track, slot]));
    const pattern = own.map((each) =>
      isFormula(each) ? keyOf(retrack(each, (track) => slots.get(track)!)) : `${slots.get(each.track)}+${each.offset}`,
    );
    const result = memoized(this.results, `${node.template.id} ${pattern.join(' ')}`, () =>
      inSlots(this.rewrite(node, own, replacements), tracks),
    );
    return negate(
      retrack(result, (slot) => tracks[slot]),
      node.negated,
    );
  }

  /** The formula that says that `track` has the replacement's value. */
  equation(track: Track, replacement: Replacement): Node {
    const { dag } = this;
    const boolean = (own: Track): Node => dag.atom({ kind: 'boolean' }, [own]);
    if (isFormula(replacement)) return dag.iff(boolean(track), replacement);
    if (orderOf(track) === 0) return dag.iff(boolean(track), boolean(replacement.track));
    if (orderOf(track) === 1) return equal(dag, point(track), replacement);
    return sameSet(
      dag,
      (position) => member(dag, position, track),
      (position) => member(dag, position, replacement.track),
    );
  }

  private rewrite(node: Node, own: readonly Replacement[], replacements: ReadonlyMap<Track, Replacement>): Node {
    const { dag } = this;
    const { operator } = node.template;
    const [first, second] = own as readonly Point[];
    switch (operator.kind) {
      case 'boolean':
        return own[0] as Node;
      case 'placed':
        return first.track === ORIGIN ? TRUE : dag.atom(operator, [first.track]);
      case 'member':
        return member(dag, moved(first, operator.amount), second.track);
      case 'contains':
        return member(dag, point(ORIGIN, operator.amount), first.track);
      case 'inside':
        return inside(dag, moved(first, operator.amount));
      case 'equal':
        return equal(dag, moved(first, operator.amount), second);
      case 'less':
        return less(dag, moved(first, operator.amount), second);
      case 'below':
        return less(dag, first, point(ORIGIN, operator.amount));
      case 'residue':
        return residue(dag, first, operator.modulus, operator.remainder);
      case 'among':
        return among(dag, first, operator.positions);
      case 'and':
      case 'iff':
      case 'exists': {
        const { operands, bound } = dag.open(node);
        const result = dag.apply(
          operator,
          operands.map((operand) => this.apply(operand, replacements)),
          bound,
        );
        if (result.template.operands.length > 0) result.template.place ??= node.template.place;
        return result;
      }
      default:
        return this.throughEquations(node, own);
    }
  }

  /** For a node that cannot be looked into. */
  private throughEquations(node: Node, own: readonly Replacement[]): Node {
    const used = new Set<Track>();
    const copies: Track[] = [];
    const equations: Node[] = [];
    const tracks = own.map((each, slot) => {
      if (!isFormula(each) && each.track !== ORIGIN && each.offset === 0 && !used.has(each.track)) {
        used.add(each.track);
        return each.track;
      }
      const copy = this.dag.newTrack(orderOf(node.tracks[slot]));
      copies.push(copy);
      equations.push(this.equation(copy, each));
      return copy;
    });
    return this.dag.exists(copies, this.dag.and([...equations, { template: node.template, tracks, negated: false }]));
  }
}
