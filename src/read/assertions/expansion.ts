// Puts the text of each named property, sequence and clock in the place of its name (IEEE 1800, annex F.4.1).

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { mention } from '../../base/source.js';
import { counted } from '../../base/words.js';
import { findOutside, nameOf, past, placeOf, splitAtCommas, textOf, verilogAt, type Token } from '../verilog/tokens.js';
import type { Definition, NamedProperties, Nesting } from './definitions.js';

/** The text for each formal argument. */
type Actuals = ReadonlyMap<string, readonly Token[]>;

/** Where some text stands. */
interface Surroundings {
  readonly actuals: Actuals;
  /** The definitions that are being expanded, the innermost last. */
  readonly open: readonly Definition[];
}

/** Without brackets where none are needed, so that a select may follow. */
function bracketed(tokens: readonly Token[]): readonly Token[] {
  let at = past(tokens, 0);
  while (/^(\[|\.|::)$/.test(tokens[at]?.text) && !/^(\*|\+|=|->)$/.test(tokens[at + 1]?.text))
    at = tokens[at].text === '[' ? past(tokens, at) : at + 2;
  const isEvent = /^(posedge|negedge)$/.test(tokens[0].text);
  return at === tokens.length || isEvent ? tokens : verilogAt(tokens[0])`(${tokens})`;
}

export class Inliner {
  /** `nesting` is that of the assertion. */
  constructor(
    private readonly definitions: NamedProperties,
    private readonly nesting: Nesting,
    private readonly budget: Budget,
  ) {}

  of(tokens: readonly Token[], surroundings: Surroundings = { actuals: new Map(), open: [] }): Token[] {
    const expanded: Token[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const before = tokens[at - 1]?.text;
      const isName = token.kind === 'name' && before !== '.' && tokens[at + 1]?.text !== '::';
      const actual = isName && before !== '::' ? surroundings.actuals.get(nameOf(token)) : undefined;
      const definition = isName && !actual ? this.definitionOf(token, before, surroundings) : undefined;
      if (definition && before === '::') expanded.length -= 2;
      if (actual) expanded.push(...verilogAt(token)`${actual}`);
      else if (!definition) expanded.push(token);
      else {
        const end = definition.kind !== 'clocking' && tokens[at + 1]?.text === '(' ? past(tokens, at + 1) : at + 1;
        if (tokens[end]?.text === '.' && tokens[end + 1])
          throw new InputError(`\`${definition.name}.${tokens[end + 1].text}\` is not supported`, placeOf(token));
        const given = end > at + 3 ? splitAtCommas(tokens.slice(at + 2, end - 1)) : [];
        const body = this.instance(token, definition, given, surroundings);
        if (definition.kind !== 'clocking') expanded.push(...verilogAt(token)`(${body})`);
        else expanded.push(...(before === '@' ? body.slice(1) : body.slice(2, -1)));
        at = end - 1;
      }
    }
    this.budget.spend(expanded.length * 10);
    return expanded;
  }

  ofDefault(name: 'default clocking' | 'default disable iff'): Token[] | undefined {
    const definition = this.definitions.find(name, this.nesting);
    return definition && this.of(definition.body, { actuals: new Map(), open: [definition] });
  }

  private definitionOf(token: Token, before: string, { open }: Surroundings): Definition | undefined {
    const { definitions, nesting } = this;
    const [name, home] = [nameOf(token), open.at(-1)];
    if (before === '::') {
      const definition = definitions.find(name, []);
      return definition?.nesting[0]?.text === 'package' ? definition : undefined;
    }
    const definition = definitions.find(name, home?.nesting ?? nesting);
    const other = !definition && home && definitions.redeclaration(name, home, nesting);
    if (other)
      throw new InputError(
        `\`${name}\` is declared again on ${mention(other, token)}, around a use of \`${home.name}\``,
        placeOf(token),
        'rename one of the two',
      );
    return definition;
  }

  private instance(use: Token, definition: Definition, given: readonly Token[][], outer: Surroundings): Token[] {
    const { name, formals, body, heading } = definition;
    if (outer.open.includes(definition))
      throw new InputError(`\`${name}\` is recursive, which is not supported`, placeOf(use));
    if (body.length === 0) throw new InputError(`\`${name}\` is empty`, placeOf(heading));
    if (findOutside(body, 0, ';') < body.length)
      throw new InputError(`local variables, as in \`${name}\`, are not supported`, placeOf(body[0]));
    if (given.length > formals.length)
      throw new InputError(`\`${name}\` takes ${counted(formals.length, 'argument')}`, placeOf(use));
    const actuals = new Map<string, readonly Token[]>();
    const inner = { actuals, open: [...outer.open, definition] };
    const isNamed = (actual: readonly Token[]): boolean => actual[0]?.text === '.' && actual.length >= 4;
    const named = new Map(given.filter(isNamed).map((actual) => [nameOf(actual[1]), actual.slice(3, -1)]));
    let type: readonly Token[] = [];
    formals.forEach((formal, index) => {
      const equals = findOutside(formal, 0, '=');
      if (formal[equals - 1]?.kind !== 'name')
        throw new InputError('expected the name of an argument', placeOf(formal[equals - 1] ?? heading));
      const own = nameOf(formal[equals - 1]);
      // A type also applies to the bare names that follow it.
      if (equals > 1) type = formal.slice(0, equals - 1);
      const written = named.get(own) ?? (index < given.length && !isNamed(given[index]) ? given[index] : []);
      const value =
        written.length > 0
          ? this.of(written, outer)
          : this.of(formal.slice(equals + 1), { ...inner, actuals: new Map() });
      if (value.length === 0) throw new InputError(`\`${name}\` needs a value for \`${own}\``, placeOf(use));
      actuals.set(own, this.typed(value, type));
    });
    const stray = [...named.keys()].find((each) => !actuals.has(each));
    if (stray) throw new InputError(`\`${name}\` has no argument \`${stray}\``, placeOf(use));
    return this.of(body, inner);
  }

  private typed(value: readonly Token[], type: readonly Token[]): readonly Token[] {
    const text = textOf(type);
    const verilog = verilogAt(value[0]);
    if (/^(|untyped|sequence|property|event)$/.test(text)) return bracketed(value);
    if (/^(logic|reg)$/.test(text)) return verilog`($unsigned(1'(${value})))`;
    if (text === 'bit') return verilog`(1'(${value}) === 1'b1)`;
    // The other types of two values would turn an `x` into 0, but a constant has none.
    const isConstant = !this.definitions.declarations.varies(value);
    if (text === 'integer' || (isConstant && text === 'int')) return verilog`($signed(32'(${value})))`;
    if (isConstant && text === 'int unsigned') return verilog`($unsigned(32'(${value})))`;
    if (/^(logic|reg) ?\[[^[]*: ?0 ?\]$/.test(text) || (isConstant && /^bit ?\[[^[]*: ?0 ?\]$/.test(text))) {
      const highest = this.of(type.slice(2, -3));
      return verilog`($unsigned(((${highest}) + 1)'(${value})))`;
    }
    throw new InputError(
      `an argument of type \`${text}\` is not supported here`,
      placeOf(type[0]),
      'leave the type out',
    );
  }
}
