// Which arm of a `case` is taken when.

import { isTautology } from '../../hardware/cofactor.js';
import { HIGH, type Net } from '../../hardware/gates.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import { compared } from './comparisons.js';
import { joinedSize, type Evaluator } from './expressions.js';

export interface Branch {
  readonly condition: Net;
  readonly body: syntax.StatementContext;
}

/** The first branch whose condition holds is taken. */
export function branchesOf(
  {
    _keyword: keyword,
    _subject: subject,
    _arms: arms,
    _promise: promise,
    _isInside: isInside,
  }: syntax.CaseStatementContext,
  evaluator: Evaluator,
): { branches: Branch[]; otherwise?: syntax.StatementContext } {
  const { scope } = evaluator;
  const { gates } = evaluator.elaboration.vectors;
  const bounds = arms.flatMap(({ _values: values }) =>
    values.flatMap(({ _low: low, _high: high }) => (high ? [low, high] : [low])),
  );
  const size = joinedSize(...[subject, ...bounds].map((each) => evaluator.sizeOf(each)));
  const matches = ({ _low: low, _high: high }: syntax.ValueRangeContext): Net => {
    if (high && !isInside) throw scope.error('a range needs `case ... inside`', low);
    const first = compared(subject, high ? '>=' : isInside ? '==?' : keyword.text!, low, evaluator, size);
    return gates.and(first, high ? compared(subject, '<=', high, evaluator, size) : HIGH);
  };
  const branches = arms
    .filter(({ _values: values }) => values.length > 0)
    .map(({ _values: values, _body: body }) => ({ condition: gates.any(values.map(matches)), body }));
  const otherwise = arms.find(({ _values: values }) => values.length === 0)?._body;
  const conditions = branches.map(({ condition }) => condition);
  const isCovered = branches.length > 0 && isTautology(gates, gates.any(conditions));
  if (promise || scope.piece.tokenOf(keyword).attributes !== undefined) {
    const overlaps = conditions.map((condition, index) => gates.and(condition, gates.any(conditions.slice(0, index))));
    if (!(isCovered || otherwise) || !isTautology(gates, gates.any(overlaps) ^ 1))
      throw scope.error('a `case` whose promise to synthesis may be broken is not supported for all widths', keyword);
  }
  return isCovered ? { branches: branches.slice(0, -1), otherwise: branches.at(-1)!.body } : { branches, otherwise };
}
