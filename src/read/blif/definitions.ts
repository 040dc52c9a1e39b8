import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { placeOfWord, type Place, type Source } from '../../base/source.js';
import { checkedModels } from '../../circuit/check.js';
import { memberOf } from '../../circuit/expand.js';
import type { Family } from '../../circuit/family.js';
import { flatten } from '../../circuit/flatten.js';
import { BOOLEAN, Model, type Domain } from '../../circuit/model.js';
import { readFamily, type Neighbours } from './family.js';
import { BlifLexer } from './generated/BlifLexer.js';
import { bitConnections, widthOfUse } from './inner-family.js';
import { addStateTable } from './kiss.js';
import { ModelReader, readDomains } from './model.js';
import { addClockPorts, clocksIn, inferPorts, listsPorts } from './ports.js';
import type { IndexNames } from './references.js';
import { subcircuitOf, type Directive } from './statements.js';
import { TableReader } from './table.js';

/** The statements of one model. */
export interface Draft {
  readonly name: string;
  readonly place: Place;
  readonly statements: Directive[];
  readonly stateTable?: readonly Directive[];
  /** What follows `.exdc`. */
  readonly dontCares?: readonly Directive[];
}

/** Turns drafts into models and families. A family is read only after the cells that it uses. */
export class Definitions implements Neighbours {
  readonly models = new Map<string, Model>();
  readonly families = new Map<string, Family>();
  private readonly reading = new Set<string>();
  private readonly tables: TableReader;

  constructor(
    private readonly drafts: ReadonlyMap<string, Draft>,
    private readonly multiValued: ReadonlySet<Source>,
    private readonly budget: Budget,
    cells: ReadonlyMap<string, Model> = new Map(),
  ) {
    for (const [name, cell] of cells) this.models.set(name, cell);
    this.tables = new TableReader(budget);
    for (const name of drafts.keys()) this.define(name);
  }

  family(name: string, user: Place): Family | undefined {
    if (this.reading.has(name))
      throw new InputError(
        `the model \`${name}\` is recursive: ${[...[...this.reading].slice([...this.reading].indexOf(name)), name].join(' -> ')}`,
        user,
      );
    this.define(name);
    return this.families.get(name);
  }

  flatModel(
    place: Place,
    statements: readonly Directive[],
    names: IndexNames,
    domainOf: (name: string) => Domain,
  ): { model: Model; named: number } {
    const written = this.model(
      { name: [...this.reading].at(-1)!, place, statements: [...statements] },
      names,
      domainOf,
    );

    return { model: flatten(this, checkedModels(this, written, false), this.budget), named: written.names.length };
  }

  dontCaresOf({ name, place, dontCares = [] }: Draft): Model {
    const model = this.model({ name, place: dontCares[0] ?? place, statements: [...dontCares] }, {}, () => BOOLEAN);
    checkedModels(this, model);
    return model;
  }

  private define(name: string): void {
    const draft = this.drafts.get(name);
    if (!draft || this.models.has(name) || this.families.has(name)) return;
    this.reading.add(name);
    if (draft.statements.some(({ type }) => type === BlifLexer.PARAMETER))
      this.families.set(name, readFamily(name, draft.place, draft.statements, this));
    else {
      const domains = readDomains(draft.statements);
      const model = this.model(draft, {}, (signal) => domains.get(signal) ?? BOOLEAN);
      this.completePorts(model, draft);
      this.models.set(name, model);
    }
    this.reading.delete(name);
  }

  private completePorts(model: Model, { name, statements, stateTable }: Draft): void {
    // In BLIF-MV, a model without port lists is a closed system.
    if (this.multiValued.size === 0 && !stateTable && !listsPorts(statements)) inferPorts(model, this.models);
    // A clock that nothing uses or connects would only keep the design from being compared with one that lacks it.
    const clocks = clocksIn(statements).filter((clock) => model.signals.has(clock) || this.hasInstance(name));
    addClockPorts(model, clocks, this.models);
  }

  private hasInstance(name: string): boolean {
    return [...this.drafts.values()].some(({ statements }) =>
      statements.some(({ type, words }) => type === BlifLexer.SUBCKT && words[0] === name),
    );
  }

  private model(
    { name, place, statements, stateTable }: Draft,
    names: IndexNames,
    domainOf: (name: string) => Domain,
  ): Model {
    const model = new Model(name, place);

    const resolved = statements.map((statement) =>
      statement.type === BlifLexer.SUBCKT ? this.withMember(statement, names) : statement,
    );
    new ModelReader(model, this.tables, (statement) => this.multiValued.has(statement.source), domainOf).read(resolved);
    if (stateTable) addStateTable(model, stateTable);
    return model;
  }

  /** An instance of a family at a constant width is one of an ordinary model, made here. */
  private withMember(statement: Directive, names: IndexNames): Directive {
    const subcircuit = subcircuitOf(statement);
    const family = this.family(subcircuit.model, placeOfWord(statement, subcircuit.model));
    if (!family) return statement;
    const width = widthOfUse(family, subcircuit, names, statement).offset;
    const name = `${family.name}<${width}>`;
    memoized(this.models, name, () => Object.assign(memberOf(family, width, this.budget, statement), { name }));
    return {
      ...statement,
      words: [
        name,
        ...(subcircuit.name ? [subcircuit.name] : []),
        ...bitConnections(family, width, subcircuit, names, statement),
      ],
    };
  }
}
