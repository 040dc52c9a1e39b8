// A transition of a Cubicle file: its guard, and its simultaneous assignments.

import type {
  ProcessName,
  ProtocolFormula,
  ProtocolTerm,
  ProtocolTransition,
  Store,
  StoreUpdate,
} from '../../circuit/protocol.js';
import { and } from '../../logic/build.js';
import { PROCESS } from './declarations.js';
import type { CubicleScope } from './expressions.js';
import type * as syntax from './generated/CubicleParser.js';

const ALWAYS: ProtocolFormula = and([]);

function valueFor(store: Store, value: syntax.TermContext, scope: CubicleScope): ProtocolTerm {
  return scope.expect(scope.term(value), store.sort, value);
}

/** `A[i] := value`, which leaves the rest of the array as it is. */
function singleUpdate(store: Store, { _target, _value }: syntax.UpdateContext, scope: CubicleScope): StoreUpdate {
  const indices = _target._indices.map((): ProcessName => ({ kind: 'name', name: 'j' }));
  const condition = and(
    _target._indices.map((index, rank): ProtocolFormula => ({
      kind: 'compare',
      operator: '=',
      sort: PROCESS,
      left: indices[rank],
      right: scope.index(index),
    })),
  );
  return { store, indices, branches: [{ condition, value: _value && valueFor(store, _value, scope) }] };
}

function caseUpdate(
  store: Store,
  { _target, _keyword, _branches }: syntax.UpdateContext,
  outer: CubicleScope,
): StoreUpdate {
  const tokens = _target._indices.map(({ _name }) => _name);
  const taken = _target._indices.find(
    ({ _name, _call }) => _call || !/^[a-z]/.test(_name.text!) || outer.has(_name.text!),
  );
  if (taken)
    throw outer.fault(
      'the index of a `case` ranges over all processes, and needs a name of its own',
      taken,
      `write \`${store.name}[j] := case | j = ${taken._name.text} : ... | _ : ${store.name}[j]\``,
    );
  const catchAll = _branches.findIndex(({ _condition }) => !_condition);
  if (catchAll < 0) throw outer.fault('this `case` lacks a final `| _ : ...`', _keyword);
  if (catchAll < _branches.length - 1) throw outer.fault('no branch can follow `_`', _branches[catchAll + 1]);
  const [indices, scope] = outer.withProcesses(tokens);
  const branches = _branches.map(({ _condition, _value }) => ({
    condition: _condition ? scope.formula(_condition) : ALWAYS,
    value: valueFor(store, _value, scope),
  }));
  return { store, indices, branches };
}

export function readTransition(context: syntax.StepContext, name: string, outermost: CubicleScope): ProtocolTransition {
  const [parameters, outer] = outermost.withProcesses(context._names, true);
  const guard = context._guard ? outer.formula(context._guard) : ALWAYS;
  let scope = outer;
  for (const { _name, _value } of context._bindings) scope = scope.withValue(_name.text!, scope.term(_value));
  const updates: StoreUpdate[] = [];
  for (const update of context._updates) {
    const store = scope.store(update._target);
    if (store.isConstant) throw scope.fault(`\`${store.name}\` is a constant, and cannot be assigned`, update._target);
    if (updates.some((earlier) => earlier.store === store)) {
      const hint = store.dimensions > 0 ? 'join the assignments in one `case`' : undefined;
      throw scope.fault(`\`${store.name}\` is assigned twice in \`${context._name.text}\``, update._target, hint);
    }
    updates.push((update._keyword ? caseUpdate : singleUpdate)(store, update, scope));
  }
  return { name, parameters, guard, updates };
}
