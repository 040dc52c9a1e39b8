// A model with a `.parameter`. Each loop's body is read as an ordinary model, whose signals are named `c[i+1]`.

import { InputError } from '../../base/errors.js';
import { placeOfWord, type Place } from '../../base/source.js';
import type { Block, Family, Loop, Port, Wire } from '../../circuit/family.js';
import { BOOLEAN, type Domain, type Model } from '../../circuit/model.js';
import { sameDomain } from '../../circuit/values.js';
import { BlifLexer } from './generated/BlifLexer.js';
import { innerBlocks, widthOfUse } from './inner-family.js';
import { readDomains } from './model.js';
import { clocksIn } from './ports.js';
import { loopBetween, readLoop, readParameter, readReference, readWire, type IndexNames } from './references.js';
import { subcircuitOf, type Directive } from './statements.js';

/** What a family needs of the rest of its file. */
export interface Neighbours {
  family(name: string, user: Place): Family | undefined;
  /** The statements as a model with its instances flattened, and how many of its signals the statements name. */
  flatModel(
    place: Place,
    statements: readonly Directive[],
    names: IndexNames,
    domainOf: (name: string) => Domain,
  ): { model: Model; named: number };
}

interface Section {
  readonly place: Place;
  readonly names: IndexNames;
  readonly loop?: Loop;
  readonly statements: Directive[];
}

/** Each loop's statements, after those that stand outside any. Instances get names that are unique in the family. */
function sectionsOf(place: Place, statements: readonly Directive[], width: string): Section[] {
  const sections: Section[] = [{ place, names: { width }, statements: [] }];
  const uses = statements.filter(({ type }) => type === BlifLexer.SUBCKT);
  let [current] = sections;
  for (const statement of statements) {
    const { type } = statement;
    if (type === BlifLexer.FOR) {
      if (current.loop)
        throw new InputError(
          'this is not regular: a loop inside a loop',
          statement,
          'put the inner one in a family of constant width',
        );
      const { variable, loop } = readLoop(statement, width);
      sections.push((current = { place: statement, names: { width, loop: variable }, loop, statements: [] }));
    } else if (type === BlifLexer.ENDFOR) {
      if (!current.loop) throw new InputError('there is no loop to end here', statement);
      [current] = sections;
    } else if (type === BlifLexer.SUBCKT) {
      const { model, name, connections } = subcircuitOf(statement);
      const alike = uses.filter(({ words }) => words[0] === model);
      const unique =
        name?.replace(/\[[^\]]*[a-z].*\]$/i, '') ??
        (alike.length === 1 ? model : `${model}_${alike.indexOf(statement) + 1}`);
      if (
        sections.some((section) => section.statements.some((other) => other.type === type && other.words[1] === unique))
      ) {
        throw new InputError(`two instances are named \`${unique}\``, statement);
      }
      current.statements.push({ ...statement, words: [model, unique, ...connections.map((pair) => pair.join('='))] });
    } else if (type === BlifLexer.INPUTS || type === BlifLexer.OUTPUTS) {
      if (current.loop)
        throw new InputError('ports cannot be declared inside a loop', statement, 'declare a bus, as in `a[0:n-1]`');
    } else if (type !== BlifLexer.MV && type !== BlifLexer.PARAMETER) current.statements.push(statement);
  }
  if (current.loop) throw new InputError('this loop has no `.endfor`', current.place);
  return sections;
}

export function readFamily(
  name: string,
  place: Place,
  statements: readonly Directive[],
  neighbours: Neighbours,
): Family {
  const [declaration, another] = statements.filter(({ type }) => type === BlifLexer.PARAMETER);
  if (another) throw new InputError('a family has one parameter', another);
  const { parameter, least, step } = readParameter(declaration);
  const busOf = (word: string): string => word.replace(/\[[^[\]]*\]$/, '');
  const domains = readDomains(statements, busOf);
  const domainOf = (word: string): Domain => domains.get(busOf(word)) ?? BOOLEAN;

  const types = new Map<string, { isBus: boolean; domain: Domain }>();
  const note = (wire: string, isBus: boolean, domain: Domain, where: Place): void => {
    const known = types.get(wire) ?? { isBus, domain: domains.get(wire) ?? domain };
    if (known.isBus !== isBus) throw new InputError(`\`${wire}\` is used both with an index and without`, where);
    if (!sameDomain(known.domain, domain))
      throw new InputError(`type mismatch: \`${wire}\` is used with two different sets of values`, where);
    types.set(wire, known);
  };
  const portsOf = (kind: number): Port[] =>
    statements.flatMap((statement) =>
      (statement.type === kind ? statement.words : []).map((word) => {
        const { name: port, indices } = readReference(word, { width: parameter }, statement);
        note(port, indices.length > 0, domainOf(word), placeOfWord(statement, word));
        return { name: port, range: indices[0] && loopBetween(indices[0], indices.at(-1)!) };
      }),
    );
  const [inputs, outputs] = [BlifLexer.INPUTS, BlifLexer.OUTPUTS].map(portsOf);

  const blocks: Block[] = [];
  const parts: Family['parts'][number][] = [];
  const add = (block: Block, where: Place): void => {
    block.wires.forEach((wire, signal) =>
      note(wire.name, wire.index !== undefined, block.model.domains[signal], where),
    );
    blocks.push(block);
  };
  for (const { place: where, names, loop, statements: all } of sectionsOf(place, statements, parameter)) {
    const own = all.filter((statement) => {
      const inner = statement.type === BlifLexer.SUBCKT && neighbours.family(statement.words[0], statement);
      const width = inner && widthOfUse(inner, subcircuitOf(statement), names, statement);
      if (!width || width.base === 'zero') return true;
      for (const block of innerBlocks(inner, width.offset, subcircuitOf(statement), names, statement))
        add(block, statement);
      parts.push({ family: inner, offset: width.offset, place: statement });
      return false;
    });
    const { model, named } = neighbours.flatModel(where, own, names, domainOf);
    const userOf = (word: string): Place =>
      own.find((statement) => placeOfWord(statement, word) !== statement) ?? where;
    // What lies inside a cell is a bus if the cell is repeated.
    const inCell = (word: string): Wire => ({ name: word, index: loop && { base: 'loop', offset: 0 } });
    add(
      {
        loop,
        model,
        wires: model.names.map((word, signal) => (signal < named ? readWire(word, names, userOf(word)) : inCell(word))),
      },
      where,
    );
  }
  const isDriven = (wire: string): boolean =>
    blocks.some(({ model, wires }) =>
      [...model.tables.flatMap((table) => table.outputs), ...model.latches.map(({ output }) => output)].some(
        (signal) => wires[signal].name === wire,
      ),
    );
  for (const clock of clocksIn(statements)) {
    const isFreeWire = types.get(clock)?.isBus === false && !isDriven(clock);
    if (isFreeWire && !inputs.some((port) => port.name === clock)) inputs.push({ name: clock });
  }
  return { name, place, parameter, least, step, inputs, outputs, blocks, types, parts };
}
