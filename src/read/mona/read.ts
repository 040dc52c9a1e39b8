// The declarations of a MONA program.

import type { Token } from 'antlr4ts';
import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Guide } from '../../base/trees/guide.js';
import type { Place, Resolver, Source } from '../../base/source.js';
import { and, atMost, call, exists, member, not, number, plus, TRUE, variable } from '../../logic/build.js';
import type { Formula, Order, Predicate, Program, Variable } from '../../logic/syntax.js';
import { readDfa } from '../dfa.js';
import { importFormula } from '../import.js';
import { included } from '../include.js';
import { END_OF_FILE, placeOf, prepared, Tokens, unexpected, type Complaint } from '../parsing.js';
import { ExpressionReader, orderOf } from './expression.js';
import * as syntax from './generated/MonaParser.js';
import { constantOf } from './operators.js';
import { declarePredicate } from './predicate.js';
import { Scope, type Surroundings } from './scope.js';
import { tokensOf } from './tokens.js';
import type { TreeMode, TreeProgram } from './tree-mode.js';

export interface MonaProgram extends Program {
  /** The formulas that `verify` asks about, apart from the main one. */
  readonly verifications: readonly { readonly title?: string; readonly formula: Formula }[];
  /** The formulas that `execute` names for the sake of their exports. */
  readonly executions: readonly Formula[];
  /** The main formula's conjuncts, without the assertions. */
  readonly claims: readonly Formula[];
  readonly assertions: readonly Formula[];
  readonly exports: boolean;
  readonly trees?: TreeProgram;
  /** Where `allpos` or `lastpos` stands, if the program has one of its own. */
  readonly positionsPlace?: Place;
  /** The predicates that the `definitions` declare. */
  readonly defined: readonly Predicate[];
  predicateNamed(name: string): Predicate | undefined;
}

export interface ProgramSettings {
  readonly resolve: Resolver;
  readonly surroundings?: Surroundings;
  /** In `m2l-str` mode, make `$` the last position rather than the set of all, as MONA 1.3 did. */
  readonly lastPositionStrings?: boolean;
  /** Without it, tree mode is refused. It is handed in so that word mode need not load it. */
  readonly treeMode?: typeof TreeMode;
  /** Each is one `verify`, which is read after the program and cannot change it. */
  readonly afterwards?: readonly Source[];
  /** Is read last. It may declare only predicates, macros and constants, and so cannot change the program. */
  readonly definitions?: Source;
}

const MOST_ERRORS = 10;
const { MonaParser } = syntax;
const DECLARING = new Set([
  MonaParser.VAR0,
  MonaParser.VAR1,
  MonaParser.VAR2,
  MonaParser.PRED,
  MonaParser.MACRO,
  MonaParser.CONST,
  MonaParser.INCLUDE,
  MonaParser.TREE_MODE,
]);

const DEFINITIONS = [syntax.PredicateContext, syntax.ConstantContext, syntax.IncludeContext];

function complaintFor(source: Source): Complaint {
  const usual = unexpected(source, (expected) => {
    if (expected.includes('NUMBER') || expected.length === 0) return 'a formula or term';
    return expected.includes('NAME') ? 'a name' : expected.includes('STRING') ? 'a file name in quotes' : undefined;
  });
  return (found, expected) =>
    found.type === MonaParser.OPEN_COMMENT
      ? new InputError('this comment is never closed', placeOf(source, found))
      : usual(found, expected);
}

class ProgramReader {
  readonly errors: InputError[] = [];
  readonly scope: Scope;
  private readonly variables: Variable[] = [];
  /** Parameters of predicates that have no restriction of their own. */
  private readonly parameters: Variable[] = [];
  private readonly conjuncts: Formula[] = [];
  private readonly assertions = new Set<Formula>();
  private readonly verifications: { title?: string; formula: Formula }[] = [];
  private readonly executions: Formula[] = [];
  private readonly defined: Predicate[] = [];
  private readonly defaults: (Predicate | undefined)[] = [];
  private positions: Pick<Program, 'allPositions' | 'lastPosition'> = {};
  private positionsPlace?: Place;
  private started = false;
  hasContent = false;

  constructor(
    private readonly main: Source,
    private readonly options: ProgramSettings,
    private readonly budget: Budget,
    private readonly wholeGuide?: Guide,
  ) {
    this.scope = new Scope(options.surroundings);
  }

