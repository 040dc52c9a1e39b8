// Moves quantifiers inward, so that each is applied to as small an automaton as possible.
//
// A quantifier costs a subset construction, which can be exponential in the automaton below it. But `ex x: A & B` is `A
// & ex x: B` when `A` does not mention `x`, and `ex x: A | B` is `(ex x: A) | (ex x: B)`. The smaller formulas are also
// likelier to be found again elsewhere in the DAG.

import { isMostlyIn, memoized, partition } from '../base/collections.js';
import type { TechniqueTest } from '../base/techniques.js';
import {
  inSlots,
  is,
  mentions,
  negate,
  orderOf,
  retrack,
  type Dag,
  type Node,
  type Quantifier,
  type Template,
  type Track,
} from './dag.js';
import { Eliminator } from './eliminate.js';
import type { Structure } from './structure.js';

/** Groups of operands that are connected through `tracks`. */
function components(operands: readonly Node[], tracks: ReadonlySet<Track>): Node[][] {
  const users = new Map<Track, number[]>();
  operands.forEach((operand, index) => {
    for (const track of operand.tracks) if (tracks.has(track)) memoized(users, track, () => []).push(index);
  });
  const placed = new Set<number>();
  return operands.flatMap((_, first) => {
    if (placed.has(first)) return [];
    const group = new Set([first]);
    for (const index of group) {
      placed.add(index);
      for (const track of operands[index].tracks) {
        users.get(track)?.forEach((user) => group.add(user));
        users.delete(track);
      }
    }
    return [[...group].sort((one, other) => one - other).map((index) => operands[index])];
  });
}

/** Whether a formula looks at one position only, so that its automaton has but a few states however large it is. */
function isLocal({ template, tracks }: Node): boolean {
  const isPlain = ({ operator, operands }: Template): boolean =>
    operator.kind !== 'exists' &&
    !('amount' in operator && operator.amount > 0) &&
    !('path' in operator && operator.path !== '') &&
    operands.every((operand) => memoized(plainShapes, operand.template, () => isPlain(operand.template)));
  return tracks.filter((track) => orderOf(track) === 1).length <= 1 && isPlain(template);
}

const plainShapes = new WeakMap<Template, boolean>();

export class Rewriter {
  readonly rewrite: (node: Node) => Node;
  private readonly quantified = new Map<string, Node>();
  private readonly dag: Dag;
  private readonly eliminator: Eliminator;

  constructor(
    private readonly structure: Structure,
    private readonly uses: TechniqueTest,
  ) {
    const dag = (this.dag = structure.dag);
    this.eliminator = new Eliminator(structure, uses('unrolling'));
    this.rewrite = dag.onceByShape((node) => {
      if (node.template.operands.length === 0) return node;
      const { operands, bound } = dag.open(node);
      const rewritten = operands.map(this.rewrite);
      const { operator } = node.template;
      return operator.kind === 'exists'
        ? this.exists(new Set(bound), rewritten[0], operator)
        : dag.apply(operator, rewritten, bound);
    });
  }

  private exists(tracks: ReadonlySet<Track>, body: Node, quantifier: Quantifier): Node {
    if (!mentions(body, tracks)) return body;
    const key = `${body.template.id} ${body.negated} ${quantifier.bounded}  ${body.tracks.map((track) => Number(tracks.has(track))).join('')}`;
    const result = memoized(this.quantified, key, () => inSlots(this.push(tracks, body, quantifier), body.tracks));
    return retrack(result, (slot) => body.tracks[slot]);
  }

  private push(tracks: ReadonlySet<Track>, body: Node, quantifier: Quantifier): Node {
    const { dag } = this;
    const conjuncts = this.conjuncts(body, tracks);
    const cases = this.uses('equalities') ? this.eliminator.cases(tracks, conjuncts, quantifier) : undefined;
    if (cases) return dag.or(cases.map((each) => this.exists(tracks, each, quantifier)));
    if (!this.uses('inward')) return dag.exists(tracks, body, quantifier);
    if (is(body, 'and', true))
      return dag.or(dag.open(body).operands.map((operand) => this.exists(tracks, negate(operand), quantifier)));
    if (is(body, 'exists') && body.template.operator === quantifier) {
      const { operands, bound } = dag.open(body);
      return this.exists(new Set([...tracks, ...bound]), operands[0], quantifier);
    }
    if (!is(body, 'and')) return dag.exists(tracks, body, quantifier);
    const choice = this.uses('distribution') ? this.soleChoice(tracks, conjuncts) : undefined;
    if (choice) {
      const guards = conjuncts.filter((conjunct) => conjunct !== choice);
      return dag.or(
        dag
          .open(choice)
          .operands.map((operand) => this.exists(tracks, dag.and([...guards, negate(operand)]), quantifier)),
      );
    }
    const groups = components(conjuncts, tracks);
    return dag.and(
      groups.map((group) =>
        group.length === 1
          ? this.exists(tracks, group[0], quantifier)
          : this.shared(tracks, [...group, ...this.contextOf(group, conjuncts, tracks)], quantifier),
      ),
    );
  }

  /** A disjunction that is guarded by atoms alone. Positions can be bound in each of its cases, at the price of copying those. */
  private soleChoice(tracks: ReadonlySet<Track>, conjuncts: readonly Node[]): Node | undefined {
    const [choice, ...others] = conjuncts.filter(
      (conjunct) => conjunct.template.operands.length > 0 && mentions(conjunct, tracks),
    );
    const arePositions = conjuncts.every(
      (conjunct) =>
        mentions(conjunct, tracks) && conjunct.tracks.every((track) => !tracks.has(track) || orderOf(track) === 1),
    );
    return choice && others.length === 0 && arePositions && is(choice, 'and', true) && !isLocal(choice)
      ? choice
      : undefined;
  }

  /**
   * The conjuncts that could leave the quantifier, but speak mostly of what the group does. They may rule out just the
   * inputs that make its subset construction large, so a copy stays inside for the planner to use.
   */
  private contextOf(group: readonly Node[], conjuncts: readonly Node[], tracks: ReadonlySet<Track>): Node[] {
    if (!this.uses('context')) return [];
    const free = new Set(group.flatMap((operand) => operand.tracks).filter((track) => !tracks.has(track)));
    return conjuncts.filter((conjunct) => !mentions(conjunct, tracks) && isMostlyIn(conjunct.tracks, free));
  }

  /** Binds each track that only one operand mentions in that operand, and the rest around them all. */
  private shared(tracks: ReadonlySet<Track>, operands: readonly Node[], quantifier: Quantifier): Node {
    const uses = new Map<Track, number>();
    for (const operand of operands) for (const track of operand.tracks) uses.set(track, (uses.get(track) ?? 0) + 1);
    const [single, common] = partition(
      tracks,
      (track) => uses.get(track) === 1 && (orderOf(track) < 2 || !this.structure.hasCostlySets),
    );
    const own = new Set(single);
    return this.dag.exists(
      common,
      this.dag.and(operands.map((operand) => this.exists(own, operand, quantifier))),
      quantifier,
    );
  }

  private conjuncts(node: Node, tracks: ReadonlySet<Track>): Node[] {
    if (!is(node, 'and') || !mentions(node, tracks)) return [node];
    const flat = this.dag.and(this.dag.open(node).operands.flatMap((operand) => this.conjuncts(operand, tracks)));
    return is(flat, 'and') ? this.dag.open(flat).operands : [flat];
  }
}
