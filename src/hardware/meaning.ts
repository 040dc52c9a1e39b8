// The hardware as a model: its ports, assertions and named wires, and the two-valued gates that they depend on.

import { memoized } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { listed } from '../base/words.js';
import { BOOLEAN, Model, type Signal } from '../circuit/model.js';
import { HIGH, LOW, type Net } from './gates.js';
import { bitNames, type Hardware, type Named } from './hardware.js';
import { settledRails, testedForUnknown, type Rails } from './rails.js';
import { Storage, type FlipFlop } from './storage.js';
import { TableWriter } from './tables.js';

/** One bit that has a name. */
interface NamedBit {
  readonly name: string;
  readonly wire: Net;
  readonly owner: Named;
  /** On the two-valued gates. */
  readonly net: Net;
}

class Translation {
  readonly model: Model;
  private readonly storage: Storage;
  private readonly rails: Rails;
  private readonly unknownAtStart: ReadonlySet<number>;
  private readonly writer: TableWriter;
  private readonly nextValues = new Map<number, Net>();
  private readonly signals = new Map<Net, Signal>();
  private readonly wireNames = new Map<Net, string>();

  constructor(private readonly hardware: Hardware) {
    this.model = new Model(hardware.name, hardware.place);
    this.storage = new Storage(hardware);
    this.unknownAtStart = hardware.isSynthesized ? new Set() : testedForUnknown(hardware, this.storage);
    this.rails = settledRails(hardware, this.storage, this.unknownAtStart);
    this.writer = new TableWriter(this.rails, this.model);
  }

  run(): void {
    const { hardware, model, rails, storage, writer } = this;
    const inputs = this.bitsOf(hardware.inputs, false);
    const outputs = this.bitsOf(hardware.outputs, true);
    // Only a property can look at an inner wire, and the hardware alone has none.
    const wires = this.bitsOf(hardware.wires, !hardware.isSynthesized);
    const outcomes = Array.from(storage.outcomes, ([assertion, { net, clock }]) => ({
      assertion,
      clock,
      net: rails.resolved(net, assertion.name),
    }));

    const premises = new Map(
      hardware.assertions.flatMap((each) => (each.premise === undefined ? [] : [[each, rails.valueOf(each.premise)]])),
    );
    const roots = [...outputs, ...outcomes].map(({ net }) => net).concat([...premises.values()]);

    const needed = this.influence(roots);
    for (const node of needed) {
      const origin = rails.origins.get(node);
      if (origin?.kind === 'fault')
        throw new InputError(origin.fault.message(hardware.nameOf(origin.wire)), origin.fault.place, origin.fault.hint);
    }
    const meaningful = this.withMeaning(wires, needed, outcomes.find(({ clock }) => clock !== undefined)?.clock);
    const kept = hardware.isSynthesized ? this.withoutLooseEnds(meaningful, needed) : meaningful;

    this.name([...inputs, ...outputs], kept);
    for (const { wire } of inputs) model.inputs.push(this.signals.get(wire)!);
    for (const { wire } of outputs) model.outputs.push(this.signals.get(wire)!);
    this.addLatches(this.influence([...roots, ...kept.map(({ net }) => net)]));

    const [bad, constraints, covers, fairness]: Signal[][] = [[], [], [], []];
    const justice: { name: string; signals: Signal[] }[] = [];
    const labels = new Map<Signal, string>();
    const antecedents = new Map<Signal, Signal>();
    for (const { assertion, net, clock } of outcomes) {
      const { kind, name, label, place } = assertion;
      const signal = writer.named(name, kind === 'assume' || kind === 'fairness' ? net ^ 1 : net, place);
      labels.set(signal, label);
      if (premises.has(assertion))
        antecedents.set(signal, writer.unnamed(`${name}$premise`, premises.get(assertion)!, place));
      if (kind === 'justice') justice.push({ name: label, signals: [signal] });
      else ({ assert: bad, assume: constraints, cover: covers, fairness })[kind].push(signal);
      if (clock !== undefined) writer.noteClock(rails.valueOf(clock), place);
    }
    model.specification = { bad, constraints, covers, justice, fairness, labels, antecedents };
    writer.finish();
  }

