// Where Yosys's reader departs from the standard, the text is rewritten so that it cannot, or else refused.

import { Declarations } from '../verilog/declarations.js';
import type { Preprocessing } from '../verilog/preprocess.js';
import type { Token } from '../verilog/tokens.js';
import type { Unit, Units } from '../verilog/units.js';
import { withExactCalls } from './functions.js';
import { refuseNegativeAddresses, withExactIndices, type Endangered } from './indices.js';
import { refuseMisorderedAssignments } from './order.js';
import { namesTypes, withNamedConnections } from './ports.js';
import { checkSensitivity, withoutSpecifyBlocks } from './timing.js';
import { withSignedValues, withTypedLoops } from './types.js';
import { withCastOverrides, withSelfDeterminedAssertions, withWideCasts } from './widths.js';

export function repaired(
  tree: readonly Unit[],
  units: Units,
  { isSynthesized, warnings }: Preprocessing,
  endangered: Endangered,
): Token[] {
  const outside = tree.filter(({ kind }) => kind === 'other').map(({ tokens }) => tokens);
  const hasTypes = namesTypes(tree);
  return tree.flatMap((unit) => {
    const own = withoutSpecifyBlocks(unit.tokens);
    const declarations = new Declarations(unit.kind === 'other' ? outside : [...outside, own]);
    refuseNegativeAddresses(declarations);
    checkSensitivity(own, declarations, isSynthesized ? warnings : undefined);
    refuseMisorderedAssignments(own);
    const typed = withTypedLoops(withSignedValues(withSelfDeterminedAssertions(own), declarations), declarations);
    const cast = withCastOverrides(withExactCalls(typed, declarations, outside), units);
    const exact = withExactIndices(withWideCasts(cast, declarations), declarations, endangered);
    return hasTypes ? withNamedConnections(exact, units) : exact;
  });
}
