// The declarations `guide`, `universe` and `type`, and the guide that follows from them, numbered and named as by MONA.

import type { Token } from 'antlr4ts';
import { memoized, range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { spaceAt, type Guide, type GuideSpace, type RecursiveType, type Universe } from '../../base/trees/guide.js';
import type { Place } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import type * as syntax from './generated/MonaParser.js';

/** A name, and where it was written. */
export interface Word {
  readonly text: string;
  readonly place: Place;
}

interface DeclaredUniverse {
  readonly name: Word;
  /** A path, or a type. */
  readonly position?: Word;
}

interface DeclaredType {
  readonly name: Word;
  readonly variants: readonly { name: Word; components: readonly { name: Word; type: Word }[] }[];
}

const [DEFAULT_UNIVERSE, DUMMY_UNIVERSE] = ['<univ>', '<dummy>'];

export function indexOfName(names: readonly string[], { text, place }: Word, what: string): number {
  if (!names.includes(text)) throw new InputError(`\`${text}\` is not ${what}`, place, didYouMean(text, names));
  return names.indexOf(text);
}

function refuseTwice(names: readonly Word[]): void {
  const twice = names.find(({ text }, index) => names.findIndex((other) => other.text === text) < index);
  if (twice) throw new InputError(`\`${twice.text}\` is declared twice`, twice.place);
}

/** The leaves of a balanced tree, from left to right. */
function balancedPaths(count: number, path = ''): string[] {
  if (count <= 1) return count === 1 ? [path] : [];
  return [...balancedPaths(Math.ceil(count / 2), `${path}0`), ...balancedPaths(count >> 1, `${path}1`)];
}

function spacesBelow(spaces: readonly GuideSpace[], root: number): number[] {
  const found = new Set([root]);
  for (const space of found) found.add(spaces[space].left).add(spaces[space].right);
  return [...found];
}

export class GuideDeclarations {
  private rules?: { name: Word; left: Word; right: Word }[];
  private readonly universes: DeclaredUniverse[] = [];
  private readonly types: DeclaredType[] = [];
  private built?: Guide;
  /** A formula has needed the guide before all of it was declared. */
  wasUsedEarly = false;

  /** `whole` is what an earlier reading of the same program found. */
  constructor(private readonly whole?: Guide) {}

  get hasUniverses(): boolean {
    return this.universes.length > 0;
  }

  get guide(): Guide {
    if (this.whole) return this.whole;
    return (this.built ??= this.rules ? this.explicit() : this.types.length > 0 ? this.typed() : this.implicit());
  }

  addGuide({ _rules: rules, start }: syntax.GuideDeclarationContext, word: (token: Token) => Word): void {
    this.forgetGuide();
    if (this.rules || this.hasUniverses || this.types.length > 0)
      throw new InputError('a `guide` stands once, before all universes, and not beside types', word(start).place);
    this.rules = rules.map((rule) => ({ name: word(rule._name), left: word(rule._left), right: word(rule._right) }));
    refuseTwice(this.rules.map(({ name }) => name));
  }

  addUniverse({ _name: name, _position: position }: syntax.UniverseContext, word: (token: Token) => Word): void {
    this.forgetGuide();
    this.universes.push({ name: word(name), position: position && word(position) });
  }

  addType({ _name: name, _variants: written }: syntax.TypeDeclarationContext, word: (token: Token) => Word): void {
    this.forgetGuide();
    if (this.rules) throw new InputError('a type cannot stand beside a `guide`', word(name).place);
    const variants = written.map((variant) => ({
      name: word(variant._name),
      components: variant._components.map((each) => ({ name: word(each._name), type: word(each._type) })),
    }));
    this.types.push({ name: word(name), variants });
    const siblings = [variants, ...variants.map(({ components }) => components)];
    for (const each of siblings) refuseTwice(each.map((named) => named.name));
    if (this.types.findIndex((type) => type.name.text === name.text) < this.types.length - 1)
      throw new InputError(`\`${name.text}\` is declared twice`, word(name).place);
  }

  private forgetGuide(): void {
    this.wasUsedEarly ||= this.built !== undefined;
    this.built = undefined;
  }

  private names(): string[] {
    const declared = this.hasUniverses ? this.universes.map(({ name }) => name.text) : [DEFAULT_UNIVERSE];
    return declared.length === 1 ? [...declared, DUMMY_UNIVERSE] : declared;
  }

  private withUniverses(spaces: readonly GuideSpace[], paths: readonly string[]): Universe[] {
    return this.names().map((name, index) => ({
      name,
      path: paths[index],
      spaces: spacesBelow(spaces, spaceAt({ spaces }, paths[index])),
      isDummy: name === DUMMY_UNIVERSE,
    }));
  }

  /** The universes are the leaves of a heap. */
  private implicit(): Guide {
    const position = this.universes.find((universe) => universe.position)?.position;
    if (position)
      throw new InputError('a universe has a position only with a `guide`, and a type only with types', position.place);
    const names = this.names();
    const above = names.length - 1;
    const spaces = [
      ...range(above).map((space) => ({ name: '<hat>', left: 2 * space + 1, right: 2 * space + 2 })),
      ...names.map((name, index) => ({ name, left: above + index, right: above + index })),
    ];
    const paths = names.map((_, index) => (above + index + 1).toString(2).slice(1));
    return { spaces, universes: this.withUniverses(spaces, paths), types: [] };
  }

  private explicit(): Guide {
    const rules = this.rules!;
    const names = rules.map(({ name }) => name.text);
    const spaces = rules.map(({ name, left, right }) => ({
      name: name.text,
      left: indexOfName(names, left, 'a state space'),
      right: indexOfName(names, right, 'a state space'),
    }));
    const paths = this.universes.map(({ name, position }) => {
      if (position && /^[01]+$/.test(position.text)) return position.text;
      throw new InputError(
        `with a guide, a universe needs a path, as in \`${name.text}:01\``,
        (position ?? name).place,
      );
    });
    const fault = (message: string): InputError => new InputError(message, rules[0].name.place);
    const above = paths.flatMap((path) => range(path.length).map((length) => path.slice(0, length)));
    const ends = ['', ...above.flatMap((path) => [`${path}0`, `${path}1`])];
    const gap = ends.find((path) => !above.includes(path) && !paths.includes(path));
    if (gap !== undefined) throw fault(`every infinite path must enter a universe, but none lies at \`${gap || 0}\``);
    const universes = this.withUniverses(spaces, paths);
    const all = [
      ...universes.flatMap((universe) => universe.spaces),
      ...new Set(above.map((path) => spaceAt({ spaces }, path))),
    ];
    const shared = all.find((space, index) => all.indexOf(space) < index);
    if (shared !== undefined)
      throw fault(`a universe shares the state space \`${names[shared]}\` with what is outside it`);
    if (all.length < spaces.length)
      throw fault(`no node has the state space \`${names.find((_, space) => !all.includes(space))}\``);
    return { spaces, universes, types: [] };
  }

  private typed(): Guide {
    if (!this.hasUniverses)
      throw new InputError('types need a universe, as in `universe u:T;`', this.types[0].name.place);
    const typeNames = this.types.map(({ name }) => name.text);
    const types = this.types.map(({ name, variants }) => ({
      name: name.text,
      spaces: [] as number[],
      variants: variants.map((variant, index) => ({
        name: variant.name.text,
        path: balancedPaths(variants.length)[index],
        components: variant.components.map((component, at, all) => ({
          name: component.name.text,
          path: balancedPaths(all.length)[at] || '0',
          type: indexOfName(typeNames, component.type, 'a type'),
        })),
      })),
    }));
    const ofUniverses = this.universes.map(({ name, position }) => {
      if (!position) throw new InputError(`beside types, a universe needs one, as in \`${name.text}:T\``, name.place);
      return indexOfName(typeNames, position, 'a type');
    });
    const names = this.names();
    const paths = balancedPaths(names.length);
    const spaces = new TypedSpaces(types).build(names, paths, ofUniverses);
    const universes = this.withUniverses(spaces, paths).map((each, index) => ({ ...each, type: ofUniverses[index] }));
    return { spaces, universes, types };
  }
}

/** Numbers the spaces depth first, and notes those of each type. */
class TypedSpaces {
  private readonly spaces: { -readonly [Key in keyof GuideSpace]: GuideSpace[Key] }[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly types: readonly (RecursiveType & { spaces: number[] })[]) {}

  build(names: readonly string[], paths: readonly string[], types: readonly number[]): GuideSpace[] {
    const at = (path: string): number => {
      const index = paths.indexOf(path);
      if (index < 0) return this.space(`ss-${path}`, 'universe branch', (side) => at(path + side));
      return index < types.length ? this.variantTree(names[index], types[index], '') : this.dummy(names[index]);
    };
    at('');
    return this.spaces;
  }

  private space(name: string, role: GuideSpace['role'], child: (side: string) => number, starts?: number[]): number {
    const key = `${role} ${name}`;
    return memoized(this.numbers, key, () => {
      const number = this.spaces.push({ name, role, left: 0, right: 0 }) - 1;
      this.numbers.set(key, number);
      starts?.push(number);
      this.spaces[number].left = child('0');
      this.spaces[number].right = child('1');
      return number;
    });
  }

  private dummy(universe: string): number {
    return this.space(`dummy-${universe}`, 'dummy', () => this.dummy(universe));
  }

  private variantTree(universe: string, type: number, path: string): number {
    const { name, variants, spaces } = this.types[type];
    const starts = path === '' ? spaces : undefined;
    const stem = `ss-${universe}-${name}-`;
    const variant = variants.find((each) => each.path === path);
    if (!variant)
      return this.space(
        stem + path,
        'variant-tree branch',
        (side) => this.variantTree(universe, type, path + side),
        starts,
      );
    const at = (below: string): number => {
      const component = variant.components.find((each) => each.path === below);
      if (component) return this.variantTree(universe, component.type, '');
      if (!variant.components.some((each) => each.path.startsWith(below))) return this.dummy(universe);
      return this.space(`${stem}${variant.name}-${below}`, 'component-tree branch', (side) => at(below + side));
    };
    return this.space(`${stem}${variant.name}-`, 'variant-tree leaf', at, starts);
  }
}
