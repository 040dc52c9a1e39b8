// Yosys's cells for assertions and for free values.

import { InputError } from '../../base/errors.js';
import { locate } from '../../base/source.js';
import { HIGH } from '../../hardware/gates.js';
import type { Assertion } from '../../hardware/hardware.js';
import type { Word } from '../../hardware/words.js';
import { placeOf } from '../verilog/tokens.js';
import { plainName, type RtlilCell } from './rtlil.js';
import type { InstanceScope } from './scope.js';

/** Newer versions have one cell for all, and name the flavour in a parameter. */
export const ASSERTION_CELL = /^\$(check|assert|assume|cover|live|fair)$/;

export function addAssertion({ type, name, parameters, ports, attributes }: RtlilCell, scope: InstanceScope): void {
  const { hardware, path } = scope;
  const flavour = parameters.FLAVOR?.slice(1, -1) ?? type.slice(1);
  const statement = scope.text.tokensAt(attributes.src);
  const keyword = statement.findLast(({ text }) => /^(assert|assume|cover|restrict)$/.test(text));
  const place = keyword ? placeOf(keyword) : scope.placeOf(attributes);
  if (flavour === 'live' || flavour === 'fair')
    throw new InputError('`s_eventually` needs `assert property` or `assume property`, with a clock', place);
  const kind = flavour as Assertion['kind'];
  const { file, line } = locate(place);
  const hasLabel = name.startsWith('\\');
  const own = hasLabel ? plainName(name) : `${kind}_${locate(statement.at(-1) ?? place).line}`;
  const [enable, condition] = ['EN', 'A'].map((port) => ports.get(port)![0]);
  const isInitial = parameters.TRG_ENABLE === '1' && parameters.TRG_WIDTH === '0';
  hardware.assertions.push({
    kind,
    name: `${path}${own}${kind === 'assert' ? '_fails' : ''}`,
    label: hasLabel ? path + own : `${file}:${line}${path && ` in ${path.slice(0, -1)}`}`,
    enable: hardware.gates.and(scope.net(enable), isInitial ? hardware.isFirstStep() : HIGH),
    condition: scope.net(condition),
    trigger: scope.triggers.get(enable),
    place,
  });
}

/** The value of `$anyseq`, `$anyconst` or `$initstate`, if the cell is one of these. */
export function freeValue({ type, ports, attributes }: RtlilCell, scope: InstanceScope): Word | undefined {
  const { hardware } = scope;
  if (type === '$initstate') return [hardware.isFirstStep()];
  if (type === '$anyseq') return ports.get('Y')!.map(() => hardware.leaf({ kind: 'free' }));
  if (type !== '$anyconst') return undefined;
  return ports.get('Y')!.map(() => {
    const wire = hardware.gates.wire();
    hardware.register(wire, wire, { edges: [], conditions: [], place: scope.placeOf(attributes) });
    return wire;
  });
}
