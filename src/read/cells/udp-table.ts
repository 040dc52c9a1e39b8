// The text of a user-defined primitive (UDP), and what its table says, after section 29 of IEEE 1800.

import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { findOutside, nameOf, past, placeOf, splitAtCommas, type Token } from '../verilog/tokens.js';
import type { Unit } from '../verilog/units.js';
import { MOST_TABLE_INPUTS } from './diagram.js';

interface UdpRow {
  /** For each input, the levels among `01x` that match. For one that changes, those after the change. */
  readonly levels: readonly string[];
  readonly edge?: { readonly input: number; readonly from: string };
  readonly states: string;
  /** `0`, `1`, `x`, or `-` for no change. */
  readonly next: string;
  readonly place: Place;
}

export interface UdpTable {
  readonly name: string;
  readonly place: Place;
  /** The output comes first. */
  readonly ports: readonly string[];
  readonly isSequential: boolean;
  readonly start?: string;
  readonly rows: readonly UdpRow[];
}

const ANY_LEVEL = '01x';
const LEVELS: Readonly<Record<string, string>> = { 0: '0', 1: '1', x: 'x', b: '01', '?': ANY_LEVEL };
/** The levels before and after. They never match where they are the same, as that is no change. */
const EDGES: Readonly<Record<string, readonly string[]>> = {
  r: ['0', '1'],
  f: ['1', '0'],
  p: ['0x', '1x'],
  n: ['1x', '0x'],
  '*': [ANY_LEVEL, ANY_LEVEL],
};
const ENTRY = /\([01xb?]{2}\)|[01xb?rfpn*]/g;
const ROW = new RegExp(`^((?:${ENTRY.source})+)(?::([01xb?]))?:([01x-])$`);

function rowOf(tokens: readonly Token[], inputs: number, isSequential: boolean): UdpRow {
  const place = placeOf(tokens[0]);
  const text = tokens.map((token) => token.text).join('');
  const [, written = '', state, next] = ROW.exec(text.toLowerCase()) ?? [];
  const entries = written.match(ENTRY) ?? [];
  const changes = entries.map((entry) => (entry.length > 1 ? [LEVELS[entry[1]], LEVELS[entry[2]]] : EDGES[entry]));
  const fits = isSequential ? state !== undefined : state === undefined && next !== '-';
  if (entries.length !== inputs || !fits || changes.filter(Boolean).length > Number(isSequential))
    throw new InputError('this is not a row of the table', place);
  const input = changes.findIndex(Boolean);
  return {
    levels: entries.map((entry, at) => changes[at]?.[1] ?? LEVELS[entry]),
    edge: input < 0 ? undefined : { input, from: changes[input][0] },
    states: LEVELS[state ?? '?'],
    next,
    place,
  };
}

export function readUdp({ heading, tokens }: Unit): UdpTable {
  const [name, place] = [nameOf(heading), placeOf(heading)];
  const [from, to] = ['table', 'endtable'].map((word) => tokens.findIndex(({ text }) => text === word));
  if (tokens[2]?.text !== '(' || from < 0 || to < from)
    throw new InputError(`the primitive \`${name}\` needs ports and a table`, place);
  const ports = splitAtCommas(tokens.slice(3, past(tokens, 2) - 1)).map((port) =>
    nameOf(port.findLast(({ kind }) => kind === 'name') ?? heading),
  );
  if (ports.length > MOST_TABLE_INPUTS + 1)
    throw new InputError(`a primitive may have at most ${MOST_TABLE_INPUTS} inputs`, place);
  const declarations = tokens.slice(0, from);
  const isSequential = declarations.some(({ text }) => text === 'reg');
  const initial = declarations.find((_, at) => declarations[at - 1]?.text === '=');
  if (initial && !/^([01]|1\s*'b\s*[01x])$/i.test(initial.text))
    throw new InputError('a primitive starts at 0, 1 or `x`', placeOf(initial));
  const rows: UdpRow[] = [];
  for (let at = from + 1; at < to; at++) {
    const end = findOutside(tokens, at, ';', 'endtable');
    if (end > at) rows.push(rowOf(tokens.slice(at, end), ports.length - 1, isSequential));
    at = end;
  }
  return { name, place, ports, isSequential, start: initial?.text.at(-1), rows };
}

/**
 * The output at these levels, after `changed` has come from the other of 0 and 1. Rows without an edge go first.
 * Nothing if no row matches.
 */
export function outputAt({ rows }: UdpTable, levels: string, state = 'x', changed?: number): string | undefined {
  const matching = rows.filter(
    (row) => row.states.includes(state) && row.levels.every((allowed, input) => allowed.includes(levels[input])),
  );
  const steady = matching.filter(({ edge }) => !edge);
  const isTaken = ({ edge }: UdpRow): boolean =>
    edge !== undefined && edge.input === changed && edge.from.includes(levels[changed] === '0' ? '1' : '0');
  const deciding = steady.length > 0 ? steady : matching.filter(isTaken);
  const outputs = deciding.map(({ next }) => (next === '-' ? state : next));
  const conflict = outputs.findIndex((output) => output !== outputs[0]);
  if (conflict >= 0) throw new InputError('this row contradicts an earlier one', deciding[conflict].place);
  return outputs[0];
}

/** Only its changes matter, as with the notifier that a timing check toggles. */
export function ignoresLevel({ rows }: UdpTable, input: number): boolean {
  return rows.every(
    ({ levels, edge }) => levels[input] === ANY_LEVEL && (edge?.input !== input || edge.from === ANY_LEVEL),
  );
}
