import type { Formula, Term, Variable } from './syntax.js';

/** Parts that hold no variable, and may be large. */
const OPAQUE = new Set(['place', 'automaton']);

/**
 * A copy with terms in the place of free variables, also where predicates and restrictions mention them. So every
 * predicate and every variable that is not in the map is copied too. `rewrite` may replace a part before it is copied.
 */
export function replaced(
  formula: Formula,
  terms: ReadonlyMap<Variable, Term>,
  rewrite: (part: Term, copy: <Part>(part: Part) => Part) => Term | undefined = () => undefined,
): Formula {
  const copies = new Map<object, unknown>(terms);
  const copy = <Part>(part: Part): Part => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(copy) as Part;
    const known = copies.get(part) ?? ('kind' in part ? rewrite(part as unknown as Term, copy) : undefined);
    if (known) return known as Part;
    const fresh: Record<string, unknown> = {};
    copies.set(part, fresh);
    for (const [key, value] of Object.entries(part)) fresh[key] = OPAQUE.has(key) ? value : copy(value);
    return fresh as Part;
  };
  return copy(formula);
}
