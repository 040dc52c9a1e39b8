// Random Cubicle files. Each part is made together with its meaning, which a plain search of the states uses.

import { product, range } from './random.js';

const NONE = -1;
const RELATIONS = {
  '=': (left, right) => left === right,
  '<>': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
};

const distinctTuples = (size, length) =>
  product(range(length).map(() => range(size))).filter((tuple) => new Set(tuple).size === length);
const bind = (outer, names, tuple) => ({ ...outer, ...Object.fromEntries(names.map((name, at) => [name, tuple[at]])) });

/** A term or a formula is its text, and a function of a state and of the processes that names stand for. */
const part = (text, value) => ({ text, value });
const literal = (value) => part(String(value), () => value);
const named = (name) => part(name, (_, bound) => bound[name]);
const entry = (store, index) =>
  store.isArray
    ? part(`${store.name}[${index}]`, (state, bound) => state[store.name][bound[index]])
    : part(store.name, (state) => state[store.name]);
const compare = (left, operator, right) =>
  part(`${left.text} ${operator} ${right.text}`, (...at) => RELATIONS[operator](left.value(...at), right.value(...at)));
const all = (parts) =>
  part(parts.map(({ text }) => text).join(' && '), (...at) => parts.every(({ value }) => value(...at)));

function randomStores({ chance, between }) {
  const states = ['Idle', 'Busy', 'Done'].slice(0, between(2, 3));
  const booleans = ['False', 'True'];
  return [
    { name: 'S', type: 'state', values: states, isArray: true },
    chance(0.35) && { name: 'F', type: 'bool', values: booleans, isArray: true },
    chance(0.4) && { name: 'G', type: 'bool', values: booleans },
    chance(0.2) && { name: 'Last', type: 'state', values: states },
    chance(0.2) && { name: 'N', type: 'int', values: [-1, 0, 5] },
    chance(0.4) && { name: 'P', type: 'proc', isApart: chance(0.3) },
  ].filter(Boolean);
}

function writer(random, stores) {
  const { pick, chance, below } = random;
  const within = (names) => stores.filter(({ isArray, type }) => names.length > 0 || (!isArray && type !== 'proc'));
  const term = (store, names) => {
    if (store.type === 'proc') return names.length > 0 ? named(pick(names)) : entry(store);
    const alike = within(names).filter(({ type }) => type === store.type);
    return chance(0.8) || alike.length === 0 ? literal(pick(store.values)) : entry(pick(alike), pick(names));
  };
  const atom = (names) => {
    if (names.length > 1 && chance(0.2))
      return compare(named(pick(names)), pick(Object.keys(RELATIONS)), named(pick(names)));
    if (within(names).length === 0) return part('true', () => true);
    const store = pick(within(names));
    const isOrdered = store.type === 'int' || (store.type === 'proc' && !store.isApart);
    const operators = isOrdered ? Object.keys(RELATIONS) : ['=', '=', '<>'];
    return compare(entry(store, pick(names)), pick(operators), term(store, names));
  };
  const quantified = (names, parameters, depth) => {
    const keyword = pick(['forall_other', 'forall_other', 'exists_other', 'forall', 'exists']);
    const name = `q${names.length}`;
    const body = formula([...names, name, name], parameters, depth - 1);
    return part(`(${keyword} ${name}. ${body.text})`, (state, bound) => {
      const isMeant = (process) => !keyword.endsWith('other') || parameters.every((each) => bound[each] !== process);
      const holds = (process) => body.value(state, { ...bound, [name]: process });
      return range(state.S.length).filter(isMeant)[keyword.startsWith('forall') ? 'every' : 'some'](holds);
    });
  };
  const formula = (names, parameters, depth) => {
    if (depth === 0 || chance(0.4)) return atom(names);
    if (chance(0.4)) return quantified(names, parameters, depth);
    const [a, b, c] = range(3).map(() => formula(names, parameters, depth - 1));
    return [
      part(`not ${a.text}`, (...at) => !a.value(...at)),
      part(`(${a.text} || ${b.text} && ${c.text})`, (...at) => a.value(...at) || (b.value(...at) && c.value(...at))),
      part(`(${a.text} => ${b.text})`, (...at) => !a.value(...at) || b.value(...at)),
      part(`(${a.text} <=> ${b.text})`, (...at) => a.value(...at) === b.value(...at)),
      part(`if ${a.text} then ${b.text} else ${c.text}`, (...at) => (a.value(...at) ? b : c).value(...at)),
    ][below(5)];
  };
  return { term, formula };
}

function valuesOf({ type, values, isApart }, size) {
  return type === 'proc' ? [...range(size), ...(isApart ? [NONE] : [])] : values;
}

