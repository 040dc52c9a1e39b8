// Liberty's syntax. Libraries are mostly timing, and a design uses few of their cells, so each is parsed on first use.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { startParser, type Complaint } from '../parsing.js';
import { LibertyLexer } from './generated/LibertyLexer.js';
import { LibertyParser, type StatementContext } from './generated/LibertyParser.js';

/** A group such as `pin (A) { ... }`, or an attribute, which has no members. */
export interface LibertyGroup {
  readonly kind: string;
  /** Without their quotes. */
  readonly values: readonly string[];
  readonly members: readonly LibertyGroup[];
  readonly place: Place;
}

const LANDMARK = /\/\*[^]*?\*\/|\/\/.*|"[^"\\]*(?:\\[^][^"\\]*)*"|\bcell\s*\(\s*"?([^\s"()]+)"?\s*\)|[{}]/g;

/** The stretch of each cell, by its name. */
export function cellsIn(source: Source, budget: Budget): Map<string, Required<Place>> {
  const cells = new Map<string, Required<Place>>();
  const openers: number[] = [];
  let open: { name: string; offset: number } | undefined;
  for (const { 0: text, 1: name, index: offset } of source.text.matchAll(LANDMARK)) {
    budget.spend(2);
    if (name !== undefined && openers.length === 1) open = { name, offset };
    else if (text === '{') openers.push(offset);
    else if (text === '}') {
      if (openers.pop() === undefined) throw new InputError('this `}` closes nothing', { source, offset });
      if (!open || openers.length > 1) continue;
      if (!cells.has(open.name))
        cells.set(open.name, { source, offset: open.offset, length: offset + 1 - open.offset });
      open = undefined;
    }
  }
  if (openers.length > 0) throw new InputError('this `{` is never closed', { source, offset: openers.at(-1)! });
  return cells;
}

export function parseCell({ source, offset, length }: Required<Place>, budget: Budget): LibertyGroup {
  const complain: Complaint = ({ text, startIndex }) =>
    new InputError(`unexpected \`${text!.slice(0, 40)}\` in a Liberty cell`, { source, offset: offset + startIndex });
  const { parser } = startParser(LibertyLexer, LibertyParser, source.text.substr(offset, length), complain, budget);
  const groupOf = ({ _name: name, _values: values, _members: members }: StatementContext): LibertyGroup => ({
    kind: name.text!,
    values: values.map(({ text }) => (text!.startsWith('"') ? text!.slice(1, -1) : text!)),
    members: members.map(groupOf),
    place: { source, offset: offset + name.startIndex, length: name.text!.length },
  });
  return groupOf(parser.whole()._cell);
}

export function membersOf({ members }: LibertyGroup, ...kinds: string[]): LibertyGroup[] {
  return members.filter(({ kind }) => kinds.includes(kind));
}

export function attributeOf(group: LibertyGroup, kind: string): { text: string; place: Place } | undefined {
  const [attribute, second] = membersOf(group, kind);
  if (!attribute) return undefined;
  if (second && second.values[0] !== attribute.values[0])
    throw new InputError(`\`${kind}\` is given twice`, second.place);
  if (attribute.values.length !== 1)
    throw new InputError(`write the value of \`${kind}\` in one pair of quotes`, attribute.place);
  return { text: attribute.values[0], place: attribute.place };
}
