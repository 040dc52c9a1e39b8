// What tree mode adds to MONA's language: universes, paths, and the operators of recursive types.

import type { Token } from 'antlr4ts';
import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { realUniverses, type Guide, type RecursiveType } from '../../base/trees/guide.js';
import type { Place, Source } from '../../base/source.js';
import { counted } from '../../base/words.js';
import { and, call, equal, implies, member, or, everywhere } from '../../logic/build.js';
import type { Formula, Position, Predicate, SetTerm, Variable } from '../../logic/syntax.js';
import { readGta } from '../gta.js';
import type { ExpressionReader } from './expression.js';
import {
  MonaParser,
  type ExpressionContext,
  type OperandContext,
  type UniversesContext,
} from './generated/MonaParser.js';
import { GuideDeclarations, indexOfName, type Word } from './guide.js';
import { positionOf, setOf, spanning, type Value } from './operators.js';
import type { Scope, Universes } from './scope.js';
import { united, universesOf } from './universes.js';
import { child, confined, isPrefixClosed, wellFormedTree } from '../../logic/trees/formulas.js';

/** What a program in tree mode has besides its formulas. */
export interface TreeProgram {
  readonly guide: Guide;
  /** With `allpos`: that set is a tree, and the free variables lie in it. */
  readonly shape: Formula;
  spacesOf(variable: Variable): readonly number[];
  /** It was declared by `tree`. */
  isTyped(variable: Variable): boolean;
}

/** The numbers of arguments that each operator takes. */
const ARITIES = new Map([
  ['root', [0, 1, 2]],
  ['tree', [1]],
  ['tree_root', [1]],
  ['sometype', [1]],
  ['type', [2]],
  ['const_tree', [3]],
  ['succ', [4]],
  ['variant', [4]],
]);

const ONLY_FOR_WORDS = new Set([MonaParser.NUMBER, MonaParser.PCONST, MonaParser.PREFIX]);

export class TreeMode {
  readonly isPrefixClosed = isPrefixClosed;
  /** Set when the predicate that is being read has asked where one of its arguments lies. */
  isGeneric = false;
  /** Numbers have a meaning there. */
  isInConstant = false;
  readonly declarations: GuideDeclarations;
  private readonly universes = new Map<Variable, Universes>();
  private readonly typed = new Set<Variable>();
  private wellFormed?: Predicate;

  constructor(
    private readonly scope: Scope,
    wholeGuide?: Guide,
  ) {
    this.declarations = new GuideDeclarations(wholeGuide);
  }

  /** Reads a declaration of the guide, of universes or of a type, if that is what `word` starts. */
  readDeclaration(word: string, parser: MonaParser, reader: ExpressionReader): boolean {
    const wordOf = (token: Token): Word => ({ text: token.text!, place: reader.place(token) });
    if (word === 'guide') this.declarations.addGuide(parser.guideDeclaration(), wordOf);
    else if (word === 'type') this.declarations.addType(parser.typeDeclaration(), wordOf);
    else if (word !== 'universe') return false;
    else
      for (const universe of parser.universeDeclaration()._declared) {
        reader.declare(universe._name, { names: [universe._name.text!] });
        this.declarations.addUniverse(universe, wordOf);
      }
    return true;
  }

  confine(variable: Variable, universes: Universes): void {
    this.universes.set(variable, universes);
  }

  makeTyped(variable: Variable, keyword: Place): void {
    this.typesFor(keyword);
    this.typed.add(variable);
  }

  /** A universe by its name, or those of a variable. */
  universesNamed(name: Token, reader: ExpressionReader): Universes {
    const declared = reader.lookUp(name);
    if (typeof declared !== 'object' || 'body' in declared)
      throw new InputError(`\`${name.text}\` is neither a universe nor a variable`, reader.place(name));
    const universes = 'order' in declared ? (this.universes.get(declared) ?? {}) : declared;
    this.isGeneric ||= universes.isParameter === true;
    return universes;
  }

  universesIn({ _names: written }: UniversesContext, reader: ExpressionReader): Universes {
    return united(written.map((name) => this.universesNamed(name, reader)));
  }

  universesOfTerm(term: Position | SetTerm): Universes {
    return universesOf(term, (variable) => this.universes.get(variable) ?? {});
  }

  /** Where an argument lies, for a predicate that asks. */
  universesOfArgument(part: ExpressionContext, isUniverse: boolean, reader: ExpressionReader): Universes {
    if (isUniverse) return this.universesNamed(this.nameIn(part, reader), reader);
    const { order, term } = reader.value(part);
    const universes = order === 0 ? {} : this.universesOfTerm(term as Position | SetTerm);
    this.isGeneric ||= universes.isParameter === true;
    return universes;
  }

