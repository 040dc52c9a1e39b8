// The values of an example in the names of recursive types.

import { universeAt, type Guide, type RecursiveType } from '../../base/trees/guide.js';
import type { TreeValuation } from '../../decide/tree-valuation.js';
import type { Variable } from '../../logic/syntax.js';
import type { TreeProgram } from '../../read/mona/tree-mode.js';

/** The variants and components that lead to a node, if a value starts there. */
function routeTo(path: string, guide: Guide): { universe: string; steps: string[]; type: RecursiveType } | undefined {
  const universe = universeAt(guide, path)!;
  const steps: string[] = [];
  let type = guide.types[universe.type!];
  for (let at = universe.path.length; at < path.length;) {
    const variant = type.variants.find((each) => path.startsWith(each.path, at));
    const component = variant?.components.find((each) => path.startsWith(each.path, at + variant.path.length));
    if (!variant || !component) return undefined;
    steps.push(variant.name, component.name);
    at += variant.path.length + component.path.length;
    type = guide.types[component.type];
  }
  return { universe: universe.name, steps, type };
}

function valueAt(path: string, { variants }: RecursiveType, nodes: ReadonlySet<string>, guide: Guide): string {
  const variant = variants.find((each) => nodes.has(path + each.path))!;
  const parts = variant.components.map((each) =>
    valueAt(path + variant.path + each.path, guide.types[each.type], nodes, guide),
  );
  return parts.length === 0 ? variant.name : `${variant.name}(${parts.join(',')})`;
}

/** As MONA writes it: `?` is a node inside a value's encoding, and a set leaves such nodes out. */
export function typedValue(variable: Variable, model: TreeValuation, { guide, isTyped }: TreeProgram): string {
  const value = model.value(variable);
  const nameOf = (path: string): string[] =>
    [routeTo(path, guide)].flatMap((route) => (route ? `${route.universe}:${route.steps.join('.')}` : []));
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return nameOf(value)[0] ?? '?';
  if (!isTyped(variable)) return `{${value.flatMap(nameOf).join(',')}}`;
  const { universe, steps, type } = routeTo(value[0], guide)!;
  return `${universe}:${[...steps, valueAt(value[0], type, new Set(value), guide)].join('.')}`;
}
