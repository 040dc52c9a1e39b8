// A family used as a subcircuit.

import { range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { placeOfWord } from '../../base/source.js';
import { didYouMean, listed } from '../../base/words.js';
import {
  bitName,
  turnsOf,
  valueAt,
  type Block,
  type Family,
  type Index,
  type Port,
  type Wire,
} from '../../circuit/family.js';
import { readIndex, readReference, type IndexNames } from './references.js';
import type { Directive, SubcircuitDirective } from './statements.js';

/** The width that the line gives with `n=...`, or else the outer family's own. */
export function widthOfUse(
  inner: Family,
  { connections }: SubcircuitDirective,
  names: IndexNames,
  statement: Directive,
): Index {
  const given = connections.find(([formal]) => formal === inner.parameter)?.[1] ?? names.width;
  if (given === undefined)
    throw new InputError(
      `\`${inner.name}\` is a family`,
      statement,
      `give its width, as in \`${inner.parameter}=${inner.least}\``,
    );
  const width = readIndex(given, names, placeOfWord(statement, given));
  if (width.base === 'zero' || names.loop === undefined) return width;
  throw new InputError('this is not regular: a family inside a loop must have a constant width', statement);
}

function portNamed(inner: Family, name: string, statement: Directive): Port {
  const ports = [...inner.inputs, ...inner.outputs];
  const port = ports.find((each) => each.name === name);
  if (port) return port;
  throw new InputError(
    `\`${inner.name}\` has no port \`${name}\``,
    statement,
    didYouMean(
      name,
      ports.map((each) => each.name),
    ),
  );
}

function indexText({ base, offset }: Index, names: IndexNames): string {
  return base === 'zero' ? String(offset) : `${names[base]}${offset > 0 ? '+' : ''}${offset || ''}`;
}

/** The connections to a member of constant width, one bit each. */
export function bitConnections(
  inner: Family,
  width: number,
  { connections }: SubcircuitDirective,
  names: IndexNames,
  statement: Directive,
): string[] {
  return connections.flatMap(([formalText, actualText]) => {
    if (formalText === inner.parameter) return [];
    const formal = readReference(formalText, { width: inner.parameter }, statement);
    const [from, to = from] = formal.indices;
    const bounds = from
      ? { from, to, step: valueAt(to, width) < valueAt(from, width) ? -1 : 1 }
      : portNamed(inner, formal.name, statement).range;
    if (!bounds || formal.indices.length === 1)
      return `${bitName(formal.name, from && valueAt(from, width))}=${actualText}`;
    const positions = [...turnsOf(bounds, width)];
    const actual = readReference(actualText, names, statement);
    if (actual.indices.length === 0)
      return positions.map((position) => `${bitName(formal.name, position)}=${bitName(actual.name, position)}`);
    const [first, last = first] = actual.indices;
    if (first.base !== last.base || Math.abs(last.offset - first.offset) + 1 !== positions.length) {
      throw new InputError(
        `unmatched ports: \`${formalText}\` has ${positions.length} bits`,
        placeOfWord(statement, actualText),
      );
    }
    const indices = range(positions.length).map((bit) => ({
      ...first,
      offset: first.offset + bit * Math.sign(last.offset - first.offset),
    }));
    return positions.map(
      (position, bit) => `${bitName(formal.name, position)}=${actual.name}[${indexText(indices[bit], names)}]`,
    );
  });
}

/** The inner family's blocks in the outer one's terms. A port is connected whole, perhaps shifted. */
export function innerBlocks(
  inner: Family,
  offset: number,
  { name: instance, connections }: SubcircuitDirective,
  names: IndexNames,
  statement: Directive,
): Block[] {
  const outerIndex = (index: Index, shift = 0): Index => ({
    ...index,
    offset: index.offset + shift + (index.base === 'width' ? offset : 0),
  });
  const same = (one: Index, other?: Index): boolean => one.base === other?.base && one.offset === other.offset;
  const renamings = new Map<string, (index?: Index) => Wire>();
  for (const [formalText, actualText] of connections) {
    if (formalText === inner.parameter) continue;
    const formal = readReference(formalText, { width: inner.parameter }, statement);
    const actual = readReference(actualText, names, statement);
    const { range: bounds } = portNamed(inner, formal.name, statement);
    const ends = bounds ? [bounds.from, bounds.to] : [];
    const written = formal.indices.length > 0 ? formal.indices : ends;
    const shift = bounds && actual.indices.length > 0 ? actual.indices[0].offset - outerIndex(written[0]).offset : 0;
    const isWhole = written.length === ends.length && ends.every((end) => written.some((index) => same(index, end)));
    const fits = bounds
      ? actual.indices.length === 0 ||
        written.every((index, side) => same(outerIndex(index, shift), actual.indices[side]))
      : actual.indices.length < 2;
    if (!isWhole || !fits || renamings.has(formal.name)) {
      const hint =
        'connect each port once and whole, to a range of the same length and direction; mirrored wiring is not regular';
      throw new InputError(
        `unmatched ports: \`${formalText}\` does not fit \`${actualText}\``,
        placeOfWord(statement, actualText),
        hint,
      );
    }
    renamings.set(formal.name, (index) => ({
      name: actual.name,
      index: index ? outerIndex(index, shift) : actual.indices[0],
    }));
  }
  const open = inner.inputs.filter(({ name }) => !renamings.has(name)).map(({ name }) => name);
  if (open.length > 0)
    throw new InputError(`unmatched ports: nothing is connected to ${listed(open)} of \`${inner.name}\``, statement);
  return inner.blocks.map(({ loop, model, wires }) => ({
    loop: loop && { from: outerIndex(loop.from), to: outerIndex(loop.to), step: loop.step },
    model,
    wires: wires.map(
      ({ name, index }) =>
        renamings.get(name)?.(index) ?? { name: `${instance}.${name}`, index: index && outerIndex(index) },
    ),
  }));
}
