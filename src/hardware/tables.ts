// Writes two-valued gates into a model, as tables and latches.

import { memoized } from '../base/collections.js';
import type { Place } from '../base/source.js';
import { BOOLEAN, constantTable, type Latch, type Model, type Relation, type Signal } from '../circuit/model.js';
import { HIGH, LOW, type Net } from './gates.js';
import type { Rails } from './rails.js';

const ANY_VALUE: Relation = { rows: [[[[0, 1]]]] };
const CUBES: Readonly<Record<string, readonly string[]>> = {
  copy: ['1'],
  and: ['11'],
  xor: ['01', '10'],
  mux: ['11-', '0-1'],
};

export interface LatchDetails extends Pick<Latch, 'shownAs' | 'isAuxiliary'> {
  readonly place: Place;
  readonly start?: number;
  readonly clock?: Net;
  /** For exported text, if no wire shows the stored value itself. */
  readonly name?: string;
}

export class TableWriter {
  /** Twice the signal of each node, plus one if the signal is the node's inverse. */
  private readonly literals = new Map<number, number>();
  private readonly places = new Map<number, Place>();
  private readonly relations = new Map<string, Relation>();
  private readonly copies: { signal: Signal; net: Net; place: Place }[] = [];
  private readonly latches: { stored: Net; next: Net; details: LatchDetails }[] = [];
  private readonly clocks = new Map<Net, Place>();

  constructor(
    private readonly rails: Rails,
    private readonly model: Model,
  ) {}

  /** Makes a signal equal to a net. Only its own register may give a stored value its name. */
  show(signal: Signal, net: Net, place: Place, isRegister = false): void {
    const node = net >> 1;
    const kind = this.rails.origins.get(node)?.kind;
    const mayTake = kind ? !(net & 1) && (kind === 'value' ? isRegister : kind !== 'choice') : net > HIGH;
    if (!mayTake || this.literals.has(node)) this.copies.push({ signal, net, place });
    else {
      this.literals.set(node, signal * 2 + (net & 1));
      this.places.set(node, place);
    }
  }

  named(name: string, net: Net, place: Place): Signal {
    const signal = this.model.newSignal(name, BOOLEAN);
    this.copies.push({ signal, net, place });
    return signal;
  }

  /** A signal that the user does not see. */
  unnamed(name: string, net: Net, place: Place): Signal {
    const signal = this.model.madeUpSignal(name);
    this.copies.push({ signal, net, place });
    return signal;
  }

  latch(stored: Net, next: Net, details: LatchDetails): void {
    if (details.name !== undefined && !this.literals.has(stored >> 1))
      this.literals.set(stored >> 1, this.model.madeUpSignal(details.name) * 2);
    this.latches.push({ stored, next, details });
  }

  /** A clock that no register need use, but that must be the one clock all the same. */
  noteClock(clock: Net, place: Place): void {
    this.clocks.set(clock, this.clocks.get(clock) ?? place);
  }

  finish(): void {
    const { model } = this;
    for (const { signal, net, place } of this.copies) this.copy(net, signal, place);
    for (const { stored, next, details } of this.latches) {
      this.addLatch(this.signalOf(stored), this.signalOf(next), details);
      this.clocks.delete(details.clock!);
    }
    for (const [clock, place] of this.clocks) {
      const signal = model.madeUpSignal(`$${model.names.length}`);
      this.addLatch(signal, signal, { place, clock, start: 0, isAuxiliary: true });
    }
    // Writing a gate adds its operands to the map, so this walks all that is needed.
    const inputs = new Set(model.inputs);
    for (const [node, literal] of this.literals) if (!inputs.has(literal >> 1)) this.writeNode(node, literal);
  }

  private addLatch(output: Signal, input: Signal, details: LatchDetails): void {
    const { model } = this;
    const { place, start, clock, shownAs, isAuxiliary } = details;
    model.latches.push({
      source: place.source,
      offset: place.offset,
      input,
      output,
      clock:
        clock === undefined ? undefined : { signal: this.signalOf(clock & ~1), edge: clock & 1 ? 'falling' : 'rising' },
      shownAs: shownAs === output ? undefined : shownAs,
      isAuxiliary,
    });
    if (start !== undefined) model.resets.push(constantTable(place, output, start));
  }

  private literalOf(net: Net): number {
    const { model } = this;
    const literal = memoized(this.literals, net >> 1, () => {
      const origin = this.rails.origins.get(net >> 1);
      const name = origin?.kind === 'choice' && origin.name ? `${origin.name}$x` : `$${model.names.length}`;
      return model.madeUpSignal(name) * 2;
    });
    return literal ^ (net & 1);
  }

  private signalOf(net: Net): Signal {
    if (net > HIGH && !(this.literalOf(net) & 1)) return this.literalOf(net) >> 1;
    const signal = this.model.madeUpSignal(`$${this.model.names.length}`);
    this.copy(net, signal, this.model.place);
    return signal;
  }

  private copy(net: Net, signal: Signal, place: Place): void {
    if (net > HIGH) this.cover('copy', [net], signal * 2, place);
    else this.table([], signal, { cubes: net === LOW ? [] : [''], value: 1 }, place);
  }

  private writeNode(node: number, literal: number): void {
    const { gates, origins } = this.rails;
    const kind = origins.get(node)?.kind;
    const place = this.places.get(node) ?? this.model.place;
    if (!kind) this.cover(gates.kinds[node], gates.operandsOf(node), literal, place);
    if (kind === 'free' || kind === 'choice') this.table([], literal >> 1, ANY_VALUE, place);
    if (kind === 'choice') this.model.unknowns.push(literal >> 1);
  }

  private cover(kind: string, operands: readonly Net[], output: number, place: Place): void {
    const literals = operands.map((net) => this.literalOf(net));
    const signs = literals.map((literal) => literal & 1);
    const flipped = (cube: string): string =>
      Array.from(cube, (entry, column) => (entry === '-' ? entry : Number(entry) ^ signs[column])).join('');
    const relation = memoized(this.relations, `${kind} ${signs} ${output & 1}`, () => ({
      cubes: CUBES[kind].map(flipped),
      value: output & 1 ? (0 as const) : (1 as const),
    }));
    this.table(
      literals.map((literal) => literal >> 1),
      output >> 1,
      relation,
      place,
    );
  }

  private table(inputs: Signal[], output: Signal, relation: Relation, { source, offset }: Place): void {
    this.rails.gates.budget.spend(10);
    this.model.tables.push({ source, offset, inputs, outputs: [output], relation });
  }
}
