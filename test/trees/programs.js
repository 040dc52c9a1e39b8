// Random programs over MONA's tree-mode language. A term is `[operator, ...operands]`; see `programText`.

import { range } from '../support/random.js';

const GUIDES = [
  { rules: 'top -> (s0, s1), s0 -> (s2, s0), s1 -> (s1, s1), s2 -> (s0, s2)', paths: ['0', '1'] },
  {
    rules: 'top -> (s1, fork), s0 -> (s0, s3), s1 -> (s1, s1), fork -> (s0, s2), s2 -> (s2, s2), s3 -> (s3, s3)',
    paths: ['10', '0', '11'],
  },
];

function randomLayout(random) {
  const kind = random.pick(['plain', 'plain', 'plain', 'universes', 'guide', 'types']);
  const named = (count) => [...'uvw'].slice(0, count).map((name) => ({ name }));
  if (kind === 'plain') return { universes: named(1), isPlain: true };
  if (kind === 'universes') return { universes: named(random.between(1, 3)) };
  if (kind === 'guide') {
    const { rules, paths } = random.pick(GUIDES);
    return { rules, universes: named(paths.length).map((each, index) => ({ ...each, position: paths[index] })) };
  }
  // The last variant of each type leads to the next, so that all are reached.
  const names = ['A', 'B'].slice(0, random.between(1, 2));
  const types = names.map((name, own) => ({
    name,
    variants: range(random.between(2, 3)).map((index, _, { length }) => ({
      name: `${name.toLowerCase()}${index}`,
      components: range(index && random.pick([1, 1, 2, 2, 3])).map((at) => ({
        name: `c${at}`,
        type: at === 0 && index === length - 1 ? names[(own + 1) % names.length] : random.pick(names),
      })),
    })),
  }));
  return { types, universes: named(random.between(1, 2)).map((each) => ({ ...each, position: random.pick(names) })) };
}

/**
 * With `bounded`, every quantifier has few values, so that brute force can evaluate it. Without it, the program keeps
 * away from what MONA gets wrong (docs/mona.md).
 */
