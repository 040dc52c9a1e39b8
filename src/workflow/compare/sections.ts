// AIGER's sections beyond the outputs, in a comparison. ABC writes a sequential design's outputs as bad states, and
// reads bad states and constraints back as outputs.

import { InputError } from '../../base/errors.js';
import { counted } from '../../base/words.js';
import type { Model } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Context } from '../context.js';

/** The design with every signal that its sections name among its outputs, so that no difference can hide there. */
export function withSectionsAsOutputs(netlist: Netlist, { warnings }: Context): Netlist {
  const { flat } = netlist;
  const { bad, constraints, justice, fairness } = flat.specification;
  if (constraints.length + fairness.length > 0)
    warnings.add(`${flat.place.source.name}: its constraints are compared as outputs, and are not assumed`);
  // In a file without properties, the outputs serve as the bad states.
  const sections = [bad === flat.outputs ? [] : bad, constraints, ...justice.map(({ signals }) => signals), fairness];
  return { ...netlist, flat: flat.with({ outputs: [...flat.outputs, ...sections.flat()] }) };
}

function describeSections({ specification: { constraints, justice, fairness } }: Model): string {
  const sizes = justice.length > 0 ? ` (of sizes ${justice.map(({ signals }) => signals.length).join(', ')})` : '';
  const liveness = counted(justice.length, 'justice property', 'justice properties') + sizes;
  return `${counted(constraints.length, 'constraint')}, ${liveness} and ${counted(fairness.length, 'fairness constraint')}`;
}

/** Otherwise a constraint of one file could be paired with a bad state of the other. */
export function checkSameSections(netlists: readonly Netlist[]): void {
  const [first, second] = netlists.map(({ flat }) => ({ place: flat.place, sections: describeSections(flat) }));
  if (first.sections === second.sections) return;
  throw new InputError(
    `unmatched sections: ${first.place.source.name} has ${first.sections}, but ${second.place.source.name} has ${second.sections}`,
    second.place,
  );
}