  private bitsOf(vectors: readonly Named[], isObserved: boolean): NamedBit[] {
    return vectors.flatMap((owner) =>
      bitNames(owner).map((name, index) => {
        const wire = owner.bits[index];
        this.wireNames.set(wire, name);
        return { name, wire, owner, net: isObserved ? this.rails.resolved(wire, name) : this.rails.valueOf(wire) };
      }),
    );
  }

  /** The next value of the state bit at a node, if there is one. */
  private nextOf(node: number): Net | undefined {
    const { rails } = this;
    const origin = rails.origins.get(node);
    if (!origin || !('flipFlop' in origin)) return undefined;
    const { next, wire } = origin.flipFlop;
    return memoized(this.nextValues, node, () => {
      if (origin.kind === 'flag') return rails.flagOf(next);
      return this.hardware.isSynthesized ? rails.resolved(next, this.wireNames.get(wire)) : rails.valueOf(next);
    });
  }

  private dependencies(node: number): Net[] {
    const next = this.nextOf(node);
    return next === undefined ? this.rails.gates.operandsOf(node) : [next];
  }

  /** The nodes that some nets depend on, at this step or through earlier ones. */
  private influence(roots: readonly Net[]): Set<number> {
    const nodes = new Set(roots.map((net) => net >> 1));
    for (const node of nodes) for (const net of this.dependencies(node)) nodes.add(net >> 1);
    this.rails.gates.budget.spend(nodes.size * 4);
    return nodes;
  }

  private flipFlopsAmong(nodes: Iterable<number>): { node: number; flipFlop: FlipFlop; isFlag: boolean }[] {
    return [...nodes].flatMap((node) => {
      const origin = this.rails.origins.get(node);
      return origin && 'flipFlop' in origin
        ? [{ node, flipFlop: origin.flipFlop, isFlag: origin.kind === 'flag' }]
        : [];
    });
  }

  /** The wires that depend on no fault and on no second clock. The others feed nothing that matters, and are left out. */
  private withMeaning(wires: readonly NamedBit[], needed: ReadonlySet<number>, assertionClock?: Net): NamedBit[] {
    const others = [...this.influence(wires.map(({ net }) => net))].filter((node) => !needed.has(node));
    const clocked = this.flipFlopsAmong([...needed, ...others]).filter(({ flipFlop }) => flipFlop.clock !== undefined);
    const mainClock = assertionClock ?? clocked[0]?.flipFlop.clock;
    const spoilt = new Set([
      ...others.filter((node) => this.rails.origins.get(node)?.kind === 'fault'),
      ...clocked
        .filter(({ node, flipFlop }) => flipFlop.clock !== mainClock && !needed.has(node))
        .map(({ node }) => node),
    ]);
    const readers = new Map<number, number[]>();
    if (spoilt.size > 0)
      for (const node of others)
        for (const net of this.dependencies(node)) memoized(readers, net >> 1, () => []).push(node);
    for (const node of spoilt) for (const reader of readers.get(node) ?? []) spoilt.add(reader);
    const { leaves, gates } = this.hardware;
    const lost = wires.filter(
      ({ net, wire }) => spoilt.has(net >> 1) && leaves.get(gates.operand(wire >> 1, 0) >> 1)?.kind === 'register',
    );
    if (lost.length > 0)
      this.hardware.warnings.add(
        `${listed([...new Set(lost.map(({ owner }) => owner.name))])}: left out, as it feeds no output or assertion, and needs a second clock or something else that a step has no meaning for`,
      );
    return wires.filter(({ net }) => !spoilt.has(net >> 1));
  }

