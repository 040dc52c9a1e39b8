// Yosys's processes, which are `always` and `initial` blocks, as registers, latches and wires.

import { InputError } from '../../base/errors.js';
import type { Trigger } from '../../hardware/hardware.js';
import { driveOrLatch } from '../../hardware/latches.js';
import type { Memories } from './memories.js';
import type { SigBit, Process, SyncRule } from './rtlil.js';
import type { InstanceScope } from './scope.js';
import { Switches } from './switches.js';

/** Before version 0.38, Yosys delays the condition and the enable of a clocked assertion by a step. */
const DELAYED_ASSERTION = /^\$formal\$.*_(EN|CHECK)$/;

function pairsOf({ updates }: SyncRule): [SigBit, SigBit][] {
  return updates.flatMap(([targets, sources]) =>
    targets.map((target, index): [SigBit, SigBit] => [target, sources[index]]),
  );
}

export function addProcess(
  { body, syncs, attributes, place: known }: Process,
  scope: InstanceScope,
  memories: Memories,
): void {
  const { hardware } = scope;
  const place =
    known ?? scope.placeOf(scope.text.firstAt(attributes.src) ? attributes : (body.switches[0]?.attributes ?? {}));
  const events = syncs.filter(({ kind }) => kind !== 'always' && kind !== 'init');
  if (events.some(({ kind }) => !/^(posedge|negedge|global)$/.test(kind)))
    throw new InputError('a block may wait for edges, or for any change, but not for both', place);
  const switches = new Switches(scope, events.length === 0);
  const values = switches.valuesAfter(body);
  for (const [bit, net] of values) hardware.drive(scope.net(bit), net, place);
  const edges = events.flatMap(({ kind, signal }) =>
    signal === undefined ? [] : scope.net(signal) ^ Number(kind === 'negedge'),
  );
  const trigger: Trigger = { edges, conditions: switches.conditions, place };
  for (const bit of values.keys()) if (scope.ownerName(bit).endsWith('_EN')) scope.triggers.set(bit, trigger);

  const inner = new Map(Array.from(values, ([bit, net]) => [scope.net(bit), net]));
  // Each of a block's events has the same updates.
  for (const sync of syncs.filter((each) => !events.includes(each) || each === events[0])) {
    for (const [target, source] of pairsOf(sync)) {
      const [wire, value] = scope.nets([target, source]);
      const name = scope.ownerName(target);
      if (scope.module.owners[target]?.attributes.nosync) continue;
      if (sync.kind === 'init') hardware.starts.set(wire, { value, place });
      else if (DELAYED_ASSERTION.test(name)) {
        hardware.drive(wire, value, place);
        scope.triggers.set(target, trigger);
      } else if (sync.kind === 'always') driveOrLatch(scope.hardware, wire, value, place, inner);
      else hardware.register(wire, value, trigger, name.startsWith('$past$'));
    }
    if (sync.writes.length > 0 && edges.length !== 1)
      throw new InputError('a memory can be written only at the edge of a clock', place);
    for (const write of sync.writes) memories.write(write, trigger);
  }
}
