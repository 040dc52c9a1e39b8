// The modules of a design, found without parsing them: which there are, which use which, and which is the top.

import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention, type Source } from '../../base/source.js';
import { didYouMean, listed } from '../../base/words.js';
import { findOutside, nameOf, placeOf, type Token } from './tokens.js';

export interface Unit {
  /** `other` is text between modules, such as a package. */
  readonly kind: 'module' | 'primitive' | 'other';
  /** Its name, or its first token. */
  readonly heading: Token;
  /** From a library of cells. */
  readonly isCell: boolean;
  tokens: Token[];
}

const CLOSERS = new Map([
  ['module', 'endmodule'],
  ['macromodule', 'endmodule'],
  ['primitive', 'endprimitive'],
]);

export function unitsOf(file: readonly Token[], isLibrary = false): Unit[] {
  const units: Unit[] = [];
  const isMark = ({ text }: Token): boolean => text === '`celldefine' || text === '`endcelldefine';
  let isCell = isLibrary;
  for (let at = 0; at < file.length;) {
    const first = file[at];
    const closer = CLOSERS.get(first.text);
    let end = at + 1;
    if (isMark(first)) isCell = isLibrary || first.text === '`celldefine';
    else if (closer) {
      while (end < file.length && file[end].text !== closer && !CLOSERS.has(file[end].text)) end++;
      if (file[end]?.text !== closer) throw new InputError(`this ${first.text} has no \`${closer}\``, placeOf(first));
      const heading = file[at + (/^(automatic|static)$/.test(file[at + 1].text) ? 2 : 1)];
      if (heading.kind !== 'name') throw new InputError(`expected the name of the ${first.text}`, placeOf(heading));
      const tokens = file.slice(at, ++end).filter((token) => !isMark(token));
      units.push({ kind: closer === 'endmodule' ? 'module' : 'primitive', heading, isCell, tokens });
      if (file[end]?.text === ':') end += 2;
    } else {
      while (end < file.length && !CLOSERS.has(file[end].text) && !isMark(file[end])) end++;
      units.push({ kind: 'other', heading: first, isCell, tokens: file.slice(at, end) });
    }
    at = end;
  }
  return units;
}

export class Units {
  readonly byName = new Map<string, Unit>();

  /** A design's own module goes before a library's of the same name. */
  constructor(readonly all: readonly Unit[]) {
    for (const unit of all) {
      if (unit.kind === 'other') continue;
      const name = nameOf(unit.heading);
      const known = this.byName.get(name);
      if (!known || (known.isCell && !unit.isCell)) this.byName.set(name, unit);
      else if (known.isCell === unit.isCell && !areAlike(known, unit))
        throw new InputError(
          `the module \`${name}\` is defined twice`,
          placeOf(unit.heading),
          `the first is on ${mention(known.heading, unit.heading)}`,
        );
    }
  }

  /** Moves the instance of each `bind` into the module that it names. */
  applyBinds(): void {
    const binds = this.all.flatMap(takeBinds);
    for (const [keyword, target, ...instance] of binds) {
      if (/^[.:[]$/.test(instance[0]?.text ?? '.'))
        throw new InputError('`bind` to single instances is not supported', placeOf(keyword), 'bind to the module');
      const unit = this.byName.get(nameOf(target));
      if (!unit)
        throw new InputError(
          `\`bind\` names the module \`${nameOf(target)}\`, which is not defined`,
          placeOf(target),
          didYouMean(nameOf(target), this.byName.keys()),
        );
      unit.tokens = unit.tokens.toSpliced(-1, 0, { ...instance[0], isSpaced: true }, ...instance.slice(1));
    }
  }

  /** The modules that the text of a unit seems to instantiate. */
  usedBy({ tokens, heading }: Unit): Unit[] {
    const isInstance = (token: Token, at: number): boolean =>
      token.kind === 'name' &&
      token !== heading &&
      this.byName.has(nameOf(token)) &&
      !/^[.:]$/.test(tokens[at - 1]?.text) &&
      (tokens[at + 1]?.kind === 'name' ||
        tokens[at + 1]?.text === '#' ||
        (tokens[at + 1]?.text === '(' && this.byName.get(nameOf(token))!.kind === 'primitive'));
    return distinct(tokens.filter(isInstance).map((token) => this.byName.get(nameOf(token))!));
  }

  /** The given modules, all below them, and the text between modules, in the order of the files. */
  treeOf(tops: readonly Unit[]): Unit[] {
    const needed = new Set([...tops, ...this.all.filter(({ kind }) => kind === 'other')]);
    for (const unit of needed) for (const inner of this.usedBy(unit)) needed.add(inner);
    return this.all.filter((unit) => needed.has(unit));
  }

  /** The module of that name, or else the only one that nothing instantiates. */
  top(name: string | undefined, design: Source): Unit {
    const modules = [...this.byName.values()].filter(({ kind }) => kind === 'module');
    const namesOf = (units: readonly Unit[]): string[] => units.map(({ heading }) => nameOf(heading));
    if (name !== undefined) {
      const unit = this.byName.get(name);
      if (unit?.kind === 'module') return unit;
      const names = namesOf(modules.filter(({ isCell }) => !isCell));
      const hint = didYouMean(name, names) ?? (names.length > 0 ? `it has ${listed(names)}` : undefined);
      throw new InputError(`${design.name} has no module \`${name}\``, undefined, hint);
    }
    if (modules.length === 0)
      throw new InputError(`there is no module in ${design.name}`, { source: design, offset: 0 });
    const own = modules.some(({ isCell }) => !isCell) ? modules.filter(({ isCell }) => !isCell) : [];
    const used = new Set(modules.flatMap((unit) => this.usedBy(unit).filter((inner) => inner !== unit)));
    const roots = own.filter((unit) => !used.has(unit));
    if (roots.length === 1) return roots[0];
    if (modules.length === 1 && modules[0].heading.source === design) return modules[0];
    if (roots.length === 0)
      throw new InputError(
        `there is no top module in ${design.name}`,
        { source: design, offset: 0 },
        'name it with `--top`',
      );
    throw new InputError(
      `the top module of ${design.name} is unclear: nothing instantiates ${listed(namesOf(roots), 8)}`,
      placeOf(roots[0].heading),
      'name it with `--top`',
    );
  }
}

/** As when a file is both listed and included. */
function areAlike(one: Unit, other: Unit): boolean {
  return (
    one.tokens.length === other.tokens.length && one.tokens.every(({ text }, at) => text === other.tokens[at].text)
  );
}

/** Removes a unit's `bind` statements. In plain Verilog the word may be a name, but then no other name follows it. */
function takeBinds(unit: Unit): Token[][] {
  const binds: Token[][] = [];
  let generateDepth = 0;
  for (let at = 0; at < unit.tokens.length; at++) {
    const { tokens } = unit;
    generateDepth += Number(tokens[at].text === 'begin') - Number(tokens[at].text === 'end');
    if (tokens[at].text !== 'bind' || !/^(name|system)$/.test(tokens[at + 1]?.kind) || tokens[at + 1].text === 'or')
      continue;
    if (generateDepth > 0 || /^(\)|else)$/.test(tokens[at - 1]?.text))
      throw new InputError('`bind` inside a generate construct is not supported', placeOf(tokens[at]));
    binds.push(tokens.splice(at, findOutside(tokens, at, ';') + 1 - at));
    at--;
  }
  return binds;
}