  /** Leaves out the wires that show an undriven one which no output or register reads. Synthesis leaves many behind. */
  private withoutLooseEnds(wires: readonly NamedBit[], needed: ReadonlySet<number>): NamedBit[] {
    const { origins, gates } = this.rails;
    const others = [...this.influence(wires.map(({ net }) => net))].filter((node) => !needed.has(node));
    const stored = this.influence(this.flipFlopsAmong(others).map(({ node }) => node * 2));
    const loose = new Set<number>();
    for (const node of others.filter((each) => !stored.has(each)).sort((one, other) => one - other))
      if (origins.get(node)?.kind === 'undriven' || gates.operandsOf(node).some((net) => loose.has(net >> 1)))
        loose.add(node);
    return wires.filter(({ net }) => !loose.has(net >> 1));
  }

  /** A node takes the name of the first wire that shows it, but a register's own name goes before that of a copy. */
  private name(ports: readonly NamedBit[], wires: readonly NamedBit[]): void {
    const { model, writer } = this;
    const owners = new Map<Named, Signal[]>();
    const all = [...ports, ...wires];
    const own = new Set(this.storage.flipFlops.map(({ wire }) => wire));
    all.forEach(({ name, wire, owner }, index) => {
      if (index < ports.length && model.signals.has(name))
        throw new InputError(
          `two ports are both called \`${name}\` here`,
          owner.place,
          'rename the one with an escaped name',
        );
      const signal = model.newSignal(name, BOOLEAN);
      this.signals.set(wire, signal);
      memoized(owners, owner, () => []).push(signal);
    });
    for (const isOwn of [true, false])
      for (const { wire, net, owner } of all)
        if (own.has(wire) === isOwn) writer.show(this.signals.get(wire)!, net, owner.place, isOwn);
    for (const [{ name, indices }, signals] of owners)
      if (indices?.length === signals.length && !model.vectors.has(name)) model.vectors.set(name, signals.reverse());
  }

  private addLatches(nodes: ReadonlySet<number>): void {
    const { rails, writer } = this;
    const read = this.registersRead();
    const flipFlops = this.flipFlopsAmong(nodes).sort((one, other) => one.flipFlop.stored - other.flipFlop.stored);
    for (const { node, flipFlop, isFlag } of flipFlops) {
      const { wire, clock, place, stored } = flipFlop;
      writer.latch(node * 2, this.nextOf(node)!, {
        place,
        start: isFlag ? (this.unknownAtStart.has(stored >> 1) ? HIGH : LOW) : flipFlop.start,
        clock: clock === undefined ? undefined : rails.valueOf(clock),
        name: this.wireNames.has(wire) ? `${this.wireNames.get(wire)}$${isFlag ? 'unknown' : 'stored'}` : undefined,
        shownAs: this.signals.get(wire),
        isAuxiliary: isFlag || flipFlop.isAuxiliary || !read.has(wire),
      });
    }
  }

  /** A loop's counter or a scratch variable is a register to Yosys, but one that nothing reads, unless to keep it. */
  private registersRead(): Set<Net> {
    const { gates, leaves, outputs, assertions } = this.hardware;
    const read = new Set(outputs.flatMap(({ bits }) => bits));
    const roots = [...read, ...assertions.flatMap(({ enable, condition }) => [enable, condition])];
    for (const leaf of leaves.values()) {
      if (leaf.kind !== 'register') continue;
      const choices = new Set([leaf.next]);
      for (const net of choices) {
        const [first, ...branches] = gates.operandsOf(net >> 1);
        if (net === leaf.wire) continue;
        if (gates.kindOf(net) === 'mux')
          for (const branch of (roots.push(first), branches)) choices.add(branch ^ (net & 1));
        else if (gates.kindOf(net) === 'wire' && first !== undefined && !this.wireNames.has(net & ~1))
          choices.add(first ^ (net & 1));
        else roots.push(net);
      }
    }
    for (const node of gates.cone(roots)) read.add(node * 2);
    return read;
  }
}

/** Warnings go to the hardware's. */
export function modelOf(hardware: Hardware): Model {
  for (const finish of hardware.whenConnected) finish();
  const translation = new Translation(hardware);
  translation.run();
  for (const [name, box] of hardware.boxes) translation.model.boxes.set(name, box);
  return translation.model;
}