export function randomProgram(random, { bounded = false } = {}) {
  let count = 0;
  const layout = randomLayout(random);
  const { types, rules, isPlain } = layout;
  const universes = layout.universes.map(({ name }) => name);
  const finite = random.chance(bounded ? 0.6 : 0.3);
  const allRoots = ['elements', ...universes.map((name) => (isPlain ? ['root'] : ['root', name]))];
  // MONA takes two of three components for a tree.
  const hasTrees = types?.every(({ variants }) => bounded || variants.every((each) => each.components.length < 3));
  const predicates = [];
  const fresh = (order) => ({ name: `${'bpS'[order]}${count++}`, order });
  /** A parameter or another variable can stand for its universes. */
  const placed = (variable, scope = []) => {
    const others = bounded ? [] : scope.filter(({ name, order }) => order !== 0 && name !== '$');
    const name = () => (random.chance(0.4) && others.at(-1 - random.below(2))?.name) || random.pick(universes);
    if (variable.order === 0 || isPlain || random.chance(0.3)) return variable;
    return { ...variable, universes: [...new Set(range(random.pick([1, 1, 1, 2])).map(name))] };
  };
  const named = (scope, order) => {
    const candidates = scope.filter((variable) => variable.order === order);
    return candidates.length > 0 && ['variable', random.pick([candidates.at(-1), random.pick(candidates)]).name];
  };
  const choose = (depth, leaf, options) => (depth <= 0 || random.chance(0.3) ? leaf() : random.pick(options)());
  const path = () => random.pick(['0', '1', '0', '1', '01', '10', '11', '000']);
  const roots = (scope) => scope.filter(({ order }) => order === 'universe').map(({ name }) => name);
  const root = (scope) => (isPlain ? ['root'] : ['root', random.pick(roots(scope))]);
  /** What lies in one universe, as MONA orders and intersects only that rightly. */
  const comparable = (scope, universe = random.pick(universes)) =>
    bounded || universes.length === 1
      ? scope
      : scope.filter((each) => each.name === universe || `${each.universes}` === universe);
  const hasOneTop = ({ order, isTree }) => order !== 2 || isTree;
  const someVariant = (type = random.pick(types)) => [type.name, random.pick(type.variants)];
  const value = (name, depth) => {
    const { variants } = types.find((type) => type.name === name);
    const variant = depth > 0 ? random.pick(variants) : variants[0];
    return { variant: variant.name, parts: variant.components.map(({ type }) => value(type, depth - 1)) };
  };

  const position = (scope, depth) =>
    choose(depth, () => (random.chance(0.85) && named(scope, 1)) || root(scope), [
      () => ['child', position(scope, depth - 1), path()],
      () => ['parent', position(scope, depth - 1)],
      ...(types
        ? [() => ['tree_root', set(bounded ? scope : scope.filter(hasOneTop), 0)], () => successor(scope, depth)]
        : []),
    ]);
  const successor = (scope, depth, [type, { name, components }] = someVariant()) =>
    components.length > 0
      ? ['succ', position(scope, depth - 1), type, name, random.pick(components).name]
      : root(scope);
  const set = (scope, depth) =>
    choose(depth, () => (random.chance(0.9) && named(scope, 2)) || ['elements', position(scope, 0)], [
      () => [random.pick(['union', '\\']), set(scope, depth - 1), set(scope, depth - 1)],
      (own = comparable(scope)) => ['inter', set(own, depth - 1), set(own, depth - 1)],
      () => ['child', set(scope, depth - 1), path()],
      () => ['parent', bounded ? set(scope, depth - 1) : ['\\', set(scope, depth - 1), allRoots]],
      () => ['elements', position(scope, 0), position(scope, depth - 1)],
      () => ['range', position(scope, 0), position(scope, depth - 1)],
      ...(types && bounded
        ? [({ name } = random.pick(types)) => ['const_tree', position(scope, 0), name, value(name, 1)]]
        : []),
    ]);
  const atom = (scope) => {
    const depth = random.pick([0, 0, 1, 2]);
    const ofTypes = [
      ...(hasTrees ? [() => ['tree', set(scope, depth)]] : []),
      () => ['type', position(scope, depth), random.pick(types).name],
      () => ['sometype', term(scope, random.between(1, 2), depth)],
      ([type, { name }] = someVariant()) => ['variant', position(scope, depth), set(scope, 0), type, name],
    ];
    return random.pick([
      () => [random.pick(['in', 'notin']), position(scope, depth), set(scope, depth)],
      () => ['in', position(scope, depth), set(scope, 0)],
      () => [random.pick(['=', '~=']), position(scope, depth), position(scope, depth)],
      (own = comparable(scope)) => [random.pick(['<', '<=', '>', '>=']), position(own, depth), position(own, depth)],
      () => [random.pick(['=', '~=', 'sub']), set(scope, depth), set(scope, depth)],
      () => named(scope, 0) || random.pick([['empty', set(scope, depth)], ['true'], ['false']]),
      ...(isPlain ? [] : [() => ['is_root', position(scope, depth), random.pick(roots(scope))]]),
      ...(rules ? [() => ['in_state_space', term(scope, random.between(1, 2), depth), `s${random.below(3)}`]] : []),
      ...(types ? ofTypes : []),
    ])();
  };
  const term = (scope, order, depth) => [formula, position, set][order](scope, depth);
  const restricted = (scope, variable, chance) => {
    const where = variable.order > 0 && random.chance(chance) && atom([...scope, variable]);
    return { ...variable, where: where ? random.pick([['true'], where, where]) : undefined };
  };
  const quantified = (scope) => {
    const variable = restricted(scope, placed(fresh(random.pick([0, 1, 1, 1, 2])), scope), 0.25);
    if (!bounded || variable.order === 0 || (finite && !variable.where)) return variable;
    const few = finite ? ['variable', '$'] : ['elements', root(scope), ['child', root(scope), path()]];
    return { ...variable, among: named(scope, 2) && random.chance(0.5) ? named(scope, 2) : few };
  };
  /** A computed argument can make the body don't-care, and then MONA tries other values in its own universes only. */
  const isDisputed = ({ macro, body }, given) =>
    !bounded &&
    !macro &&
    universes.length > 1 &&
    given.some(([operator]) => operator !== 'variable') &&
    /restrict|where|call|let/.test(JSON.stringify(body));
  const formula = (scope, depth) => {
    const inner = (variables = []) => formula([...scope, ...variables], depth - 1);
    const connective = () => [random.pick(['&', '|', '=>', '<=>']), inner(), inner()];
    const quantifier = (variable = quantified(scope)) => [random.pick(['ex', 'all']), variable, inner([variable])];
    const argument = ({ order }) =>
      order === 'universe' ? ['variable', random.pick(roots(scope))] : term(scope, order, random.below(2));
    const call = (predicate = random.pick(predicates)) => {
      const given = predicate?.parameters.map(argument);
      // MONA may give a predicate a wrong value for `S.0`.
      const hasChildren = (each, index) => predicate.parameters[index].order === 2 && each[0] === 'child';
      return given && !isDisputed(predicate, given) && (bounded || !given.some(hasChildren))
        ? ['call', predicate.name, ...given]
        : connective();
    };
    const binding = (variable = fresh(random.between(bounded ? 0 : 1, 2))) => [
      'let',
      variable,
      term(scope, variable.order, 1),
      inner([variable]),
    ];
    const unary = () => [random.pick(['~', '~', 'restrict']), inner()];
    if (depth <= 0 || random.chance(0.1)) return atom(scope);
    return random.pick([connective, connective, connective, quantifier, quantifier, call, call, binding, unary])();
  };

  const scope = universes.map((name) => ({ name, order: 'universe' }));
  const defaults = [1, 2]
    .filter(() => !finite && !bounded && random.chance(0.08))
    .map((order) => restricted(scope, fresh(order), 1));
  const allPositions = !finite && random.chance(0.1);
  if (allPositions || (finite && random.chance(0.3))) scope.push({ name: '$', order: 2 });
  const globals = [];
  for (let left = random.between(1, 3); left > 0; left--) {
    const variable = restricted(scope, placed(fresh(random.pick([0, 1, 1, 2, 2]))), 0.12);
    globals.push({ ...variable, isTree: hasTrees && variable.order === 2 && random.chance(0.4) });
    scope.push(globals.at(-1));
  }
  for (let left = random.below(3); left > 0; left--) {
    const parameters = range(random.below(3)).map(() => fresh(random.below(3)));
    if (!isPlain && random.chance(0.4)) parameters.push({ name: `U${count++}`, order: 'universe' });
    const body = formula([...scope, ...parameters], 2);
    predicates.push({ name: `f${count++}`, macro: random.chance(0.3), parameters, body });
  }
  const main = formula(scope, random.between(2, bounded ? 3 : 4));
  const statements = [...(random.chance(0.1) ? [['assert', atom(scope)]] : []), main];
  return { layout: () => layout, finite, allPositions, globals, defaults, predicates, statements };
}

