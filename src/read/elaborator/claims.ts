// Immediate assertions, and their kin.

import { locate } from '../../base/source.js';
import { HIGH } from '../../hardware/gates.js';
import type { Assertion } from '../../hardware/hardware.js';
import { minus, plus, TURN } from '../../widths/linear.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Block } from './statements.js';

export function addClaim(
  { _keyword: keyword, _label: label, _condition: expression, stop }: syntax.ClaimContext,
  block: Block,
): void {
  const { elaboration, scope, frame } = block;
  const { vectors, chains, widths } = elaboration;
  const { buses, gates } = vectors;
  const kind = (keyword.text === 'restrict' ? 'assume' : keyword.text) as Assertion['kind'];
  const place = scope.placeOf(keyword);
  const { file, line } = locate(place);
  const own = label ? scope.nameOf(label) : `${kind}_${locate(scope.placeOf(stop!)).line}`;
  let [enable, condition] = [frame.enable, block.evaluator.truth(expression)];
  if (widths.turns) {
    const [lanes, { from, to }] = [buses.lanes(1), widths.turns];
    buses.define(buses.bit(lanes, TURN), gates.and(enable, condition ^ 1));
    [enable, condition] = [HIGH, chains.reduced('or', vectors.onLanes(lanes, plus(minus(to, from), 1), from)) ^ 1];
  }
  const name = `${scope.path}${own}${kind === 'assert' ? '_fails' : ''}`;
  const { path } = scope;
  elaboration.assertions.push({
    kind,
    name,
    label: label ? path + own : `${file}:${line}${path && ` in ${path.slice(0, -1)}`}`,
    enable,
    condition,
    place,
  });
}
