import { UNIT } from '../../widths/linear.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { declareAll, declarePorts, declareVariable } from './declarations.js';
import { Evaluator, type Caller } from './expressions.js';
import { Irregular } from '../../widths/cases.js';
import type { Declared } from './scope.js';
import { Block, newFrame } from './statements.js';
import { declared, netTypeOf, typeOfWidth } from './types.js';

/** Runs a function's body in the caller's place. It may read the variables of its module, but not write them. */
export const callFunction: Caller = (routine, call, caller) => {
  const { definition } = routine;
  const { elaboration } = caller;
  const scope = routine.scope.inner();
  const frame = { ...newFrame(), now: new Map(caller.frame?.now), enable: caller.frame?.enable ?? newFrame().enable };
  const evaluator = new Evaluator(elaboration, scope, callFunction, frame);
  declarePorts(definition._ports, evaluator, true);
  const isPort = (statement: syntax.StatementContext): statement is syntax.LocalContext =>
    statement instanceof syntax.LocalContext &&
    statement._inner instanceof syntax.VariablesContext &&
    !!statement._inner._direction;
  for (const statement of definition._body.filter(isPort)) declareAll(statement._inner, evaluator, { isLocal: true });
  const formals = [...scope.entities];
  const actuals = call._actuals.filter(({ _value: value }) => value);
  if (actuals.length !== formals.length)
    throw caller.scope.error(`\`${definition._name.text}\` takes ${formals.length} arguments`, call);
  formals.forEach(([name, formal], index) => {
    if (formal instanceof Irregular) throw formal;
    const { direction, type, width } = formal as Declared;
    const actual = actuals.find(({ _formal: given }) => given && caller.scope.nameOf(given) === name) ?? actuals[index];
    if (direction !== 'input') throw scope.error('a function with outputs is not supported for all widths', definition);
    frame.now.set(formal as Declared, caller.assigned(actual._value, { width, isSigned: type.isSigned }));
  });

  // Inside, the function's name is its result, and a call of it is no longer possible.
  const result = declareVariable(
    { _name: definition._name, _dimensions: [] },
    () => netTypeOf(definition._type, evaluator),
    evaluator,
    true,
  );
  if (!result) throw scope.entities.get(scope.nameOf(definition._name));
  const hasReturned = declared(definition, typeOfWidth(UNIT, false), 'local', () => 0n, evaluator);
  frame.now.set(result, result.value).set(hasReturned, 0n);
  const block = new Block(elaboration, scope, frame, callFunction, { result, hasReturned });
  for (const statement of definition._body) if (!isPort(statement)) block.run(statement);
  const changed = [...frame.now, ...frame.later].find(
    ([variable, value]) => variable.kind !== 'local' && value !== caller.frame?.now.get(variable),
  );
  if (changed) throw scope.error(`this function writes \`${changed[0].name}\`, which is not its own`, definition);
  return { value: frame.now.get(result)!, width: result.width, isSigned: result.type.isSigned };
};
