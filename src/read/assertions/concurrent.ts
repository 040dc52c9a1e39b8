// One concurrent assertion: the text that stands in for it, and the monitor that this gives in each instance.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { locate } from '../../base/source.js';
import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import type { Assertion } from '../../hardware/hardware.js';
import type { Primitives } from '../../hardware/primitive.js';
import { AssertionMonitor, staysLow, succeeds } from '../../hardware/temporal/monitor.js';
import type { Obligation } from '../../hardware/temporal/obligations.js';
import { Piece } from '../verilog/parser.js';
import { nameOf, past, placeOf, textOf, verilogAt, type Token } from '../verilog/tokens.js';
import { Probes, type Clocking, type Probed } from './probes.js';
import { isReached } from './procedures.js';
import { PropertyReader, temporalTokenIn } from './properties.js';

/** With all that it names expanded. */
export interface Concurrent {
  readonly keyword: Token;
  readonly label?: Token;
  readonly property: readonly Token[];
  readonly defaultClock?: readonly Token[];
  readonly defaultDisabling?: readonly Token[];
  /** If it stood in a procedure, the variable that marks its place. The default clock is then the procedure's. */
  readonly mark?: Token;
}

/** `event` starts with its `@`. */
function clockingOf(event: readonly Token[]): Clocking {
  const unwrapped = (tokens: readonly Token[]): readonly Token[] =>
    tokens[0]?.text === '(' && past(tokens, 0) === tokens.length ? unwrapped(tokens.slice(1, -1)) : tokens;
  const [edge, ...signal] = unwrapped(event.slice(1));
  if (!/^(posedge|negedge)$/.test(edge?.text) || signal.length === 0)
    throw new InputError('the clock of an assertion must be a `posedge` or a `negedge`', placeOf(event[0]));
  const other = temporalTokenIn(signal);
  if (other) throw new InputError(`\`${other.text}\` in the clock of an assertion is not supported`, placeOf(other));
  return { signal: unwrapped(signal), isFalling: edge.text === 'negedge' };
}

function onlyClocking(events: readonly (readonly Token[])[], keyword: Token): Clocking {
  if (events.length === 0)
    throw new InputError(
      'this assertion has no clock',
      placeOf(keyword),
      'start it with `@(posedge clock)`, or declare a `default clocking`',
    );
  const clockings = events.map(clockingOf);
  const spelt = clockings.map(({ signal, isFalling }) => `${isFalling ? 'negedge' : 'posedge'} ${textOf(signal)}`);
  const other = spelt.find((text) => text !== spelt[0]);
  if (other)
    throw new InputError(
      `several clocks: this assertion has \`${spelt[0]}\` and \`${other}\``,
      placeOf(keyword),
      'one step is one edge of one clock',
    );
  return clockings[0];
}

function addMonitor({ keyword, label, mark }: Concurrent, property: Obligation, probed: Probed): void {
  const { hardware, site, edge, sampling, values } = probed;
  const place = placeOf(keyword);
  const [[marked], ...booleans] = values;
  const [isDisabled, ...conditions] = booleans.map((word) => sampling.isTrue(hardware.gates.any(word)));
  const attempts = mark ? sampling.isTrue(isReached(hardware, marked)) : HIGH;
  const watched = { conditions, ticks: sampling.ticks, attempts, isDisabled, place };
  const path = site.name.slice(0, site.name.lastIndexOf('.') + 1);
  const { file, line } = locate(place);
  const name = path + (label ? nameOf(label) : `${keyword.text}_${line}`);
  const common = {
    name,
    label: label ? name : `${file}:${line}${path && ` in ${path.slice(0, -1)}`}`,
    enable: HIGH,
    trigger: { edges: [edge], conditions: [], place },
    place,
  };
  const add = (kind: Assertion['kind'], condition: Net, own: Partial<Assertion> = {}): void =>
    void hardware.assertions.push({ ...common, kind, condition, ...own });
  if (keyword.text === 'cover') return add('cover', succeeds(hardware, property, watched));

  const monitor = new AssertionMonitor(hardware, property, watched);
  const breakpoints = monitor.breakpoints();
  const hasSafety = monitor.fails !== LOW || breakpoints === undefined;
  if (keyword.text !== 'assert') {
    add('assume', monitor.fails ^ 1);
    if (breakpoints !== undefined) add('fairness', breakpoints, { name: `${name}_met` });
    return;
  }
  const premise = monitor.isEngaged === HIGH ? undefined : monitor.isEngaged;
  if (hasSafety) add('assert', monitor.fails ^ 1, { name: `${name}_fails`, premise });
  if (breakpoints !== undefined)
    add('justice', staysLow(hardware, breakpoints, place) ^ 1, {
      name: `${name}_waits`,
      label: hasSafety ? `${common.label} (eventually)` : common.label,
      premise: hasSafety ? undefined : premise,
    });
}

export function itemsFor(assertion: Concurrent, primitives: Primitives, budget: Budget): Token[] {
  const { keyword, property, defaultClock, defaultDisabling, mark } = assertion;
  const reader = new PropertyReader(new Piece(property, budget), defaultClock);
  const clocks = mark ? [defaultClock!, ...reader.clocks] : reader.clocks;
  const probes = new Probes(primitives, onlyClocking(clocks, keyword), /^(assume|restrict)$/.test(keyword.text));
  const disabling = reader.disabling ?? defaultDisabling ?? verilogAt(keyword)`1'b0`;
  const values = [disabling, ...reader.conditions].map((condition) => probes.sampled(condition));
  probes.add(keyword, [mark ? [mark] : verilogAt(keyword)`1'b1`, ...values], reader.bounds, (probed) => {
    addMonitor(assertion, reader.build(probed.counts), probed);
    return [];
  });
  return probes.items;
}
