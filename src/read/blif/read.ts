// BLIF and BLIF-MV files: which statements belong to which model.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention, placeOfWord, type Place, type Resolver, type Source } from '../../base/source.js';
import type { Design } from '../../circuit/design.js';
import { Model, modelNameOf, parameterSpelling, type Table } from '../../circuit/model.js';
import { isTotal } from '../../circuit/relation.js';
import { included } from '../include.js';
import { asSubcircuit, cellUsesIn, type CellUse } from './cell-uses.js';
import { Definitions, type Draft } from './definitions.js';
import { isMultiValued, isNamedMultiValued } from './dialect.js';
import { BlifLexer } from './generated/BlifLexer.js';

import { statementsOf, type Directive } from './statements.js';

interface OpenDraft extends Draft {
  /** The part being read, if it is external don't-cares or a state table. */
  part?: '.exdc' | '.start_kiss';
  stateTable?: Directive[];
  dontCares?: Directive[];
}

class Collector {
  readonly drafts: OpenDraft[] = [];
  readonly multiValued = new Set<Source>();
  root?: OpenDraft;
  private readonly libraries = new Set<string>();

  constructor(
    private readonly resolve: Resolver,
    private readonly budget: Budget,
  ) {}

  /** A file without models of its own adds its statements to `current`, the model that includes it. */
  collect(chain: readonly Source[], current?: OpenDraft): void {
    const source = chain.at(-1)!;
    const statements = statementsOf(source, this.budget);
    const isFragment = current && !statements.some(({ type }) => type === BlifLexer.MODEL);
    if (!isFragment) this.libraries.add(source.name);
    if (isMultiValued(statements, source.name) || (isFragment && this.multiValued.has(chain.at(-2)!)))
      this.multiValued.add(source);
    let ended = false;
    for (const statement of statements) {
      const { type, words } = statement;
      if (type === BlifLexer.INCLUDE) this.include(statement, chain, current);
      else if (type === BlifLexer.MODEL) current = this.begin(words[0], statement);
      else if (type === BlifLexer.END) [current, ended] = [undefined, true];
      else if (!current && ended) throw new InputError(`\`${statement.keyword}\` stands outside any model`, statement);
      else this.add((current ??= this.begin(undefined, statement)), statement);
    }
  }

  private begin(name: string | undefined, place: Place): OpenDraft {
    const draft = { name: name ?? modelNameOf(place.source), place, statements: [] };
    this.drafts.push(draft);
    return draft;
  }

  private include(statement: Directive, chain: readonly Source[], current?: OpenDraft): void {
    if (statement.words.length === 0)
      throw new InputError(`\`${statement.keyword}\` needs the name of a file`, statement);
    const path = statement.words.join(' ').replace(/^"(.*)"$/, '$1');
    // Libraries may search each other, and each is read once.
    const isSearch = statement.keyword === '.search';
    const source = included(path, placeOfWord(statement, path), this.resolve, isSearch ? [] : chain);
    if (!this.libraries.has(source.name)) this.collect([...chain, source], isSearch ? undefined : current);
  }

  private add(draft: OpenDraft, statement: Directive): void {
    const { type, keyword } = statement;
    if (draft.part === '.exdc') return void draft.dontCares!.push(statement);
    // A KISS file is a table and no more.
    if (keyword === '.start_kiss' || (keyword === '.i' && !draft.part && draft.statements.length === 0))
      [draft.part, draft.stateTable] = ['.start_kiss', []];
    if (keyword === '.end_kiss' && draft.part) draft.part = undefined;
    else if (draft.part) draft.stateTable!.push(statement);
    else if (keyword === '.exdc') [draft.part, draft.dontCares] = [keyword, []];
    else if (type !== BlifLexer.ROOT) draft.statements.push(statement);
    else if (this.root && this.root !== draft)
      throw new InputError(`\`${this.root.name}\` is the root already`, statement);
    else this.root = draft;
  }
}

function sameText(one: Draft, other: Draft): boolean {
  const [first, second] = [one, other].map(({ statements, stateTable = [] }) =>
    JSON.stringify([...statements, ...stateTable].map(({ keyword, words, rows }) => [keyword, words, rows])),
  );
  return first === second;
}

/** A state table stands in for the latches if the model has no logic, and is otherwise left out. */
function withOneDescription(draft: Draft): Draft {
  const { statements, stateTable } = draft;
  if (!stateTable) return draft;
  if (statements.some(({ type }) => type === BlifLexer.NAMES || type === BlifLexer.SUBCKT))
    return { ...draft, stateTable: undefined };
  return { ...draft, statements: statements.filter(({ type }) => type !== BlifLexer.LATCH) };
}

/** Outside a `.mv` file, a `.names` that refuses inputs was probably meant as a cover. */
function partialNames(models: Iterable<Model>): string[] {
  return [...models].flatMap((model) => {
    const isSuspect = (table: Table): boolean =>
      'rows' in table.relation &&
      !isNamedMultiValued(table.source.name) &&
      table.source.text.startsWith('.names', table.offset);
    const table = model.tables.find((each) => isSuspect(each) && !isTotal(each, model));
    return table
      ? [
          `${table.source.name} is read as BLIF-MV, in which the \`.names\` on ${mention(table, table)} refuses the inputs that it does not list`,
        ]
      : [];
  });
}

