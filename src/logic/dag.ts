// The shared formula DAG, in two-valued logic. A node is a template applied to tracks. Templates are hash-consed with their
// free tracks numbered by first occurrence, so subformulas that differ only in names are one template, and renaming or
// negating a formula does not look inside it.

import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import type { Dfa } from '../base/dfa-layout.js';
import type { Place } from '../base/source.js';
import type { TreeAutomaton } from '../base/trees/layout.js';
import type { Observed } from './steps.js';
import type { Order } from './syntax.js';

/** A variable's serial number times four, plus its order. */
export type Track = number & { readonly brand?: 'Track' };

export function orderOf(track: Track): Order {
  return (track & 3) as Order;
}

export interface Quantifier {
  readonly kind: 'exists';
  /** Ranges over the positions of a word, which must have some, rather than over all numbers. */
  readonly bounded: boolean;
}

export const UNBOUNDED: Quantifier = { kind: 'exists', bounded: false };
export const BOUNDED: Quantifier = { kind: 'exists', bounded: true };

/** In a tree: `x.path in X`, `x.path = y`, `x.path <= y` or `x.path < y`; or `X` has a member at `x.path` or below it. */
export interface Descent {
  readonly kind: 'descent';
  readonly relation: 'member' | 'equal' | 'atMost' | 'less' | 'covered';
  readonly path: string;
  /** The path starts at the top, and there is no track for `x`. */
  readonly fromTop: boolean;
  /** It is false unless `x` is in one of these spaces of the guide. */
  readonly spaces?: readonly number[];
}

export type Operator =
  /** The conjunction of no operands is truth. */
  | { readonly kind: 'and' | 'iff' }
  | Quantifier
  /** Its operand, which rewriting leaves whole so that its automaton can be stored. */
  | { readonly kind: 'predicate' }
  /** The words that can be extended to satisfy the operand. */
  | { readonly kind: 'prefix' }
  | { readonly kind: 'boolean' }
  /** The word gives the position variable a place. True of every well-formed word. */
  | { readonly kind: 'placed' }
  /** `x + amount in X`, `x + amount = y` and `x + amount < y`; `amount in X` and `x < amount`. */
  | { readonly kind: 'member' | 'equal' | 'less' | 'contains' | 'below'; readonly amount: number }
  /** The word has the position `x + amount`; or the position `amount`. */
  | { readonly kind: 'inside' | 'longer'; readonly amount: number }
  | { readonly kind: 'residue'; readonly modulus: number; readonly remainder: number }
  | { readonly kind: 'among'; readonly positions: readonly number[] }
  /** The words to which the automaton gives the status. */
  | { readonly kind: 'automaton'; readonly automaton: Dfa | TreeAutomaton; readonly status: -1 | 1 }
  | Descent
  /** The position is in one of these spaces of the guide. */
  | { readonly kind: 'within'; readonly spaces: readonly number[] }
  /** The first track is the end, and the others show the observed literals. */
  | { readonly kind: 'stepwise'; readonly observed: Observed };

export interface Template {
  readonly id: number;
  readonly operator: Operator;
  /** Here tracks are slots: indices into the free tracks, followed by the bound ones. */
  readonly operands: readonly Node[];
  readonly bound: readonly Order[];
  /** Where it was first written, for reports on cost. */
  place?: Place;
}

export interface Node {
  readonly template: Template;
  /** All different. */
  readonly tracks: readonly Track[];
  readonly negated: boolean;
}

export function negate(node: Node, negated = true): Node {
  return negated ? { template: node.template, tracks: node.tracks, negated: !node.negated } : node;
}

export function retrack(node: Node, track: (old: Track) => Track): Node {
  return { template: node.template, tracks: node.tracks.map(track), negated: node.negated };
}

export function keyOf(node: Node): string {
  return `${node.negated ? '-' : '+'}${node.template.id}:${node.tracks.join()}`;
}

export function is(node: Node, kind: Operator['kind'], negated = false): boolean {
  return node.template.operator.kind === kind && node.negated === negated;
}

export function mentions(node: Node, tracks: ReadonlySet<Track>): boolean {
  return node.tracks.some((track) => tracks.has(track));
}

/** `node` with each track replaced by its index in `tracks`. */
export function inSlots(node: Node, tracks: readonly Track[]): Node {
  if (tracks.length < 16) return retrack(node, (track) => tracks.indexOf(track));
  const slots = new Map(tracks.map((track, slot) => [track, slot]));
  return retrack(node, (track) => slots.get(track)!);
}

/** A rewriting of the nodes that mention some tracks, worked out once for each template and choice of its slots. */
export function rewritingWith(
  rewrite: (node: Node, tracks: ReadonlySet<Track>) => Node,
): (node: Node, tracks: ReadonlySet<Track>) => Node {
  const results = new Map<string, Node>();
  return (node, tracks) => {
    if (!mentions(node, tracks)) return node;
    const key = `${node.template.id} ${node.tracks.map((track) => Number(tracks.has(track))).join('')}`;
    const result = memoized(results, key, () => {
      const rewritten = rewrite(negate(node, node.negated), tracks);
      if (rewritten.template.operands.length > 0) rewritten.template.place ??= node.template.place;
      return inSlots(rewritten, node.tracks);
    });
    return negate(
      retrack(result, (slot) => node.tracks[slot]),
      node.negated,
    );
  };
}

const AND: Operator = { kind: 'and' };

