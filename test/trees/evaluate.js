// The three-valued meaning of a bounded program from programs.js, by trying every value. A node is its universe's
// letter and then its path, a set is a sorted list, and `undefined` is don't-care.

import { range } from '../support/random.js';

/** Thrown where the meaning depends on values that cannot all be tried. */
export const UNBOUNDED = new Error('brute force cannot tell');
/** The root of an empty set, or a value at a node of another type. An atom that has it is false. */
const MISSING = Symbol('missing');

const setOf = (nodes) => [...new Set(nodes)].sort();
const parentOf = (node) => (node.length > 1 ? node.slice(0, -1) : node);
const each = (value, change) => (Array.isArray(value) ? setOf(value.map(change)) : change(value));
const same = (left, right) => `${left}` === `${right}`;
export const subsets = (nodes) => range(2 ** nodes.length).map((bits) => nodes.filter((_, at) => (bits >> at) & 1));

const OPERATIONS = {
  true: () => true,
  false: () => false,
  child: (value, path) => each(value, (node) => node + path),
  parent: (value) => each(value, parentOf),
  union: (left, right) => setOf([...left, ...right]),
  inter: (left, right) => left.filter((node) => right.includes(node)),
  '\\': (left, right) => left.filter((node) => !right.includes(node)),
  elements: (...nodes) => setOf(nodes),
  range: (from, to) =>
    range(to.length)
      .map((last) => to.slice(0, last + 1))
      .filter((node) => node.startsWith(from)),
  in: (node, set) => set.includes(node),
  notin: (node, set) => !set.includes(node),
  sub: (left, right) => left.every((node) => right.includes(node)),
  empty: (set) => set.length === 0,
  '=': same,
  '~=': (left, right) => !same(left, right),
  '<': (left, right) => right.startsWith(left) && left !== right,
  '<=': (left, right) => right.startsWith(left),
  '>': (left, right) => left.startsWith(right) && left !== right,
  '>=': (left, right) => left.startsWith(right),
  '~': (truth) => !truth,
  '&': (left, right) => left && right,
  '|': (left, right) => left || right,
  '=>': (left, right) => !left || right,
  '<=>': (left, right) => left === right,
  restrict: (truth) => truth || undefined,
  assert: (truth) => truth || undefined,
};

/** The paths to one, two or three alternatives, as MONA's `-xw` lists them. */
const BRANCHES = [[], ['0'], ['0', '1'], ['00', '01', '1']];