  /** One default restriction serves all variables, so it cannot ask in which universe one lies. */
  readDefault(parameter: Variable, read: () => Formula, place: Place): Formula {
    this.confine(parameter, { isParameter: true, isArgument: true });
    this.isGeneric = false;
    const body = read();
    if (this.isGeneric && realUniverses(this.declarations.guide).length > 1)
      throw new InputError(
        `a default restriction cannot depend on the universes of \`${parameter.name}\``,
        place,
        'give each variable its own `where`',
      );
    return body;
  }

  stepped(value: Value, step: Token, reader: ExpressionReader): Value {
    const place = spanning(value.place, reader.place(step));
    const path = step.text!.slice(1).trim();
    if (/[^01]/.test(path)) throw new InputError('a path has only the digits 0 and 1', reader.place(step));
    if (value.order === 2) {
      const set = setOf(value);
      return { order: 2, term: path ? { kind: 'children', set, path } : { kind: 'parents', set }, place };
    }
    return {
      order: 1,
      term: path ? child(positionOf(value), path) : { kind: 'parent', base: positionOf(value) },
      place,
    };
  }

  /** The operand's value, if it is one of this mode's. */
  operand(operand: OperandContext, place: Place, reader: ExpressionReader): Value | undefined {
    const { _head: head, _parts: parts } = operand;
    const name = head.text!;
    const isEmptySet =
      (head.type === MonaParser.EMPTY && !operand._open) ||
      (head.type === MonaParser.OPEN_SET && operand._elements.length === 0);
    const isNumber = ONLY_FOR_WORDS.has(head.type) || typeof this.scope.get(name) === 'number';
    if (isEmptySet) throw new InputError('tree mode has no term for the empty set', place, 'write `empty(T)`');
    if (isNumber && !this.isInConstant) throw new InputError(`\`${name}\` has no meaning in tree mode`, place);
    if (head.type !== MonaParser.NAME || this.scope.get(name) !== undefined) return undefined;
    if (name === 'in_state_space' && parts.length >= 2) {
      const names = this.declarations.guide.spaces.map((space) => space.name);
      const spaces = parts.slice(1).map((part) => indexOfName(names, this.wordIn(part, reader), 'a state space'));
      return { order: 0, term: this.confinedValue(reader.value(parts[0]), spaces), place };
    }
    const arities = name === 'in_state_space' ? [2] : ARITIES.get(name);
    if (!arities) return undefined;
    if (name === 'const_tree' && !operand._colon) throw new InputError('expected `const_tree(p, Type: value)`', place);
    if (!arities.includes(parts.length))
      throw new InputError(`\`${name}\` takes ${counted(arities.at(-1)!, 'argument')}`, place);
    return name === 'root' ? this.root(parts, place, reader) : this.typeOperator(name, parts, place, reader);
  }

  /** The file's sets stand for positions too. */
  imported(file: Source, budget: Budget): ReturnType<typeof readGta> {
    return readGta(file, this.declarations.guide, budget);
  }

  /** Adds what universes and `tree` say to the restrictions, which must have their defaults by now. */
  finish(variables: readonly Variable[], allPositions?: Variable): TreeProgram {
    const { guide } = this.declarations;
    const all = realUniverses(guide).flatMap(({ spaces }) => spaces);
    const spacesOf = (variable: Variable): number[] => {
      const names = this.universes.get(variable)?.names;
      return names ? guide.universes.flatMap(({ name, spaces }) => (names.includes(name) ? spaces : [])) : all;
    };
    const restrict = (variable: Variable, formula: Formula): void => {
      variable.restriction = and([formula, ...(variable.restriction ? [variable.restriction] : [])]);
    };
    for (const variable of this.universes.keys())
      if (variable.order > 0 && !this.universes.get(variable)!.isArgument && spacesOf(variable).length < all.length)
        restrict(variable, confined(variable, variable.order === 2, spacesOf(variable)));
    for (const variable of this.typed) restrict(variable, this.isTree(variable));
    const isInside = (variable: Variable): Formula => {
      const covered = (at: Position): Formula =>
        implies(confined(at, false, spacesOf(allPositions!)), member(at, allPositions!));
      return variable.order === 1
        ? covered(variable)
        : everywhere((at) => implies(member(at, variable), covered(at)), 'p');
    };
    const shape = allPositions
      ? [isPrefixClosed(allPositions), ...variables.filter(({ order }) => order > 0).map(isInside)]
      : [];
    return { guide, shape: and(shape), spacesOf, isTyped: (variable) => this.typed.has(variable) };
  }

  private isTree(set: SetTerm): Formula {
    return call((this.wellFormed ??= wellFormedTree(this.declarations.guide)), [set]);
  }

