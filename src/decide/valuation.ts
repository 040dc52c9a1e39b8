import type { Track } from '../logic/dag.js';
import type { Variable } from '../logic/syntax.js';
import type { Witness } from '../search/witness.js';

/** Values for the free variables of a formula. */
export class Valuation {
  /** How many positions the word has. */
  readonly length: number;

  constructor(
    readonly witness: Witness,
    private readonly trackOf: (variable: Variable) => Track,
  ) {
    this.length = witness.word.length - 1;
  }

  /** The variable's bit at a position, or in the Boolean letter at position -1. Absent if either value will do. */
  bit(variable: Variable, position: number): 0 | 1 | undefined {
    return this.witness.word[position + 1]?.get(this.trackOf(variable));
  }

  positions(variable: Variable): number[] {
    return [...Array(this.length).keys()].filter((position) => this.bit(variable, position));
  }

  /** A position variable that the word does not place may lie anywhere, and is given as the word's length. */
  value(variable: Variable): boolean | number | number[] {
    if (variable.order === 0) return this.bit(variable, -1) === 1;
    return variable.order === 1 ? (this.positions(variable)[0] ?? this.length) : this.positions(variable);
  }
}
