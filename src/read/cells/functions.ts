// The Boolean functions of Liberty and genlib.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import type { Gates, Net } from '../../hardware/gates.js';
import { startParser } from '../parsing.js';
import { CellFunctionLexer } from './generated/CellFunctionLexer.js';
import {
  CellFunctionParser,
  type FactorContext,
  type ParityContext,
  type ProductContext,
  type SumContext,
} from './generated/CellFunctionParser.js';

export interface CellFunction {
  /** The pins and stored bits that it reads. */
  readonly names: readonly string[];
  /** It has `^` beside an AND without brackets, which tools other than Liberty's read otherwise. */
  readonly dependsOnPrecedence: boolean;
  build(gates: Gates, netOf: (name: string) => Net): Net;
}

type Builder = CellFunction['build'];

const CONSTANT = /^(CONST)?[01]$/;

export function parseFunction(text: string, place: Place, budget: Budget): CellFunction {
  const malformed = (): InputError => new InputError(`\`${text.trim()}\` is not a Boolean function`, place);
  const { parser } = startParser(CellFunctionLexer, CellFunctionParser, text, malformed, budget);
  const names = new Set<string>();
  let dependsOnPrecedence = false;
  const joined =
    (operator: 'or' | 'and' | 'xor', operands: readonly Builder[]): Builder =>
    (gates, netOf) =>
      operands.map((operand) => operand(gates, netOf)).reduce((left, right) => gates[operator](left, right));
  const named = (name: string): Builder => {
    if (CONSTANT.test(name)) return () => Number(name.at(-1));
    names.add(name);
    return (_, netOf) => netOf(name);
  };
  const factor = ({ _name: name, _inner: inner, _negations: negations }: FactorContext): Builder => {
    const operand = name ? named(name.text!) : sum(inner);
    return negations.length % 2 === 0 ? operand : (gates, netOf) => operand(gates, netOf) ^ 1;
  };
  const parity = ({ _operands: operands }: ParityContext): Builder => joined('xor', operands.map(factor));
  const product = ({ _operands: operands }: ProductContext): Builder => {
    dependsOnPrecedence ||= operands.length > 1 && operands.some((operand) => operand._operands.length > 1);
    return joined('and', operands.map(parity));
  };
  const sum = ({ _operands: operands }: SumContext): Builder => joined('or', operands.map(product));
  const build = sum(parser.whole()._value);
  return { names: [...names], dependsOnPrecedence, build };
}