  /** Reads on after a fault, unless that would report the uses of a name whose declaration failed. */
  read(chain: readonly Source[]): void {
    const source = chain.at(-1)!;
    const tokens = new Tokens(tokensOf(source.text), this.budget);
    const parser = prepared(new MonaParser(tokens), complaintFor(source));
    const reader: ExpressionReader = new ExpressionReader(source, this.scope, (path, pairs) => {
      const file = included(path.text!.slice(1, -1), reader.place(path), this.options.resolve);
      const stored = this.scope.trees?.imported(file, this.budget) ?? readDfa(file);
      // A property has no third value.
      if (this.scope.surroundings && 'statuses' in stored.automaton)
        stored.automaton.statuses.forEach((status, state, all) => (all[state] = status || -1));
      return importFormula(
        file.name,
        stored,
        reader.place(path),
        pairs.map(([name, actual]) => ({ name: name.text!, place: reader.place(name), actual })),
      );
    });
    while (tokens.LA(1) !== END_OF_FILE) {
      if (this.scope.trees && chain[0] === this.main && this.treeDeclaration(parser, tokens, reader)) continue;
      const first = tokens.LA(1);
      let declaration: syntax.DeclarationContext | undefined;
      try {
        declaration = parser.declaration();
        this.declaration(declaration, reader, chain);
      } catch (error) {
        const isSafe = !DECLARING.has(first) || declaration instanceof syntax.PredicateContext;
        if (!(error instanceof InputError) || !isSafe || this.errors.length + 1 >= MOST_ERRORS) throw error;
        this.errors.push(error);
        while (!declaration && tokens.LA(1) !== END_OF_FILE && tokens.LA(1) !== MonaParser.SEMICOLON) tokens.consume();
        if (!declaration) tokens.consume();
      }
      this.started = true;
      this.hasContent ||= !(declaration instanceof syntax.HeaderContext);
      tokens.forget();
    }
  }

  program(): MonaProgram {
    const { variables, conjuncts, verifications, executions, assertions } = this;
    for (const each of [...variables, ...this.scope.unrestricted]) {
      const restriction = this.defaults[each.order];
      if (restriction) each.restriction ??= call(restriction, [each]);
    }
    for (const parameter of this.parameters) parameter.argumentRestriction = this.defaults[parameter.order];
    const claims = conjuncts.filter((conjunct) => !assertions.has(conjunct));
    return {
      variables,
      formula: and(conjuncts),
      ...this.positions,
      positionsPlace: this.positionsPlace,
      verifications,
      executions,
      claims,
      assertions: [...assertions],
      exports: this.scope.exports,
      trees: this.scope.trees?.finish(variables, this.positions.allPositions),
      defined: this.defined,
      predicateNamed: (name) =>
        [this.scope.get(name)].find((declared) => typeof declared === 'object' && 'body' in declared),
    };
  }

  private treeDeclaration(parser: syntax.MonaParser, tokens: Tokens, reader: ExpressionReader): boolean {
    const [word, next] = [tokens.LT(1).text!, tokens.LT(2)];
    if (next.type !== MonaParser.NAME && next.text !== '[') return false;
    if (word !== 'tree') return this.scope.trees!.readDeclaration(word, parser, reader);
    const context = parser.treeDeclaration();
    for (const each of this.globals(context, 2, reader))
      this.scope.trees!.makeTyped(each, reader.place(context._keyword));
    return (this.hasContent = true);
  }

  private declaration(context: syntax.DeclarationContext, reader: ExpressionReader, chain: readonly Source[]): void {
    const isDefinition = chain[0] === this.options.definitions;
    if (isDefinition && !DEFINITIONS.some((kind) => context instanceof kind))
      throw new InputError('only a `pred`, `macro`, `const` or `include` can stand here', reader.place(context.start));
    if (this.options.afterwards?.includes(chain[0]) && context.start.startIndex > 0)
      throw new InputError('only one formula can stand here', reader.place(context.start), 'join them with `&`');
    if (context instanceof syntax.HeaderContext) this.header(context._logic, reader);
    else if (context instanceof syntax.VariablesContext) this.globals(context, orderOf(context._keyword), reader);
    else if (context instanceof syntax.PredicateContext) {
      const predicate = declarePredicate(context, this.scope, reader, this.parameters);
      if (isDefinition && !predicate.macro) this.defined.push(predicate);
    } else if (context instanceof syntax.ConstantContext) this.constant(context, reader);
    else if (context instanceof syntax.DefaultWhereContext) {
      const order = orderOf(context._keyword);
      if (this.scope.surroundings)
        throw new InputError(
          'a formula about a design cannot have a default restriction',
          reader.place(context._keyword),
        );
      if (this.defaults[order])
        throw new InputError(`\`${context._keyword.text}\` is given twice`, reader.place(context._keyword));
      this.setDefault(context._name.text!, order, (parameter) =>
        this.scope.nested([parameter.name], () => {
          this.scope.declare(parameter.name, parameter);
          const read = (): Formula => reader.formula(context._body);
          return this.scope.trees?.readDefault(parameter, read, reader.place(context._name)) ?? read();
        }),
      );
    } else if (context instanceof syntax.PositionsContext) {
      const named = reader.variable(context._name);
      const order = context._keyword.type === MonaParser.ALLPOS ? 2 : 1;
      if (order === 1 && this.scope.trees)
        throw new InputError('a tree has no last position', reader.place(context._keyword), 'use `allpos`');
      if (named.order !== order)
        throw new InputError(
          `type mismatch: \`${context._keyword.text}\` takes a \`var${order}\``,
          reader.place(context._name),
        );
      this.positions = { ...this.positions, [order === 2 ? 'allPositions' : 'lastPosition']: named };
      this.positionsPlace = reader.place(context._keyword);
    } else if (context instanceof syntax.IncludeContext) {
      this.read([
        ...chain,
        included(context._path.text!.slice(1, -1), reader.place(context._path), this.options.resolve, chain),
      ]);
    } else if (context instanceof syntax.VerifyContext) {
      this.verifications.push({ title: context._title?.text!.slice(1, -1), formula: reader.formula(context._body) });
    } else this.statement(context as syntax.FormulaContext, reader);
  }

