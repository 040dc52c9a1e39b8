// Where Yosys's reader departs from the standard, the text is rewritten so that it cannot, or else refused.

import { memoized } from '../../base/collections.js';
import { Declarations } from '../verilog/declarations.js';
import type { Preprocessing } from '../verilog/preprocess.js';
import type { Token } from '../verilog/tokens.js';
import type { Unit, Units } from '../verilog/units.js';
import { withWideItems } from './case-items.js';
import { withGuardedCasts } from './casts.js';
import { withConvertedCasts } from './conversions.js';
import { withExactCalls } from './functions.js';
import { withExactGates } from './gates.js';
import { refuseNegativeAddresses, withExactIndices, type Endangered } from './indices.js';
import { withSizedNumbers, withWideConstants } from './literals.js';
import { withoutMessages } from './messages.js';
import { refuseMisorderedAssignments } from './order.js';
import { refuseNarrowDefparams, withConvertedOverrides } from './overrides.js';
import { namesTypes, withNamedConnections } from './ports.js';
import { withoutReturns } from './returns.js';
import { Scope, withPackagesApart } from './scopes.js';
import { checkSensitivity, withoutSpecifyBlocks } from './timing.js';
import { withTwoStates } from './two-state.js';
import { refusePackedSignedTypes, withSignedValues, withTypedLoops } from './types.js';
import { withSelfDeterminedAssertions, withWideCasts } from './widths.js';

export function repaired(
  tree: readonly Unit[],
  units: Units,
  { isSynthesized, warnings }: Preprocessing,
  endangered: Endangered,
): Token[] {
  const pieces = tree.flatMap(withPackagesApart);
  const outside = pieces.filter(({ kind }) => kind === 'other').map(({ tokens }) => tokens);
  const shared = new Declarations(outside);
  const outermost = new Scope(outside.filter(([first]) => first.text !== 'package').flat(), shared);
  const packages = new Map(
    outside
      .filter(([first]) => first.text === 'package')
      .map((tokens) => [tokens, new Scope(tokens, shared, outermost)]),
  );
  const modules = new Map<Unit, Scope>();
  const scopeOf = (module: Unit): Scope =>
    memoized(modules, module, () => new Scope(module.tokens, new Declarations([...outside, module.tokens]), outermost));
  const hasTypes = namesTypes(tree);
  return pieces.flatMap((unit) => {
    const own = withExactGates(withoutMessages(withoutReturns(withoutSpecifyBlocks(unit.tokens)), isSynthesized));
    const isOutside = unit.kind === 'other';
    const declarations = isOutside ? shared : new Declarations([...outside, own]);
    const scope = isOutside ? (packages.get(unit.tokens) ?? outermost) : new Scope(own, declarations, outermost);
    refuseNegativeAddresses(declarations);
    checkSensitivity(own, declarations, isSynthesized ? warnings : undefined);
    refuseMisorderedAssignments(own);
    refusePackedSignedTypes(own, declarations, scope);
    refuseNarrowDefparams(unit, units, scopeOf);
    const assigned = withTwoStates(withSelfDeterminedAssertions(own), declarations, scope);
    const constant = withWideConstants(withWideItems(withSizedNumbers(assigned), declarations), declarations, scope);
    const called = withExactCalls(withConvertedCasts(constant, scope), declarations, scope);
    const cast = withConvertedOverrides(called, scope, units, scopeOf);
    const typed = withTypedLoops(withSignedValues(cast, declarations), declarations);
    const guarded = withGuardedCasts(withWideCasts(typed, declarations), declarations, scope);
    const exact = withExactIndices(guarded, declarations, endangered);
    return hasTypes ? withNamedConnections(exact, units) : exact;
  });
}
