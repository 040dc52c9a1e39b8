// Instances of library cells: `.gate`, or `.subckt` of a model that the file does not define.

import { InputError } from '../../base/errors.js';
import type { Model } from '../../circuit/model.js';
import { isPowerPin } from '../../hardware/primitive.js';
import { BlifLexer } from './generated/BlifLexer.js';
import { subcircuitOf, type Directive } from './statements.js';

export interface CellUse {
  /** The same for uses that can share a model. */
  readonly key: string;
  readonly cell: string;
  /** From `.param`: binary digits, or a string in quotes. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly pins: readonly string[];
  /** From `.cname`. */
  readonly name?: string;
  readonly statement: Directive;
}

export function cellUsesIn(statements: readonly Directive[], isCandidate: (cell: string) => boolean): CellUse[] {
  return statements.flatMap((statement, at) => {
    const [cell] = statement.words;
    if ((statement.type !== BlifLexer.SUBCKT && statement.keyword !== '.gate') || !cell || !isCandidate(cell))
      return [];
    const parameters = new Map<string, string>();
    let { name } = subcircuitOf(statement);
    while (/^\.(param|attr|cname)$/.test(statements[++at]?.keyword)) {
      const { keyword, words } = statements[at];
      if (keyword === '.cname') name ??= words[0];
      if (keyword !== '.param') continue;
      if (!/^[a-z_][\w$]* ([01xz]+|"[^"\\]*"|-?\d+\.\d+)$/i.test(words.join(' ')))
        throw new InputError('`.param` takes a name, and binary digits or a string', statements[at]);
      parameters.set(words[0], words.slice(1).join(' '));
    }
    const pins = subcircuitOf(statement).connections.map(([pin]) => pin);
    const key = [cell, ...[...parameters].flat(), ...pins].join(' ');
    return [{ key, cell, parameters, pins, name, statement }];
  });
}

/** The use as an ordinary instance of its model. */
export function asSubcircuit({ statement }: CellUse, model: Model, name: string): Directive {
  const connections = subcircuitOf(statement)
    .connections.filter(([pin]) => model.signals.has(pin) || !isPowerPin(pin))
    .map((connection) => connection.join('='));
  return { ...statement, type: BlifLexer.SUBCKT, words: [model.name, name, ...connections] };
}