export const TRUE: Node = { template: { id: 0, operator: AND, operands: [], bound: [] }, tracks: [], negated: false };
export const FALSE: Node = negate(TRUE);

export function isConstant(node: Node): boolean {
  return node.template === TRUE.template;
}

export class Dag {
  private readonly templates = new Map<string, Template>();
  private readonly identities = new Map<object, number>();
  private trackCount = 0;

  constructor(readonly budget: Budget) {}

  newTrack(order: Order): Track {
    return this.trackCount++ * 4 + order;
  }

  atom(operator: Operator, tracks: readonly Track[]): Node {
    const key = `${operator.kind} ${this.describe(operator)}`;
    return { template: this.template(key, operator, [], []), tracks, negated: false };
  }

  and(operands: readonly Node[]): Node {
    const kept: Node[] = [];
    const signs = new Map<string, boolean>();
    for (const operand of operands) {
      if (isConstant(operand)) {
        if (operand.negated) return FALSE;
        continue;
      }
      const key = `${operand.template.id}:${operand.tracks.join()}`;
      const sign = signs.get(key);
      if (sign === !operand.negated) return FALSE;
      if (sign === undefined) kept.push(operand);
      signs.set(key, operand.negated);
    }
    return kept.length > 1 ? this.compound(AND, kept) : (kept[0] ?? TRUE);
  }

  or(operands: readonly Node[]): Node {
    return negate(this.and(operands.map((operand) => negate(operand))));
  }

  iff(left: Node, right: Node): Node {
    if (isConstant(left)) return negate(right, left.negated);
    if (isConstant(right)) return negate(left, right.negated);
    const positive = [negate(left, left.negated), negate(right, right.negated)];
    const same = keyOf(positive[0]) === keyOf(positive[1]);
    return negate(same ? TRUE : this.compound({ kind: 'iff' }, positive), left.negated !== right.negated);
  }

  exists(tracks: Iterable<Track>, body: Node, quantifier = UNBOUNDED): Node {
    const wanted = new Set(tracks);
    const bound = body.tracks.filter((track) => wanted.has(track));
    return bound.length === 0 ? body : this.compound(quantifier, [body], bound);
  }

  forall(tracks: Iterable<Track>, body: Node): Node {
    return negate(this.exists(tracks, negate(body)));
  }

  /** A node with any operator that has operands, simplified where the operator has rules. */
  apply(operator: Operator, operands: readonly Node[], bound: readonly Track[] = []): Node {
    if (operator.kind === 'and') return this.and(operands);
    if (operator.kind === 'iff') return this.iff(operands[0], operands[1]);
    if (operator.kind === 'exists') return this.exists(bound, operands[0], operator);
    return isConstant(operands[0]) ? operands[0] : this.compound(operator, operands);
  }

  /** The operands of a node, whatever its sign, with new tracks for those that it binds. */
  open(node: Node): { operands: Node[]; bound: Track[] } {
    const bound = node.template.bound.map((order) => this.newTrack(order));
    const tracks = bound.length === 0 ? node.tracks : [...node.tracks, ...bound];
    this.budget.spend(node.template.operands.length * 8);
    return { operands: node.template.operands.map((operand) => retrack(operand, (slot) => tracks[slot])), bound };
  }

  /** A rewriting that is worked out once for each template, on a node that is not negated. */
  onceByShape(rewrite: (node: Node) => Node): (node: Node) => Node {
    const results = new Map<Template, Node>();
    return (node) => {
      const result = memoized(results, node.template, () => {
        const rewritten = rewrite(negate(node, node.negated));
        if (!isConstant(rewritten)) rewritten.template.place ??= node.template.place;
        return inSlots(rewritten, node.tracks);
      });
      return negate(
        retrack(result, (slot) => node.tracks[slot]),
        node.negated,
      );
    };
  }

  private compound(operator: Operator, operands: readonly Node[], bound: readonly Track[] = []): Node {
    const slots = new Map<Track, number>(bound.map((track) => [track, -1]));
    const tracks: Track[] = [];
    for (const operand of operands) {
      for (const track of operand.tracks) if (!slots.has(track)) slots.set(track, tracks.push(track) - 1);
    }
    bound.forEach((track, index) => slots.set(track, tracks.length + index));
    const parts = operands.map((operand) => retrack(operand, (track) => slots.get(track)!));
    const key = `${operator === BOUNDED ? 'bounded' : operator.kind} ${tracks.length}  ${parts.map(keyOf).join('')}`;
    this.budget.spend(key.length);
    return { template: this.template(key, operator, parts, bound.map(orderOf)), tracks, negated: false };
  }

  private template(key: string, operator: Operator, operands: readonly Node[], bound: readonly Order[]): Template {
    return memoized(this.templates, key, () => ({
      id: this.templates.size + 1,
      operator,
      operands,
      bound,
      place: undefined,
    }));
  }

  private describe(operator: Operator): string | number {
    const identity = (payload: object): number => memoized(this.identities, payload, () => this.identities.size);
    if ('amount' in operator) return operator.amount;
    if (operator.kind === 'residue') return `${operator.modulus} ${operator.remainder}`;
    if (operator.kind === 'among') return operator.positions.join();
    if (operator.kind === 'descent' || operator.kind === 'within') return Object.values(operator).join(' ');
    if (operator.kind === 'automaton') return `${identity(operator.automaton)} ${operator.status}`;
    return operator.kind === 'stepwise' ? identity(operator.observed) : '';
  }
}
