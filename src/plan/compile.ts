// From the formula DAG to minimal automata, bottom up. Each template is built once, and kept until its last use.

import { distinct } from '../base/collections.js';
import * as atoms from '../automata/atoms.js';
import { ACCEPT, complement, constant, mapStatuses, REJECT, type Dfa } from '../automata/dfa.js';
import { explore } from '../automata/explore.js';

import { IFF } from '../automata/product.js';

import { quotient } from '../automata/quotient.js';
import { trim } from '../automata/reachable.js';

import { stepwiseAutomaton } from '../automata/stepwise.js';
import { BOUNDED, is, retrack, type Node, type Template } from '../logic/dag.js';
import { rejectsAll, type Algebra } from './algebra.js';
import type { Library } from './library.js';
import { systemOf } from '../search/system.js';

/** The operands that are built for a template. A quantifier takes its conjuncts one by one. */
function partsOf(template: Template): readonly Node[] {
  const [body] = template.operands;
  if (template.operator.kind !== 'exists' || !is(body, 'and')) return template.operands;
  return body.template.operands.map((operand) => retrack(operand, (slot) => body.tracks[slot]));
}

/** Nodes given to a compiler have ranks for tracks: their places in the order in which automata test them. */
export class Compiler {
  private readonly uses = new Map<Template, number>();
  private readonly built = new Map<Template, { dfa: Dfa; ranks: readonly number[] }>();

  constructor(
    roots: readonly Node[],
    private readonly algebra: Algebra,
    private readonly library?: Library,
  ) {
    const pending = [...roots];
    for (const { template } of pending) {
      if (!this.uses.has(template)) for (const part of partsOf(template)) pending.push(part);
      this.uses.set(template, (this.uses.get(template) ?? 0) + 1);
    }
  }

  isShared(template: Template): boolean {
    return this.built.has(template) || this.uses.get(template)! > 1;
  }

  automaton({ template, tracks: ranks, negated }: Node): Dfa {
    const { statistics } = this.algebra;
    const outer = statistics.place;
    statistics.place = template.place ?? outer;
    const entry = this.built.get(template) ?? { dfa: this.build(template, ranks), ranks };
    this.uses.set(template, this.uses.get(template)! - 1);
    if (this.uses.get(template)! > 0) this.built.set(template, entry);
    else this.built.delete(template);
    const dfa = this.algebra.rename(entry.dfa, (rank) => ranks[entry.ranks.indexOf(rank)]);
    statistics.place = outer;
    return negated ? complement(dfa) : dfa;
  }

  private build(template: Template, ranks: readonly number[]): Dfa {
    const { algebra } = this;
    const { budget, statistics } = algebra;
    const { operator } = template;
    switch (operator.kind) {
      case 'boolean':
        return explore(atoms.booleanVariable, ranks, budget);
      case 'placed':
        return explore(atoms.placed, ranks, budget);
      case 'residue':
        return explore(atoms.residue(operator.modulus, operator.remainder), ranks, budget);
      case 'among':
        return explore(atoms.among(operator.positions), ranks, budget);
      case 'member':
      case 'equal':
      case 'less':
      case 'contains':
      case 'below':
      case 'inside':
      case 'longer':
        return explore(atoms[operator.kind](operator.amount), ranks, budget);
      case 'automaton': {
        const selected = mapStatuses(operator.automaton, (status) => (status === operator.status ? ACCEPT : REJECT));
        return algebra.rename(algebra.minimal(trim(selected, budget)), (slot) => ranks[slot]);
      }
      case 'stepwise': {
        const observations = operator.observed.literals.map((literal, index) => ({ literal, track: ranks[index + 1] }));
        return statistics.note(
          statistics.measure('stepwise', () => stepwiseAutomaton(systemOf(operator.observed), observations, ranks[0])),
        );
      }
      case 'and':
        return algebra.conjoin(this.conjuncts(template, ranks));
      case 'iff': {
        const [left, right] = template.operands.map((operand) => this.operand(operand, ranks));
        return algebra.combine(left, right, IFF);
      }
      case 'predicate': {
        const build = (): Dfa => this.operand(template.operands[0], ranks);
        return this.library?.automaton(template, ranks, build) ?? build();
      }
      case 'prefix': {
        const operand = this.operand(template.operands[0], ranks);
        return algebra.minimal(quotient(operand, new Set(operand.tracks), budget));
      }
      case 'exists':
        return this.existential(template, ranks);
    }
  }

  private operand(operand: Node, ranks: readonly number[]): Dfa {
    return this.automaton(retrack(operand, (slot) => ranks[slot]));
  }

  private conjuncts(template: Template, ranks: readonly number[]): Dfa[] {
    const automata: Dfa[] = [];
    for (const part of partsOf(template)) {
      automata.push(this.operand(part, ranks));
      if (rejectsAll(automata.at(-1)!)) return [constant(REJECT)];
    }
    return automata;
  }

  private existential(template: Template, outerRanks: readonly number[]): Dfa {
    const { algebra } = this;
    const ranks = withBoundRanks(template, outerRanks, algebra.uses('track-order'));
    const orders = new Map(template.bound.map((order, index) => [ranks[outerRanks.length + index], order]));
    const dfa = algebra.exists(orders, this.conjuncts(template, ranks), template.operator === BOUNDED);
    return algebra.rename(dfa, (rank) => outerRanks[ranks.indexOf(rank)]);
  }
}

/** Ranks for a quantifier's free and bound slots. Each bound one follows the slot that the body mentions just before it. */
function withBoundRanks(template: Template, ranks: readonly number[], interleaved: boolean): number[] {
  const anchors = [...ranks];
  let previous = -1;
  for (const slot of template.operands[0].tracks)
    previous = anchors[slot] ??= interleaved ? previous : Number.MAX_SAFE_INTEGER;
  const sorted = distinct(anchors.keys()).sort((one, other) => anchors[one] - anchors[other] || one - other);
  const result: number[] = [];
  sorted.forEach((slot, rank) => (result[slot] = rank));
  return result;
}