  private constant({ _name: name, _body: body }: syntax.ConstantContext, reader: ExpressionReader): void {
    const { trees } = this.scope;
    if (trees) trees.isInConstant = true;
    reader.declare(name, constantOf(reader.value(body)));
    if (trees) trees.isInConstant = false;
  }

  private statement({ _keyword: keyword, _body: body }: syntax.FormulaContext, reader: ExpressionReader): void {
    const formula = reader.formula(body);
    if (!keyword) this.conjuncts.push(formula);
    else if (keyword.type === MonaParser.EXECUTE) this.executions.push(formula);
    else this.assert(formula);
  }

  private assert(formula: Formula): void {
    const assertion: Formula = { kind: 'restrict', operand: formula };
    this.conjuncts.push(assertion);
    this.assertions.add(assertion);
  }

  private header(mode: Token, reader: ExpressionReader): void {
    if (this.started) throw new InputError(`\`${mode.text}\` must come first`, reader.place(mode));
    if (mode.type === MonaParser.TREE_MODE) {
      if (!this.options.treeMode)
        throw new InputError(
          `tree mode (\`${mode.text}\`) cannot be used here`,
          reader.place(mode),
          '`elgot solve` decides it',
        );
      this.scope.trees = new this.options.treeMode(this.scope, this.wholeGuide);
    }
    if (mode.text!.startsWith('ws')) return;
    const { trees } = this.scope;
    const isLast = this.options.lastPositionStrings && !trees;
    const bound = variable('$', isLast ? 1 : 2);
    this.scope.declare('$', bound);
    this.variables.push(bound);
    if (isLast) {
      bound.restriction = TRUE;
      this.positions = { lastPosition: bound };
      this.setDefault('p', 1, (position) => atMost(position, bound));
      this.setDefault('P', 2, (set) => ({
        kind: 'subset',
        left: set,
        right: { kind: 'set', elements: [{ from: number(0), to: bound }] },
      }));
    } else {
      const gap = { ...variable('p', 1), restriction: TRUE };
      bound.restriction =
        trees?.isPrefixClosed(bound) ?? not(exists([gap], and([not(member(gap, bound)), member(plus(gap, 1), bound)])));
      this.positions = { allPositions: bound };
      this.setDefault('p', 1, (position) => member(position, bound));
      this.setDefault('P', 2, (set) => ({ kind: 'subset', left: set, right: bound }));
    }
  }

  private setDefault(name: string, order: Order, body: (parameter: Variable) => Formula): void {
    const parameter = variable(name, order);
    this.defaults[order] = {
      name: `default_where${order}`,
      parameters: [parameter],
      body: body(parameter),
      macro: true,
    };
  }

  /** Declaring what the surroundings provide, with the right order, only repeats it. */
  private globals(
    { _scope: list, _binders: binders }: syntax.VariablesContext | syntax.TreeDeclarationContext,
    order: Order,
    reader: ExpressionReader,
  ): Variable[] {
    const universes = reader.universes(list);
    return binders.flatMap((binder) => {
      const provided = this.scope.surroundings?.lookUp(binder._name.text!, reader.place(binder._name));
      if (provided?.order === order && !binder._restriction) return [];
      if (provided) throw new InputError(`\`${binder._name.text}\` is given by the design`, reader.place(binder._name));
      reader.declare(binder._name, 0);
      const declared = reader.bind(
        [binder],
        () => order,
        () => universes,
      );
      const guard = reader.guarded(declared, TRUE);
      this.variables.push(...declared);
      if (guard !== TRUE) this.assert(guard);
      return declared;
    });
  }
}

export function readMona(source: Source, options: ProgramSettings, budget: Budget, wholeGuide?: Guide): MonaProgram {
  const reader = new ProgramReader(source, options, budget, wholeGuide);
  try {
    for (const each of [source, ...(options.afterwards ?? [])]) reader.read([each]);
    if (options.definitions) reader.read([options.definitions]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reader.errors.push(error);
  }
  const [first, ...others] = reader.errors;
  first?.others.push(...others);
  if (first) throw first;
  const declarations = reader.scope.trees?.declarations;
  if (declarations?.wasUsedEarly) return readMona(source, options, budget, declarations.guide);
  const program = reader.program();
  if (!reader.hasContent) throw new InputError('there is no formula here', { source, offset: 0 });
  return program;
}
