// The variables that are declared inside an `always` or `initial` block. Each is one signal, however often a loop
// passes its declaration.

import { memoized } from '../../base/collections.js';
import type { Turns } from '../../widths/cases.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import { declareAll } from './declarations.js';
import type { Evaluator } from './expressions.js';
import type { Entity } from './scope.js';

export class StaticVariables {
  private readonly known = new Map<syntax.VariablesContext, [string, Entity][]>();

  /** `turns` are those of a generate loop around the block. */
  constructor(private readonly turns?: Turns) {}

  declare(declaration: syntax.VariablesContext, evaluator: Evaluator): void {
    const { scope } = evaluator;
    const { widths } = evaluator.elaboration;
    const entities = memoized(this.known, declaration, () => {
      const inner = widths.turns;
      widths.turns = this.turns;
      try {
        declareAll(declaration, evaluator, {});
      } finally {
        widths.turns = inner;
      }
      return [...scope.entities];
    });
    const initialized = declaration._names.find(({ _value: value }) => value);
    if (initialized)
      throw scope.error(
        'an initial value of a static variable of a block is not supported for all widths',
        initialized,
      );
    for (const [name, entity] of entities) scope.entities.set(name, entity);
  }
}