function isBlackBox({ statements }: Draft): boolean {
  return statements.some(({ keyword }) => keyword === '.blackbox');
}

function boxOf({ place, inputs, outputs, names, domains }: Model, { cell, parameters }: CellUse): Model {
  const box = new Model(cell, place);
  for (const input of inputs) box.inputs.push(box.signal(names[input], domains[input]));
  for (const output of outputs) box.outputs.push(box.signal(names[output], domains[output]));
  const values = Array.from(parameters, ([name, value]) => [name, parameterSpelling(value)] as const);
  return Object.assign(box, { asBox: { module: cell, parameters: new Map(values) } });
}

/** It is read in two stages, as finding the cells that it uses may need Yosys. */
export class BlifFile {
  private readonly drafts = new Map<string, Draft>();
  private readonly multiValued: ReadonlySet<Source>;
  private readonly root: string;

  constructor(
    source: Source,
    resolve: Resolver,
    private readonly budget: Budget,
  ) {
    const collector = new Collector(resolve, budget);
    collector.collect([source]);
    const { drafts, multiValued } = collector;
    const root = collector.root ?? drafts.find(({ place }) => place.source === source) ?? drafts[0];
    if (!root) throw new InputError('there is no model in this file', { source, offset: 0 });
    [this.root, this.multiValued] = [root.name, multiValued];
    for (const draft of drafts) {
      const first = this.drafts.get(draft.name);
      if (first && !sameText(first, draft)) {
        throw new InputError(
          `the model \`${draft.name}\` is defined twice`,
          draft.place,
          `the first is on ${mention(first.place, draft.place)}`,
        );
      }
      if (!first) this.drafts.set(draft.name, withOneDescription(draft));
    }
  }

  /** The instances of what the file does not define, or only as a `.blackbox`, and those of `boxes`. */
  cellUses(boxes: ReadonlySet<string> = new Set()): CellUse[] {
    const defined = new Set([...this.drafts.values()].filter((draft) => !isBlackBox(draft)).map(({ name }) => name));
    const isCandidate = (cell: string): boolean => boxes.has(cell) || !defined.has(cell);
    return [...this.drafts.values()].flatMap(({ statements }) => cellUsesIn(statements, isCandidate));
  }

  /** `cells` has a model for some of the uses' keys. */
  design(cells: ReadonlyMap<string, Model>, boxes: ReadonlySet<string>): Design {
    const given = new Map<string, Model>();
    const byKey = new Map<string, Model | undefined>();
    const modelOf = (use: CellUse): Model | undefined => {
      const { cell, key } = use;
      const whole = boxes.has(cell) && this.drafts.has(cell) ? this.portsOf(cell) : cells.get(key);
      if (!whole) return undefined;
      const model = boxes.has(cell) ? boxOf(whole, use) : whole;
      let name = cell;
      if (given.has(name) || this.drafts.has(name)) name += `<${given.size}>`;
      return memoized(given, name, () => model.with({ name }));
    };
    const uses = new Map(this.cellUses(boxes).map((use) => [use.statement, use]));
    const drafts = Array.from(this.drafts, ([name, draft]) => {
      const counts = new Map<string, number>();
      const statements = draft.statements.map((statement) => {
        if (statement.keyword === '.gateinit' && cells.size > 0)
          throw new InputError('`.gateinit` is not supported with cells', statement);
        const use = uses.get(statement);
        const model = use && memoized(byKey, use.key, () => modelOf(use));
        if (!model) return statement;
        counts.set(use.cell, (counts.get(use.cell) ?? 0) + 1);
        return asSubcircuit(use, model, use.name ?? `${use.cell}_${counts.get(use.cell)}`);
      });
      // The body of a black box is never looked at.
      return [
        name,
        { ...draft, statements: boxes.has(name) && name !== this.root ? portLists(draft) : statements },
      ] as const;
    });
    const definitions = new Definitions(new Map(drafts), this.multiValued, this.budget, given);
    const { models, families } = definitions;
    const dontCares = new Map(
      drafts.flatMap(([name, draft]) => (draft.dontCares ? [[name, () => definitions.dontCaresOf(draft)]] : [])),
    );
    const warnings = partialNames([...models.values()].filter(({ name }) => !given.has(name)));
    return { models, families, root: this.root, warnings, dontCares, needsFlattening: given.size > 0 };
  }

  private portsOf(name: string): Model {
    const draft = this.drafts.get(name)!;
    const outline = { ...draft, stateTable: undefined, statements: portLists(draft) };
    return new Definitions(new Map([[name, outline]]), this.multiValued, this.budget).models.get(name)!;
  }
}

function portLists({ statements }: Draft): Directive[] {
  return statements.filter(({ type }) => [BlifLexer.INPUTS, BlifLexer.OUTPUTS, BlifLexer.MV].includes(type));
}