function binder({ name, order, where, among }) {
  const conditions = [among && `${name} ${order === 1 ? 'in' : 'sub'} ${text(among)}`, where && text(where)];
  return conditions.some(Boolean) ? `${name} where ${conditions.filter(Boolean).join(' & ')}` : name;
}

const confined = (variable) => `${variable.universes ? `[${variable.universes}] ` : ''}${binder(variable)}`;
const valueText = ({ variant, parts }) => (parts.length > 0 ? `${variant}(${parts.map(valueText)})` : variant);

function text([operator, ...operands]) {
  const [first, second, third] = operands;
  const forms = {
    variable: () => first,
    true: () => 'true',
    false: () => 'false',
    root: () => (first ? `root(${first})` : 'root'),
    is_root: () => `root(${text(first)}, [${second}])`,
    child: () => `(${text(first)}.${second})`,
    parent: () => `(${text(first)}^)`,
    elements: () => `{${operands.map(text)}}`,
    range: () => `{${text(first)}, ..., ${text(second)}}`,
    const_tree: () => `const_tree(${text(first)}, ${second}: ${valueText(third)})`,
    assert: () => `assert ${text(first)}`,
    call: () => `${first}(${operands.slice(1).map(text)})`,
    let: () => `(let${first.order} ${first.name} = (${text(second)}) in ${text(third)})`,
    ex: () => `(ex${first.order} ${confined(first)}: ${text(second)})`,
    all: () => `(all${first.order} ${confined(first)}: ${text(second)})`,
  };
  if (forms[operator]) return forms[operator]();
  if (operands.length === 2 && Array.isArray(second)) return `(${text(first)} ${operator} ${text(second)})`;
  return `(${operator}(${operands.map((each) => (Array.isArray(each) ? text(each) : each))}))`;
}

export function programText({ layout, finite, allPositions, globals, defaults, predicates, statements }) {
  const { rules, types = [], universes, isPlain } = layout();
  const variant = ({ name, components }) =>
    components.length > 0 ? `${name}(${components.map((each) => `${each.name}: ${each.type}`)})` : name;
  const parameter = ({ name, order }) => `${order === 'universe' ? order : `var${order}`} ${name}`;
  return [
    finite ? 'm2l-tree' : 'ws2s',
    ...(rules ? [`guide ${rules}`] : []),
    ...types.map(({ name, variants }) => `type ${name} = ${variants.map(variant).join(', ')}`),
    ...(isPlain
      ? []
      : [`universe ${universes.map(({ name, position }) => (position ? `${name}:${position}` : name))}`]),
    ...defaults.map(({ name, order, where }) => `defaultwhere${order}(${name}) = ${text(where)}`),
    ...(allPositions ? ['var2 $', 'allpos $'] : []),
    ...globals.map((each) => `${each.isTree ? 'tree' : `var${each.order}`} ${confined(each)}`),
    ...predicates.map(
      ({ name, macro, parameters, body }) =>
        `${macro ? 'macro' : 'pred'} ${name}(${parameters.map(parameter).join(', ')}) = ${text(body)}`,
    ),
    ...statements.map(text),
    '',
  ].join(';\n');
}
