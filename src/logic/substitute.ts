import { distinct, memoized } from '../base/collections.js';
import { ORIGIN, point, sameSet, type Point } from './atoms.js';
import { inSlots, keyOf, negate, orderOf, retrack, TRUE, type Dag, type Node, type Track } from './dag.js';
import type { Structure } from './structure.js';

/** Another track, with an offset only for a position; or, for a Boolean track, a formula. */
export type Replacement = Point | Node;

function isFormula(replacement: Replacement): replacement is Node {
  return 'template' in replacement;
}

/** Simultaneous substitution. A template is rewritten once for each pattern of replacements, whatever their names. */
export class Substituter {
  private readonly results = new Map<string, Node>();
  private readonly dag: Dag;

  constructor(private readonly structure: Structure) {
    this.dag = structure.dag;
  }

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
    const { dag, structure } = this;
    const boolean = (own: Track): Node => dag.atom({ kind: 'boolean' }, [own]);
    if (isFormula(replacement)) return dag.iff(boolean(track), replacement);
    if (orderOf(track) === 0) return dag.iff(boolean(track), boolean(replacement.track));
    if (orderOf(track) === 1) return structure.equal(point(track), replacement);
    return sameSet(
      dag,
      (position) => structure.member(position, track),
      (position) => structure.member(position, replacement.track),
    );
  }

  private rewrite(node: Node, own: readonly Replacement[], replacements: ReadonlyMap<Track, Replacement>): Node {
    const { dag } = this;
    const { operator } = node.template;
    const [first] = own as readonly Point[];
    switch (operator.kind) {
      case 'boolean':
        return own[0] as Node;
      case 'placed':
        return first.track === ORIGIN ? TRUE : dag.atom(operator, [first.track]);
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
        return this.structure.substituted(operator, own as readonly Point[]) ?? this.throughEquations(node, own);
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
