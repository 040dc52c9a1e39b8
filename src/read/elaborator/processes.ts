// `always` and `initial` blocks, and continuous assignments, which are blocks of one statement.

import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { cofactor } from '../../hardware/cofactor.js';
import { HIGH, LOW, X, type Net } from '../../hardware/gates.js';
import type { Hardware, Trigger } from '../../hardware/hardware.js';
import { driveOrLatch } from '../../hardware/latches.js';
import { Irregular } from '../../widths/cases.js';
import { NOUGHT } from '../../widths/linear.js';
import { widthOf, type Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { placeOf } from '../verilog/tokens.js';
import { declareVariable } from './declarations.js';
import type { Elaboration } from './elaboration.js';
import type { Declared, Frame, LexicalScope } from './scope.js';
import { targetsOf } from './selects.js';
import { Block, newFrame, type Surroundings } from './statements.js';
import { StaticVariables } from './statics.js';
import { typeOfWidth } from './types.js';
import { isLinear, type Value } from './values.js';

/** An asynchronous set or reset, and what the block does while it is active. */
interface Control {
  readonly condition: Net;
  readonly body: syntax.StatementContext;
}

function resultsOf({ now, later }: Frame): [Declared, Value][] {
  return [...new Map([...now, ...later])].filter(([{ kind }]) => kind !== 'local');
}

export function blockIn(scope: LexicalScope, elaboration: Elaboration): Block {
  return new Block(elaboration, scope, newFrame());
}

/** Drives the bits that a combinational block has assigned. */
export function commit({ elaboration, frame }: Block, place: Place): void {
  for (const [variable, value] of resultsOf(frame))
    elaboration.settle(variable, value, (storage, vector) => elaboration.driveAll(storage, vector, place));
}

/** A bit that some path through the block leaves as it was is a latch. */
function commitWithLatches({ elaboration, frame }: Block, hardware: Hardware, place: Place): void {
  for (const [variable, value] of resultsOf(frame))
    elaboration.settle(variable, value, (storage, vector) =>
      elaboration.forChanges(storage, [vector], ([wire, net]) => driveOrLatch(hardware, wire, net, place)),
    );
}

export function commitStarts({ elaboration, frame }: Block): void {
  const { vectors, values } = elaboration;
  for (const [variable, value] of resultsOf(frame)) {
    if (typeof value === 'object' && !Array.isArray(value))
      variable.blame ??= value instanceof Irregular ? value : new Irregular('the parameter is a start value');
    else {
      const earlier = variable.start ?? elaboration.unknown(variable.width);
      const rows = vectors.aligned([variable.value as Vector, values.vector(value, variable.width), earlier]);
      variable.start = rows.map(([own, given, old]) => (elaboration.isUnchanged(own, given) ? old : given));
    }
  }
}

/** The leading `if` for each edge but the clock. */
function controlsOf(
  process: syntax.ProcessContext,
  edges: readonly Net[],
  block: Block,
): { controls: Control[]; clock: Net } {
  const controls: Control[] = [];
  const left = new Set(edges);
  for (let statement: syntax.StatementContext | undefined = process._body; left.size > 1;) {
    while (statement instanceof syntax.BlockContext && statement._body.length === 1) statement = statement._body[0];
    if (!(statement instanceof syntax.IfStatementContext)) break;
    const condition = block.evaluator.truth(statement._condition);
    const under = (edge: Net, level: Net): Net =>
      cofactor(block.elaboration.vectors.gates, (node) => (node === edge >> 1 ? level ^ (edge & 1) : undefined))(
        condition,
      );
    const edge = [...left].find((each) =>
      each <= HIGH ? each === condition : under(each, HIGH) === HIGH && under(each, LOW) === LOW,
    );
    if (edge === undefined) break;
    left.delete(edge);
    controls.push({ condition, body: statement._whenTrue });
    statement = statement._whenFalse;
  }
  if (left.size > 1) throw block.scope.error('this block must first test each of its edges but the clock', process);
  return { controls, clock: [...left][0] };
}

/** At one width, `Hardware` gives registers their meaning. This is the same for buses. */
function addRegisters(
  block: Block,
  surroundings: Surroundings,
  controls: readonly Control[],
  bank: string,
  place: Place,
): void {
  const { elaboration, scope } = block;
  const { vectors, values, assertions } = elaboration;
  const results = resultsOf(block.frame).filter(([{ kind }]) => kind === 'signal');
  const states = new Map(
    results.map(([variable]) => [variable, elaboration.stateOf(variable, bank, controls.length === 0)]),
  );
  const count = assertions.length;
  // While a reset is active, what its branch leaves alone shows as it is stored.
  const wires = new Map(results.map(([variable]) => [variable, variable.value]));
  for (const [variable, { stored }] of states) variable.value = stored;
  let forced: { condition: Net; values: Map<Declared, Value> }[];
  try {
    forced = controls.map(({ condition, body }) => {
      const branch = new Block(elaboration, scope, newFrame(), surroundings);
      branch.run(body);
      return { condition, values: new Map(resultsOf(branch.frame)) };
    });
  } finally {
    for (const [variable, value] of wires) variable.value = value;
  }
  if (assertions.length > count) throw new Irregular('an assertion is checked as an asynchronous reset rises');
  for (const [variable, value] of results) {
    const { stored, next } = states.get(variable)!;
    elaboration.settle(variable, value, (storage, vector) => {
      const shown = forced.reduceRight(
        (otherwise, { condition, values: own }) =>
          vectors.mux(condition, values.vector(own.get(variable) ?? stored, variable.width), otherwise),
        stored,
      );
      elaboration.forChanges(storage, [vector, next, shown], ([wire, loaded, nextWire, visible], span) => {
        elaboration.drive(wire, visible, place, span);
        elaboration.drive(nextWire, loaded, place, span);
      });
    });
    // A loop's variable is left with a number that no bus can hold. It is no register to be paired.
    if (isLinear(value) || value instanceof Irregular) elaboration.states.delete(variable);
  }
}

/** The registers that `$past` asks for. They load at every step, whichever branch asks. */
function historyOf(
  process: syntax.ProcessContext,
  scope: LexicalScope,
  elaboration: Elaboration,
): { past: Map<Declared, Value>; delayed: Frame['delayed'] } {
  const { widths } = elaboration;
  const { turns } = widths;
  const past = new Map<Declared, Value>();
  const delayed = (value: Vector): Vector => {
    if (widths.turns !== turns) throw new Irregular('an assertion looks back inside a loop whose length varies');
    const { evaluator } = blockIn(scope.inner(`$past_${process.start.tokenIndex}_${past.size}`), elaboration);
    const naming = { _name: process._keyword, _dimensions: [] };
    const register = declareVariable(naming, () => typeOfWidth(widthOf(value), false), evaluator);
    if (!register) throw evaluator.scope.entities.get(scope.nameOf(process._keyword));
    past.set(register, value);
    return register.value as Vector;
  };
  return { past, delayed };
}

/** An assertion is checked in the first step. Mostly it is about parameters alone. */
function addInitial(process: syntax.ProcessContext, block: Block): void {
  const { hardware, assertions, vectors } = block.elaboration;
  const { gates } = vectors;
  const { scope } = block;
  const tokens = scope.piece.tokensOf(process);
  const delay = tokens.find(({ text }) => text === '#' || text === '@');
  if (delay) throw new InputError('an `initial` block that waits is not supported for all widths', placeOf(delay));
  const count = assertions.length;
  block.run(process._body);
  for (let index = count; index < assertions.length; index++) {
    const { kind, enable, condition, place } = assertions[index];
    if (hardware) assertions[index] = { ...assertions[index], enable: gates.and(enable, hardware.isFirstStep()) };
    else if (kind !== 'cover' && gates.and(enable, condition ^ 1) !== LOW)
      throw new Irregular('an assertion is about the first step alone', place);
  }
  commitStarts(block);
}

/** `bank` names the block's scope without the turn of a generate loop around it. */
export function addProcess(
  process: syntax.ProcessContext,
  scope: LexicalScope,
  bank: string,
  elaboration: Elaboration,
): void {
  const { hardware, assertions } = elaboration;
  const place = scope.placeOf(process);
  const keyword = process._keyword.text;
  if (keyword === 'final') return;
  if (!process._waits && (keyword === 'always' || keyword === 'always_ff'))
    throw scope.error('an `always` block that does not start with `@` is not supported for all widths', process);
  const events = process._events.filter(({ _edge: edge }) => edge);
  const { past, delayed } = historyOf(process, scope, elaboration);
  const isInitial = keyword === 'initial';
  const surroundings = { exits: {}, statics: new StaticVariables(elaboration.widths.turns), isInitial };
  const frame = { ...newFrame(), ...(events.length === 1 && { delayed }) };
  const block = new Block(elaboration, scope, frame, surroundings);
  if (isInitial) return addInitial(process, block);
  if (events.length > 0 && events.length < process._events.length)
    throw scope.error('a block may wait for edges, or for any change, but not for both', process);
  const edges = events.map(({ _edge: edge, _signal: signal }) => {
    const { value, width } = block.evaluator.read(block.evaluator.selection(targetsOf(signal)![0]));
    return (elaboration.values.vector(value, width)[0]?.at(NOUGHT) ?? X) ^ Number(edge.text === 'negedge');
  });
  const { controls, clock } = controlsOf(process, edges, block);
  const count = assertions.length;
  block.run(process._body);
  for (const [register, value] of past) frame.later.set(register, value);
  if (edges.length === 0) return hardware ? commitWithLatches(block, hardware, place) : commit(block, place);
  const results = resultsOf(block.frame);
  if (!hardware) {
    if (results.length > 0 || assertions.length > count) elaboration.clocks.push({ edge: clock, place });
    return addRegisters(block, surroundings, controls, bank, place);
  }
  const trigger: Trigger = { edges, conditions: controls.map(({ condition }) => condition), place };
  for (let index = count; index < assertions.length; index++) assertions[index] = { ...assertions[index], trigger };
  for (const [variable, value] of results)
    elaboration.settle(variable, value, (storage, vector) =>
      elaboration.forChanges(storage, [vector], ([wire, next]) => hardware.register(wire, next, trigger)),
    );
}
