// Modules, their instances, and generate constructs.

import { memoized, range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { HIGH, LOW } from '../../hardware/gates.js';
import { Irregular } from '../../widths/cases.js';
import { fixed, isFixed, keyOf, NOUGHT, UNIT, type Linear } from '../../widths/linear.js';
import { widthOf, type Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { Piece } from '../verilog/parser.js';
import { nameOf } from '../verilog/tokens.js';
import type { Unit, Units } from '../verilog/units.js';
import { compared } from './comparisons.js';
import { declareAll, declarePorts, declareVariable, importAll } from './declarations.js';
import type { Primitives } from '../../hardware/primitive.js';
import type { ParameterizedDesign } from './design.js';
import type { Elaboration } from './elaboration.js';
import { addPrimitive } from './primitives.js';
import { joinedSize, type Evaluator } from './expressions.js';
import { iterate } from './loops.js';
import { addProcess, blockIn, commit, commitStarts } from './processes.js';
import { LexicalScope, product, type Declared } from './scope.js';
import { targetsOf, type Path } from './selects.js';
import { declare, declared, declareParameter, dimensionOf, overrideBy, typeOfWidth, type Override } from './types.js';
import { INTEGER, isLinear, type Value } from './values.js';

type Expression = syntax.ExpressionContext;

/** A scope of a module, with its name apart from the turn of a generate loop around it. */
interface Region {
  readonly scope: LexicalScope;
  readonly bank: string;
}

/** A module whose names are declared, and whose ports can be connected. */
export interface Opened {
  readonly ports: ReadonlyMap<string, Declared | Irregular>;
  fill(): void;
}

const MOST_DEPTH = 200;
const SINGLE_BIT = { dimensions: [], unpacked: 0, isSigned: false };
const parsed = new WeakMap<Unit, { piece: Piece; items: syntax.ItemContext[] }>();

function flattened(items: readonly syntax.ItemContext[]): syntax.ItemContext[] {
  return items.flatMap((item) => (item instanceof syntax.RegionContext ? flattened(item._items) : [item]));
}

export class Modules {
  private readonly units: Units;
  private readonly primitives: Primitives;
  private outside?: LexicalScope;
  private depth = 0;

  constructor(
    { units, top, primitives }: ParameterizedDesign,
    private readonly elaboration: Elaboration,
  ) {
    [this.units, this.primitives] = [units, primitives];
    for (const unit of units.treeOf([top]).filter(({ kind }) => kind === 'other')) {
      const { piece, items } = this.syntaxOf(unit);
      const scope = (this.outside = new LexicalScope(piece, '', this.outside));
      for (const item of items) {
        const inner = item instanceof syntax.PackageContext ? scope.inner() : scope;
        if (item instanceof syntax.PackageContext) elaboration.packages.set(scope.nameOf(item._name), inner);
        this.declareIn(item instanceof syntax.PackageContext ? item._items : [item], inner);
      }
    }
  }

  /** `overrides` are by name, or by position as a number. */
  open(unit: Unit, path: string, bank: string, overrides: ReadonlyMap<string | number, Override>): Opened {
    const { piece, items } = this.syntaxOf(unit);
    const module = items[0] as syntax.ModuleContext;
    const scope = new LexicalScope(piece, path, this.outside);
    const evaluator = this.evaluatorIn(scope);
    const unused = new Set(overrides.keys());
    let count = 0;
    const overrideOf = (name: string): Override | undefined => {
      const key = overrides.has(name) ? name : count;
      count++;
      unused.delete(key);
      return overrides.get(key);
    };
    for (const each of module._imports) importAll(each, evaluator);
    let [type, isLocal] = [undefined as syntax.DataTypeContext | undefined, false];
    for (const { _keyword: keyword, _type: own, _name: name } of module._parameters) {
      if (keyword || !type || own._named || own._sign || own._dimensions.length > 0) type = own;
      isLocal = keyword ? keyword.text === 'localparam' : isLocal;
      declareParameter(type, name, evaluator, isLocal ? undefined : overrideOf(scope.nameOf(name._name)));
    }
    declarePorts(module._ports, evaluator, false);
    const initializers = this.declareIn(module._items, scope, module._parameters.length > 0 ? undefined : overrideOf);
    for (const key of unused)
      throw scope.error(`\`${module._name.text}\` has no parameter \`${key}\` that can be set`, module);
    const ports = module._ports.map(({ _name: { _name: name, _value: value } }): [string, Declared | Irregular] => {
      const port = scope.entities.get(scope.nameOf(name));
      if (port instanceof Irregular) return [scope.nameOf(name), port];
      if (!port || !('kind' in port) || !/^(in|out)put$/.test(port.direction ?? ''))
        throw scope.error(`the port \`${name.text}\` is neither an input nor an output`, name);
      if (value) initializers.push(() => this.initialize(port, value, false, scope));
      return [scope.nameOf(name), port];
    });
    return { ports: new Map(ports), fill: () => this.fill(module._items, { scope, bank }, initializers) };
  }

  private syntaxOf(unit: Unit): { piece: Piece; items: syntax.ItemContext[] } {
    return memoized(parsed, unit, () => {
      const piece = new Piece(
        unit.tokens.filter(({ kind }) => kind !== 'directive'),
        this.elaboration.vectors.gates.budget,
      );
      return { piece, items: piece.tokens.length > 0 ? piece.parser.unit()._items : [] };
    });
  }

  private evaluatorIn(scope: LexicalScope): Evaluator {
    return blockIn(scope, this.elaboration).evaluator;
  }

  /** Declarations come first, as a name may be used above its own. Returns what their `=` does. */
  private declareIn(
    items: readonly syntax.ItemContext[],
    scope: LexicalScope,
    overrideOf?: (name: string) => Override | undefined,
  ): (() => void)[] {
    const all = flattened(items);
    for (const item of all)
      if (item instanceof syntax.FunctionContext)
        scope.entities.set(scope.nameOf(item._name), { definition: item, scope });
    return all.flatMap((item) => {
      if (!(item instanceof syntax.DeclaredContext)) return [];
      const isNet = /^(wire|tri|uwire)$/.test((item._inner as syntax.VariablesContext)._net?.start.text ?? '');
      const declaredHere = declareAll(item._inner, this.evaluatorIn(scope), { overrideOf });
      return declaredHere.flatMap(({ variable, value }) =>
        value ? [() => this.initialize(variable, value, isNet, scope)] : [],
      );
    });
  }

  private initialize(variable: Declared, value: Expression, isNet: boolean, scope: LexicalScope): void {
    const block = blockIn(scope, this.elaboration);
    this.elaboration.vectors.buses.place = variable.place;
    this.guarded(value, scope, [variable], () => {
      block.frame.now.set(
        variable,
        block.evaluator.assigned(value, { width: variable.width, isSigned: variable.type.isSigned }),
      );
      if (isNet) commit(block, variable.place);
      else commitStarts(block);
    });
  }

  private fill(
    items: readonly syntax.ItemContext[],
    region: Region,
    initializers = this.declareIn(items, region.scope),
  ): void {
    const all = flattened(items);
    for (const item of all) this.declareImplicitNets(item, region.scope);
    for (const initialize of initializers) initialize();
    for (const item of all) this.guarded(item, region.scope, [], () => this.add(item, region));
  }

  /** What is irregular is left out. That matters only if one of the names that it mentions then lacks a driver. */
  private guarded(
    item: syntax.ItemContext | Expression,
    scope: LexicalScope,
    targets: readonly Declared[],
    action: () => void,
  ): void {
    const { elaboration } = this;
    const { drives, hardware, vectors } = elaboration;
    const count = drives.length;
    try {
      action();
    } catch (error) {
      if (!(error instanceof Irregular)) throw error;
      error.place ??= vectors.buses.place ?? scope.placeOf(item);
      if (hardware) throw new InputError(error.cause, error.place);
      drives.length = count;
      const tokens = scope.piece.tokensOf(item);
      const isWide = tokens.some(({ text }) => text === '.*');
      const mentioned = isWide ? elaboration.signals : tokens.map((token) => scope.find(nameOf(token)));
      for (const entity of [...targets, ...mentioned])
        if (entity && 'kind' in entity && !entity.isFree) entity.blame ??= error;
      if (
        tokens.some(
          (token) =>
            /^(assert|assume|restrict)$/.test(token.text) ||
            this.units.byName.has(nameOf(token)) ||
            this.primitives.has(token.text),
        )
      )
        elaboration.lostAssertion ??= error;
    }
  }

  private declareImplicitNets(item: syntax.ItemContext, scope: LexicalScope): void {
    const connected =
      item instanceof syntax.InstantiationContext || item instanceof syntax.GatesContext ? item._instances : [];
    const targets = [
      ...(item instanceof syntax.ContinuousContext ? item._assignments.map(({ _left: left }) => left) : []),
      ...connected.flatMap(({ _connections: connections }) => connections.flatMap(({ _value: value }) => value ?? [])),
    ];
    for (const { name, packageName, selectors } of targets.flatMap((target) => targetsOf(target) ?? []))
      if (!packageName && selectors.length === 0 && !scope.find(scope.nameOf(name)))
        declareVariable({ _name: name, _dimensions: [] }, () => SINGLE_BIT, this.evaluatorIn(scope));
  }

  private add(item: syntax.ItemContext, region: Region): void {
    const { elaboration } = this;
    const { scope, bank } = region;
    const place = (elaboration.vectors.buses.place = scope.placeOf(item));
    const evaluator = this.evaluatorIn(scope);
    elaboration.vectors.gates.budget.spend(50);
    if (item instanceof syntax.ContinuousContext) {
      for (const assignment of item._assignments) {
        const block = blockIn(scope, elaboration);
        block.assignment(assignment);
        commit(block, place);
      }
    } else if (item instanceof syntax.ProcessContext) addProcess(item, scope, bank, elaboration);
    else if (item instanceof syntax.ClaimedContext) blockIn(scope, elaboration).assertion(item._inner);
    else if (item instanceof syntax.GenerateBlockContext) this.generate(item, region);
    else if (item instanceof syntax.GenerateIfContext) {
      const condition = evaluator.truth(item._condition);
      if (condition > HIGH) throw scope.error('this must be a constant', item._condition);
      this.generate(condition === LOW ? item._whenFalse : item._whenTrue, region);
    } else if (item instanceof syntax.GenerateCaseContext) {
      const size = joinedSize(
        ...[item._subject, ...item._arms.flatMap(({ _values: values }) => values)].map((each) =>
          evaluator.sizeOf(each),
        ),
      );
      const isChosen = ({ _values: values }: syntax.GenerateArmContext): boolean =>
        values.some((value) => compared(item._subject, 'case', value, evaluator, size) === HIGH);
      this.generate(
        (item._arms.find(isChosen) ?? item._arms.find(({ _values: values }) => values.length === 0))?._body,
        region,
      );
    } else if (item instanceof syntax.GenerateForContext) {
      const each = (_: unknown, value: Value, lane?: number): void =>
        this.generate(item._body, region, { header: item._header, value, lane });
      blockIn(scope, elaboration).loop(item._header, each, false);
    } else if (item instanceof syntax.GatesContext)
      for (const instance of item._instances) this.addGate(item._gate.text!, instance, scope);
    else if (item instanceof syntax.InstantiationContext)
      for (const instance of item._instances) this.addInstances(item, instance, region);
    else if (item instanceof syntax.ElaborationTaskContext && /^\$(error|fatal)$/.test(item._callee.text!))
      throw scope.error(`the design calls \`${item._callee.text}\``, item);
  }

  private generate(
    body: syntax.ItemContext | undefined,
    outer: Region,
    turn?: { header: syntax.LoopHeaderContext; value: Value; lane?: number },
  ): void {
    if (!body) return;
    const isBlock = body instanceof syntax.GenerateBlockContext;
    const label = isBlock && body._label ? outer.scope.nameOf(body._label) : `genblk${body.start.tokenIndex}`;
    const index = turn ? `[${isLinear(turn.value) ? keyOf(turn.value) : turn.value}]` : '';
    const scope = outer.scope.inner(label + index);
    if (turn) {
      const [naming, evaluator] = [{ _name: turn.header._counter }, this.evaluatorIn(scope)];
      declare(naming, evaluator, () =>
        declared(naming, typeOfWidth(INTEGER.width, true), 'constant', () => turn.value, evaluator),
      );
    }
    this.fill(isBlock ? body._items : [body], {
      scope,
      bank: `${outer.bank}${label}${turn?.lane === undefined ? index : `[${turn.lane}]`}.`,
    });
  }

  private addGate(
    gate: string,
    { _range: array, _connections: connections }: syntax.InstanceContext,
    scope: LexicalScope,
  ): void {
    const { vectors } = this.elaboration;
    const evaluator = this.evaluatorIn(scope);
    const width = array ? dimensionOf(array, evaluator).size : UNIT;
    const split = gate === 'not' || gate === 'buf' ? -1 : 1;
    const terminals = connections.map(({ _value: value }) => value);
    const inputs = terminals
      .slice(split)
      .map((terminal) => evaluator.vector(terminal))
      .map((vector) => vectors.resized(vector, width, isFixed(widthOf(vector)) && widthOf(vector).constant === 1));
    const kind = /^(xn?or|n?or)$/.test(gate) ? (gate[0] === 'x' ? 'xor' : 'or') : 'and';
    const result = vectors.bitwise(
      inputs,
      (bits) => bits.reduce((one, other) => vectors.gates[kind](one, other)) ^ Number(/^x?n/.test(gate)),
    );
    for (const terminal of terminals.slice(0, split))
      this.connectOutput(targetsOf(terminal), terminal, scope, (_, size) => vectors.resized(result, size, false));
  }

  private connectOutput(
    paths: readonly Path[] | undefined,
    at: Expression | syntax.InstanceContext,
    scope: LexicalScope,
    valueOf: (old: () => Vector, width: Linear) => Vector,
  ): void {
    if (!paths) throw scope.error('an output must be connected to wires', at);
    const { values, vectors } = this.elaboration;
    const block = blockIn(scope, this.elaboration);
    const targets = paths.map((path) => block.evaluator.selection(path));
    const old = (): Vector =>
      vectors.joined(
        ...targets.map((target) => values.vector(block.evaluator.read(target).value, target.width)).reverse(),
      );
    block.write(targets, ({ width }) => valueOf(old, width));
    commit(block, scope.placeOf(at));
  }

  private addInstances(item: syntax.InstantiationContext, instance: syntax.InstanceContext, region: Region): void {
    const { scope } = region;
    const primitive = this.primitives.get(scope.nameOf(item._definition));
    if (primitive) {
      for (const { terminal, bits } of addPrimitive(primitive, instance, this.evaluatorIn(scope)))
        this.connectOutput(targetsOf(terminal), terminal, scope, (_, width) =>
          this.elaboration.vectors.resized(bits, width, false),
        );
      return;
    }
    if (!instance._range) return this.addInstance(item, instance, region);
    const { size: count } = dimensionOf(instance._range, this.evaluatorIn(scope));
    const each = (index: Linear, lane?: number): void => this.addInstance(item, instance, region, { index, lane });
    if (isFixed(count)) return range(count.constant).forEach((index) => each(fixed(index)));
    if (this.elaboration.widths.turns)
      throw new Irregular('an array of instances whose length varies stands in a loop');
    iterate(
      `${scope.path} ${instance.start.tokenIndex}`,
      { first: NOUGHT, step: 1, count },
      { each, together: (all) => all(), isOrdered: false },
      this.elaboration,
    );
  }

  /** In an array, `element` counts from the right, and takes its share of each connection that is wider than its port. */
  private addInstance(
    item: syntax.InstantiationContext,
    instance: syntax.InstanceContext,
    { scope, bank }: Region,
    element?: { index: Linear; lane?: number },
  ): void {
    const { elaboration } = this;
    const { vectors, values, widths, hardware } = elaboration;
    const evaluator = this.evaluatorIn(scope);
    const unit = this.units.byName.get(scope.nameOf(item._definition));
    if (!unit || !instance._name || item._single)
      throw scope.error(`the module \`${item._definition.text}\` is not defined, or not instantiated as one`, item);
    if (this.depth > MOST_DEPTH) throw scope.error('instances are nested too deeply', item);
    const overrides = item._overrides.flatMap(({ _formal: formal, _value: value }, index) =>
      value ? [[formal ? scope.nameOf(formal) : index, overrideBy(value, evaluator)] as const] : [],
    );
    const name = scope.nameOf(instance._name);
    const suffix = element ? `[${isFixed(element.index) ? element.index.constant : keyOf(element.index)}]` : '';
    const { ports, fill } = this.open(
      unit,
      `${scope.path}${name}${suffix}.`,
      `${bank}${name}${element?.lane === undefined ? suffix : `[${element.lane}]`}.`,
      new Map(overrides),
    );
    const { _connections: connections } = instance;
    const stray = connections.find(({ _formal: formal, _value: value }, index) =>
      formal ? !ports.has(scope.nameOf(formal)) : value && index >= ports.size,
    );
    if (stray) throw scope.error(`\`${item._definition.text}\` has no such port`, stray);
    if (connections.some(({ _wildcard: wildcard }) => wildcard))
      throw scope.error('`.*` is not supported for all widths', instance);
    [...ports].forEach(([portName, port], index) => {
      const connection = connections.find(({ _formal: formal }, at) =>
        formal ? scope.nameOf(formal) === portName : at === index,
      );
      const expression = connection?._value;
      const paths = expression
        ? targetsOf(expression)
        : connection?._formal && !connection._opening
          ? [{ name: connection._formal, selectors: [] }]
          : undefined;
      if (!expression && !paths) return;
      const shareOf = (whole: Linear, { width }: Declared): Linear | undefined =>
        element && !widths.isEqual(whole, width) ? product(element.index, width) : undefined;
      const connect = (): void => {
        if (port instanceof Irregular) throw port;
        if (port.direction === 'output') {
          const own = values.vector(port.value, port.width);
          return this.connectOutput(paths, instance, scope, (old, width) => {
            const offset = shareOf(width, port);
            return offset ? vectors.withPart(old(), offset, own) : vectors.resized(own, width, port.type.isSigned);
          });
        }
        // As in the other reader, the expression keeps its own width.
        const given = expression ? evaluator.alone(expression) : evaluator.read(evaluator.selection(paths![0]));
        const offset = shareOf(given.width, port);
        const fills = expression instanceof syntax.NumberContext && expression._value.text!.startsWith("'");
        const value = fills
          ? evaluator.assigned(expression, { width: port.width, isSigned: false })
          : offset
            ? vectors.slice(values.vector(given.value, given.width), offset, port.width)
            : values.extended(given, port.width, given.isSigned);
        if (hardware) elaboration.driveAll(port.value as Vector, values.vector(value, port.width), port.place);
        else Object.assign(port, { kind: 'constant', value: values.vector(value, port.width) });
      };
      vectors.buses.place = scope.placeOf(connection!);
      this.guarded(connection!, scope, port instanceof Irregular ? [] : [port], connect);
    });
    this.depth++;
    try {
      fill();
    } finally {
      this.depth--;
    }
  }
}