  private confinedValue(value: Value, spaces: readonly number[]): Formula {
    if (value.order !== 2) return confined(positionOf(value), false, spaces);
    const set = setOf(value);
    // A term can lack a value, as `const_tree` does at a node of another type. Then this is false, as an atom would be.
    return and<Formula>([{ kind: 'sameSet', left: set, right: set }, confined(set, true, spaces)]);
  }

  private nameIn({ start, stop }: ExpressionContext, reader: ExpressionReader): Token {
    if (start !== stop || start.type !== MonaParser.NAME)
      throw new InputError('expected a name', reader.place(start, stop));
    return start;
  }

  private wordIn(part: ExpressionContext, reader: ExpressionReader): Word {
    return { text: this.nameIn(part, reader).text!, place: reader.place(part.start) };
  }

  private root(parts: readonly ExpressionContext[], place: Place, reader: ExpressionReader): Value {
    const namesOf = ({ names }: Universes): readonly string[] =>
      names ?? realUniverses(this.declarations.guide).map(({ name }) => name);
    if (parts.length === 2) {
      const [{ _scope: list }, other] = parts[1]._operands;
      if (!list || other) throw new InputError('expected universes in brackets', reader.place(parts[1].start));
      const position = positionOf(reader.value(parts[0]));
      const roots = namesOf(this.universesIn(list, reader)).map((universe) =>
        equal(position, { kind: 'root', universe }),
      );
      return { order: 0, term: or(roots), place };
    }
    if (parts.length === 0 && this.declarations.hasUniverses)
      throw new InputError('`root` needs a universe here, as in `root(u)`', place);
    const universes = parts[0] ? this.universesNamed(this.nameIn(parts[0], reader), reader) : {};
    const [universe, other] = namesOf(universes);
    if (other && !universes.isParameter)
      throw new InputError('this lies in several universes, so it has no one root', place);
    return { order: 1, term: { kind: 'root', universe }, place };
  }

  private typesFor(place: Place): readonly RecursiveType[] {
    const { types } = this.declarations.guide;
    if (types.length === 0) throw new InputError('this needs a `type`, and none is declared', place);
    return types;
  }

  private typeOperator(
    name: string,
    parts: readonly ExpressionContext[],
    place: Place,
    reader: ExpressionReader,
  ): Value {
    const types = this.typesFor(place);
    const chosen = <Item extends { name: string }>(items: readonly Item[], word: Word, what: string): Item =>
      items[
        indexOfName(
          items.map((item) => item.name),
          word,
          what,
        )
      ];
    const word = (index: number): Word => this.wordIn(parts[index], reader);
    const first = reader.value(parts[0]);
    const formula = (term: Formula): Value => ({ order: 0, term, place });
    if (name === 'tree') return formula(this.isTree(setOf(first)));
    if (name === 'tree_root') return { order: 1, term: { kind: 'treeRoot', set: setOf(first) }, place };
    if (name === 'sometype')
      return formula(
        this.confinedValue(
          first,
          types.flatMap(({ spaces }) => spaces),
        ),
      );
    const type = chosen(types, word(name === 'variant' ? 2 : 1), 'a type');
    const variantOf = (own: RecursiveType, written: Word): RecursiveType['variants'][number] =>
      chosen(own.variants, written, `a variant of \`${own.name}\``);
    const typed: Position = { kind: 'typed', base: positionOf(first), spaces: type.spaces };
    if (name === 'type') return formula(confined(positionOf(first), false, type.spaces));
    if (name === 'variant')
      return formula(member(child(typed, variantOf(type, word(3)).path), setOf(reader.value(parts[1]))));
    if (name === 'succ') {
      const variant = variantOf(type, word(2));
      const component = chosen(variant.components, word(3), `a component of \`${variant.name}\``);
      return { order: 1, term: child(positionOf(first), variant.path + component.path), place };
    }
    const paths = new Set<string>();
    const add = (
      own: RecursiveType,
      { _operands: [operand, other], start, stop }: ExpressionContext,
      from: string,
    ): void => {
      const here = reader.place(start, stop);
      if (other || operand._head !== start) throw new InputError('expected a value of a type', here);
      const { path, components } = variantOf(own, { text: start.text!, place: reader.place(start) });
      if (operand._parts.length !== components.length)
        throw new InputError(`\`${start.text}\` has ${counted(components.length, 'component')}`, here);
      for (let length = 0; length <= from.length + path.length; length++) paths.add((from + path).slice(0, length));
      components.forEach((each, index) => add(types[each.type], operand._parts[index], from + path + each.path));
    };
    add(type, parts[2], '');
    return {
      order: 2,
      term: { kind: 'set', elements: Array.from(paths, (path) => ({ from: child(typed, path) })) },
      place,
    };
  }
}
