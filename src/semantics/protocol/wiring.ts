// Gates for a model that is being built, with constants folded and equal gates shared.

import { distinct, memoized } from '../../base/collections.js';
import type { Domain, Entry, Model, Relation, Signal } from '../../circuit/model.js';
import { unite } from '../../circuit/values.js';

/** A Boolean signal, or a truth that is known beforehand. */
export type Truth = Signal | boolean;

export function oneOf(values: readonly number[]): Entry {
  return unite(values.map((value) => [[value, value]]));
}

export class ProtocolWiring {
  private readonly known = new Map<string, Signal>();

  constructor(private readonly model: Model) {}

  drive(output: Signal, inputs: readonly Signal[], relation: Relation): Signal {
    this.model.tables.push({ ...this.model.place, inputs, outputs: [output], relation });
    return output;
  }

  /** Gives a truth a name. */
  named(name: string, truth: Truth): Signal {
    const output = this.model.signal(name);
    if (typeof truth === 'boolean') return this.drive(output, [], { cubes: truth ? [''] : [], value: 1 });
    return this.drive(output, [truth], { cubes: ['1'], value: 1 });
  }

  /** A signal that no person sees. */
  table(inputs: readonly Signal[], relation: Relation, domain?: Domain): Signal {
    const output = this.model.madeUpSignal(`$${this.model.names.length}`);
    if (domain) this.model.domains[output] = domain;
    return this.drive(output, inputs, relation);
  }

  is(signal: Signal, values: readonly number[]): Truth {
    if (values.length === 0 || values.length === this.model.domains[signal].size) return values.length > 0;
    return this.shared([signal], { rows: [[oneOf(values), oneOf([1])]], fallback: [oneOf([0])] });
  }

  not(operand: Truth): Truth {
    return typeof operand === 'boolean' ? !operand : this.shared([operand], { cubes: ['0'], value: 1 });
  }

  and(operands: readonly Truth[]): Truth {
    return this.unanimous(operands, 1);
  }

  or(operands: readonly Truth[]): Truth {
    return this.unanimous(operands, 0);
  }

  constant(domain: Domain, value: number): Signal {
    return this.shared([], { rows: [[oneOf([value])]] }, domain);
  }

  choose(condition: Truth, positive: Signal, negative: Signal): Signal {
    if (typeof condition === 'boolean' || positive === negative) return condition === false ? negative : positive;
    const domain = this.model.domains[positive];
    const any = [[0, domain.size - 1]] as const;
    const relation = { rows: [[oneOf([1]), any, any, { equals: 1 }]], fallback: [{ equals: 2 }] };
    return this.shared([condition, positive, negative], relation, domain);
  }

  /** Has the value `level` exactly where all the operands have it. */
  private unanimous(operands: readonly Truth[], level: 0 | 1): Truth {
    if (operands.includes(level === 0)) return level === 0;
    const inputs = distinct(operands.filter((operand) => typeof operand !== 'boolean'));
    if (inputs.length < 2) return inputs[0] ?? level === 1;
    return this.shared(inputs, { cubes: [String(level).repeat(inputs.length)], value: level });
  }

  private shared(inputs: readonly Signal[], relation: Relation, domain?: Domain): Signal {
    return memoized(this.known, JSON.stringify([inputs, relation, domain]), () => this.table(inputs, relation, domain));
  }
}