/** The operators that depend on the guide or the types. */
function operationsOf({ rules = '', types = [], universes }) {
  const positionOf = (node) => universes.find(({ name }) => name === node[0]).position;
  const children = Object.fromEntries(
    [...rules.matchAll(/(\w+) -> \((\w+), (\w+)/g)].map(([, at, ...two]) => [at, two]),
  );
  const spaceOf = (node) => [...(positionOf(node) + node.slice(1))].reduce((at, side) => children[at][side], 'top');
  const withPaths = (items) => items.map((item, index) => ({ ...item, path: BRANCHES[items.length][index] }));
  const variants = Object.fromEntries(
    types.map((type) => [
      type.name,
      withPaths(type.variants).map((variant) => ({ ...variant, components: withPaths(variant.components) })),
    ]),
  );
  const variantOf = (type, name) => variants[type].find((variant) => variant.name === name);
  const typeOf = (node, at = node[0], type = positionOf(node)) =>
    at === node
      ? type
      : variants[type]
          .flatMap(({ path, components }) => components.map((part) => [at + path + part.path, part.type]))
          .filter(([start]) => node.startsWith(start))
          .map((start) => typeOf(node, ...start))[0];
  const encoded = (node, type, { variant, parts }) => {
    const { path, components } = variantOf(type, variant);
    const below = components.flatMap((part, index) => [
      ...OPERATIONS.range(node, node + path + part.path),
      ...encoded(node + path + part.path, part.type, parts[index]),
    ]);
    return setOf([...OPERATIONS.range(node, node + path), ...below]);
  };
  const decoded = (node, type, set) => {
    const { name, path, components } = variants[type].find((variant) => set.includes(node + variant.path)) ?? {};
    const parts = components?.map((part) => decoded(node + path + part.path, part.type, set));
    return parts?.every(Boolean) && { variant: name, parts };
  };
  return {
    in_state_space: (value, space) => [value].flat().every((node) => spaceOf(node) === space),
    type: (node, type) => typeOf(node) === type,
    sometype: (value) => [value].flat().every((node) => typeOf(node)),
    variant: (node, set, type, name) => typeOf(node) === type && set.includes(node + variantOf(type, name).path),
    succ: (node, type, name, component) => {
      const { path, components } = variantOf(type, name);
      return node + path + components.find((part) => part.name === component).path;
    },
    const_tree: (node, type, value) => (typeOf(node) === type ? encoded(node, type, value) : MISSING),
    tree_root: (set) => {
      if (!set.every((node) => node.startsWith(set[0]))) throw UNBOUNDED;
      return set[0] ?? MISSING;
    },
    tree: (set) => {
      const type = set.length > 0 && typeOf(set[0]);
      const value = type && decoded(set[0], type, set);
      return Boolean(value) && same(encoded(set[0], type, value), set);
    },
  };
}

const TERMS = new Set('child parent union inter \\ elements range succ const_tree tree_root'.split(' '));

/** A function from the globals' values, and the nodes of the tree, to the program's truth. */
export function evaluator({ layout, finite, globals, predicates, statements }) {
  const operations = { ...OPERATIONS, ...operationsOf(layout()) };
  /** A variable whose restriction fails has no value, and so spoils whatever uses it. */
  const bound = (environment, { name, order, where, among, universes, isTree }, value) => {
    const inner = { ...environment, [name]: value };
    const nodes = order === 0 ? [] : [value].flat();
    const allowed =
      value !== undefined &&
      nodes.every((node) => universes?.includes(node[0]) ?? true) &&
      (!isTree || operations.tree(value)) &&
      (where ? meaning(where, inner) : among || !finite || operations.sub(nodes, environment.$));
    return allowed ? inner : { ...environment, [name]: undefined };
  };
  const meaning = ([operator, ...operands], environment) => {
    const [first, second, third] = operands;
    if (operator === 'variable') return environment[first];
    if (operator === 'root') return environment[first ?? 'u'];
    if (operator === 'ex' || operator === 'all') {
      const nodes = (first.among ? meaning(first.among, environment) : environment.$) ?? [];
      if (first.order === 2 && nodes.length > 8) throw UNBOUNDED;
      const values = first.order === 0 ? [false, true] : [...(first.order === 1 ? nodes : subsets(nodes)), undefined];
      const truths = values.map((value) => meaning(second, bound(environment, first, value)));
      return [operator === 'ex', operator !== 'ex'].find((truth) => truths.includes(truth));
    }
    if (operator === 'let') {
      const value = meaning(second, environment);
      const inner = value !== MISSING && bound(environment, first, value);
      const truth = inner[first.name] === undefined ? undefined : meaning(third, inner);
      if (truth === undefined) throw UNBOUNDED;
      return truth;
    }
    const results = operands.map((operand) => (Array.isArray(operand) ? meaning(operand, environment) : operand));
    if (operator === 'call') {
      const { parameters, body, macro } = predicates.find(({ name }) => name === first);
      if (!macro && results.includes(undefined)) return undefined;
      if (!macro && results.includes(MISSING)) throw UNBOUNDED;
      const given = Object.fromEntries(parameters.map(({ name }, index) => [name, results[index + 1]]));
      const truth = meaning(body, { ...environment, ...given });
      // A computed argument is bound around the call, which is false if another value would have had a meaning.
      if (truth === undefined && !macro && operands.slice(1).some(([kind]) => kind !== 'variable')) throw UNBOUNDED;
      return truth;
    }
    if (results.includes(undefined)) return undefined;
    if (results.includes(MISSING)) {
      if (['notin', '~='].includes(operator)) throw UNBOUNDED;
      return TERMS.has(operator) && MISSING;
    }
    return operator === 'is_root' ? results[0] === environment[second] : operations[operator](...results);
  };
  const whole = statements.reduce((all, statement) => ['&', all, statement], ['true']);
  return (values, nodes) => {
    const start = { $: nodes, u: 'u', v: 'v', w: 'w' };
    const environment = globals.reduce((outer, variable, index) => bound(outer, variable, values[index]), start);
    return globals.some(({ name }) => environment[name] === undefined) ? undefined : meaning(whole, environment);
  };
}
