// The names of a module, a block or a function, and what they stand for.

import type { ParserRuleContext, Token as ParserToken } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import type { Net } from '../../hardware/gates.js';
import type { Owner } from '../../widths/buses.js';
import { Irregular } from '../../widths/cases.js';
import { isFixed, times, UNIT, type Linear } from '../../widths/linear.js';
import type { Vector } from '../../widths/vectors.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Piece } from '../verilog/parser.js';
import { nameOf, placeOf } from '../verilog/tokens.js';
import type { Value } from './values.js';

export interface Dimension {
  readonly right: Linear;
  readonly size: Linear;
  readonly isAscending: boolean;
}

export interface DataType {
  /** The outermost first, and so the unpacked ones before the others. */
  readonly dimensions: readonly Dimension[];
  readonly unpacked: number;
  readonly isSigned: boolean;
}

export function product(left: Linear, right: Linear): Linear {
  if (!isFixed(left) && !isFixed(right)) throw new Irregular('two numbers that depend on the parameter are multiplied');
  return isFixed(left) ? times(right, left.constant) : times(left, right.constant);
}

export function widthOfAll(dimensions: readonly Dimension[]): Linear {
  return dimensions.reduce((width, { size }) => product(width, size), UNIT);
}

/** A parameter, a net or a variable. */
export interface Declared extends Owner {
  readonly type: DataType;
  readonly width: Linear;
  readonly place: Place;
  /** A `signal` has wires of its own, which something may drive. A `local` lives only while its block runs. */
  kind: 'constant' | 'signal' | 'local';
  value: Value;
  isFree?: boolean;
  direction?: string;
  /** Its width is cut into this many equal parts, each with buses of its own. */
  readonly planes: number;
  /** What `initial` gives it. */
  start?: Vector;
  isDriven?: boolean;
}

export interface Routine {
  readonly definition: syntax.FunctionContext;
  readonly scope: LexicalScope;
}

export type Entity = Declared | Routine | DataType | Irregular;

/** The variables of a block as it runs. */
export interface Frame {
  /** After `=`, and after `<=`. */
  readonly now: Map<Declared, Value>;
  readonly later: Map<Declared, Value>;
  /** When this branch is taken. */
  readonly enable: Net;
}

export class LexicalScope {
  readonly entities = new Map<string, Entity>();
  readonly imports: LexicalScope[] = [];

  constructor(
    readonly piece: Piece,
    /** The dotted name of the instance or generate block, with a dot at its end. */
    readonly path: string,
    readonly parent?: LexicalScope,
  ) {}

  inner(label?: string): LexicalScope {
    return new LexicalScope(this.piece, label === undefined ? this.path : `${this.path}${label}.`, this);
  }

  find(name: string): Entity | undefined {
    const imported = (): Entity | undefined =>
      this.imports.find(({ entities }) => entities.has(name))?.entities.get(name);
    return this.entities.get(name) ?? imported() ?? this.parent?.find(name);
  }

  nameOf(token: ParserToken): string {
    return nameOf(this.piece.tokenOf(token));
  }

  placeOf(part: ParserRuleContext | ParserToken): Place {
    return placeOf(this.piece.tokenOf('tokenIndex' in part ? part : part.start));
  }

  error(message: string, part: ParserRuleContext | ParserToken): InputError {
    return new InputError(message, this.placeOf(part));
  }
}