/** Its value lists the store's possible next values. */
function randomUpdate(store, parameters, { pick, chance }, { term, formula }) {
  const { name, isArray, type } = store;
  if (!isArray && type !== 'int' && chance(0.25))
    return part(`${name} := ${pick(['?', '.'])}`, (state) => valuesOf(store, state.S.length));
  if (isArray && parameters.length > 0 && chance(0.6)) {
    const [index, value] = [pick(parameters), term(store, parameters)];
    return part(`${name}[${index}] := ${value.text}`, (state, bound) => [
      state[name].with(bound[index], value.value(state, bound)),
    ]);
  }
  const names = isArray ? [...parameters, 'j', 'j'] : parameters;
  const branches = range(pick([1, 2])).map(() => [formula(names, parameters, 1), term(store, names)]);
  const otherwise = chance(0.8) ? entry(store, 'j') : term(store, names);
  const chosen = (...at) => (branches.find(([{ value }]) => value(...at))?.[1] ?? otherwise).value(...at);
  const cases = branches.map(([condition, value]) => `| ${condition.text} : ${value.text}`).join(' ');
  return part(`${entry(store, 'j').text} := case ${cases} | _ : ${otherwise.text}`, (state, bound) => [
    isArray ? state.S.map((_, j) => chosen(state, { ...bound, j })) : chosen(state, bound),
  ]);
}

export function randomProtocol(random) {
  const { pick, chance, between } = random;
  const stores = randomStores(random);
  const [local] = stores;
  const written = writer(random, stores);
  const isIn = (name, state) => compare(entry(local, name), '=', literal(state));
  const fixed = stores.filter(({ name, type }) => type !== 'proc' && (['S', 'F', 'N'].includes(name) || chance(0.8)));
  const apart = stores.filter(({ isApart }) => isApart);
  const start = all([
    ...fixed.map((store) => compare(entry(store, 'z'), '=', literal(store.values[0]))),
    ...apart.map((store) => compare(entry(store), '<>', named('z'))),
  ]);
  const transitions = range(between(2, 4)).map((index) => {
    const parameters = ['x', 'y', 'w'].slice(0, pick([0, 1, 1, 1, 1, 2, 2, 3]));
    const states = parameters.filter(() => chance(0.7)).map((name) => isIn(name, pick(['Idle', ...local.values])));
    const guard = all([...states, written.formula(parameters, parameters, 2)]);
    const updates = stores
      .filter((store) => chance(store === local ? 0.9 : 0.5))
      .map((store) => ({ store, ...randomUpdate(store, parameters, random, written) }));
    const text = `transition t${index} (${parameters.join(' ')}) requires { ${guard.text} }\n{ ${updates.map((each) => each.text).join('; ')} }`;
    return { text, parameters, guard, updates };
  });
  const claim = () => {
    const names = ['a', 'b', 'c'].slice(0, pick([1, 2, 2, 3]));
    const extra = chance(0.5) ? [written.formula(names, names, 1)] : [];
    const body = all([...names.map((name) => isIn(name, pick(local.values.slice(1)))), ...extra]);
    return part(`(${names.join(' ')}) { ${body.text} }`, (state) =>
      distinctTuples(state.S.length, names.length).some((tuple) => body.value(state, bind({}, names, tuple))),
    );
  };
  const unsafe = range(pick([1, 1, 2])).map(claim);
  const text = [
    `type state = ${local.values.join(' | ')}`,
    ...stores.map(({ name, type, isArray }) => (isArray ? `array ${name}[proc] : ${type}` : `var ${name} : ${type}`)),
    `init (z) { ${start.text} }`,
    ...unsafe.map((each) => `unsafe ${each.text}`),
    // It is as likely false as true, and must change no answer.
    ...(chance(0.2) ? [`invariant ${claim().text}`] : []),
    ...transitions.map((each) => each.text),
  ].join('\n');

  const starts = (size) =>
    product(
      stores.map((store) => {
        if (store.isArray) return [range(size).map(() => store.values[0])];
        return fixed.includes(store) ? [store.values[0]] : store.isApart ? [NONE] : valuesOf(store, size);
      }),
    ).map((values) => Object.fromEntries(stores.map(({ name }, index) => [name, values[index]])));
  const successors = (state) =>
    transitions.flatMap(({ parameters, guard, updates }) =>
      distinctTuples(state.S.length, parameters.length)
        .map((tuple) => bind({}, parameters, tuple))
        .filter((bound) => guard.value(state, bound))
        .flatMap((bound) => product(updates.map(({ value }) => value(state, bound))))
        .map((values) =>
          bind(
            state,
            updates.map(({ store }) => store.name),
            values,
          ),
        ),
    );
  return { text, starts, successors, isUnsafe: (state) => unsafe.some(({ value }) => value(state)) };
}

/** The states of one size, breadth first: each layer has those that are first reached after so many steps. */
export function* layersOf({ starts, successors }, size) {
  const seen = new Set();
  const isNew = (state) => seen.size < seen.add(Object.values(state).join()).size;
  for (
    let layer = starts(size).filter(isNew);
    layer.length > 0;
    layer = layer.flatMap((state) => successors(state).filter(isNew))
  )
    yield layer;
}
