// What tree programs mean, and how bad ones are refused.

import test from 'ava';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../dist/index.js';
import { elgot, folderWith, root, run } from '../support/run.js';

const TWO = 'ws2s; universe u, v;';
const LISTS = 'ws2s; type L = nil, cons(h: B, t: L); type B = a, b, c; universe u:L;';
const REACHES = `${TWO} var1 [v] x; var2 [u] X; var2 [v] Y; pred at(var1 p) = ex1 [p] q: q = root(u);
  pred among(var2 P) = ex1 [P] q: q = root(u);`;

const valid = [
  // MONA gets these wrong.
  'ws2s; ~(let0 b = false in b);',
  'ws2s; var2 P, Q; (Q \\ P) = P => empty(Q);',
  `${TWO} var1 [u] x; var1 [v] y; ~(x < y) & ~(x <= y);`,
  `${TWO} var2 [u] X; ~ex1 [v] p: p in X inter {root(v)};`,
  'ws2s; var2 X; pred rootless(var2 Y) = root notin Y; rootless(X.1);',
  'ws2s; var2 X; X = {root, root.1} => X^ = {root};',
  `${LISTS} var2 X, Y; X = const_tree(root(u), L: nil) & Y = const_tree(root(u), L: nil) => X = Y & tree(X);`,
  'ws2s; type A = leaf, node(l: A, m: A, r: A); universe u:A; tree T; sometype(tree_root(T));',
  // A parameter, or a name that `let` binds, has the universes of its term.
  `${REACHES} ~at(x) & ~at(x.0) & ~at(x^) & ~at(root(v)) & at(root(u).1);`,
  `${REACHES} ~among({x}) & ~among(Y union Y.0) & ~among(Y \\ X) & among(Y inter X);`,
  `${REACHES} pred below(var1 p) = at(p.0); ~below(x) & below(root(u));`,
  `${REACHES} let1 y = x.0 in root(y) = root(v) & ~ex1 [y] q: q = root(u);`,
  `${TWO} pred apart(universe one, other) = root(one) ~= root(other); apart(u, v) & ~apart(v, v);`,
  // A universe may be declared after the guide was first needed.
  `${LISTS} tree [u] T; universe v:B; tree [v] U; ~(ex1 p: p in T & p in U) & ex1 p: p in U & type(p, B);`,
  // A term without a value makes its atom false.
  `${LISTS} ~sometype(const_tree(root(u), B: a));`,
  // The words of tree mode are names in word mode.
  'var1 root; var2 tree, guide; pred type(var1 universe) = universe in tree; root in tree <=> type(root);',
];

for (const text of valid) test(`${text} is valid`, async (t) => t.is((await solve(text)).verdict, 'valid'));

test('an example counts no node above the universes', async (t) => {
  const { example } = await solve('ws2s; universe u, v, w; var1 x; x = root(u).0 | x = root(w);');
  t.deepEqual(example, { length: 1, values: { x: 0 }, nodes: [{ name: 'root(w)', left: null, right: null }] });
});

test('a typed example has its values as terms', async (t) => {
  const { example } = await solve(`${LISTS} tree T; var1 x;
    T = const_tree(root(u), L: cons(b, nil)) & variant(x, T, L, nil);`);
  t.deepEqual(example.terms, { T: 'u:cons(b,nil)', x: 'u:cons.t' });
});

test('the tree example of the docs prints what they show', (t) => {
  const section = readFileSync(join(root, 'docs/ws1s.md'), 'utf8').split('## Trees')[1];
  const [program, text, json] = Array.from(section.matchAll(/```\w+\n([^]*?)```/g), ([, block]) => block);
  const file = join(folderWith(t, { 'tree.mona': program }), 'tree.mona');
  t.true(elgot(['solve', file]).stdout.includes(text));
  t.deepEqual(JSON.parse(elgot(['solve', '--json', file]).stdout).example, JSON.parse(json));
});

/** It accepts the trees in which `X` is empty. */
const STORED = `MONA GTA
number of variables: 1
state spaces: 3
universes: 2
state space sizes: 2 2 1
final: 1 -1
guide:
 <hat> 1 2
 <univ> 1 1
 <dummy> 2 2
types: 0
universes:
 <univ> 0
 <dummy> 1
variable orders and state spaces:
 X 2: 1
state space 0: initial state: 0 bdd nodes: 2 behaviour: 0 1 bdd: -1 0 0 -1 1 0
state space 1: initial state: 0 bdd nodes: 3 behaviour: 0 2 2 2 bdd: 0 1 2 -1 0 0 -1 1 0
state space 2: initial state: 0 bdd nodes: 1 behaviour: 0 bdd: -1 0 0
end
`;

const IMPORTS = 'var2 Y; import("stored.gta", X->Y) <=> empty(Y);';
const loading = (text) => ({ load: (name) => ({ name, text }) });

test('a stored automaton is imported', async (t) => {
  t.is((await solve(`ws2s; ${IMPORTS}`, loading(STORED))).verdict, 'valid');
});

for (const [from, to, line, message] of [
  ['MONA GTA', 'MONA DFA', 1, /expected `MONA GTA/],
  ['state spaces: 3', 'state spaces: 4', 3, /another guide/],
  ['final: 1 -1', 'final: 1 2', 6, /number from -1 to 1/],
  ['<univ> 1 1', '<univ> 1 2', 9, /another guide/],
  ['<univ> 0', '<univ> 00', 14, /another guide/],
  ['X 2:', 'X 3:', 16, /expected an order/],
  ['0 2 2 2', '0 2 2 3', 18, /number from 0 to 2/],
  ['bdd: 0 1 2', 'bdd: 0 0 2', 18, /in order/],
  ['bdd: 0 1 2', 'bdd: 0 1 3', 18, /not a MONA automaton/],
  ['bdd: 0 1 2', 'bdd: 1 1 2', 18, /number from -1 to 0/],
  ['end\n', '', 20, /ends too early/],
]) {
  test(`a stored automaton with ${JSON.stringify(to)} for ${JSON.stringify(from)} is refused`, async (t) => {
    const error = await t.throwsAsync(solve(`ws2s; ${IMPORTS}`, loading(STORED.replace(from, to))), { message });
    t.like(error, { name: 'InputError', location: { file: 'stored.gta', line } });
  });
}

/** `»` stands before the place of the fault. */
const faults = [
  ['ws2s; var1 x; x = »1;', /no meaning in tree mode/],
  ['ws2s; var2 X; root = »min X;', /no meaning in tree mode/],
  ['ws2s; var2 X; X = »empty;', /no term for the empty set/],
  ['ws2s; var1 x; x».2 = x;', /digits 0 and 1/],
  ['ws2s; var1 x; »lastpos x;', /no last position/],
  ['ws2s; var1 x; »tree(x);', /needs a `type`/],
  ['true; »ws2s;', /must come first/],
  ['var1 »[u] x; true;', /needs tree mode/],
  [`${TWO} var1 x; x = »root;`, /needs a universe/],
  [`${TWO} var1 x; x = »root(x);`, /several universes/],
  [`${TWO} var1 [»w] x;`, /not declared/],
  [`${TWO} var1 x; x = »u;`, /is a universe/],
  [`${TWO} root(u, »v);`, /in brackets/],
  [`${TWO} defaultwhere1(»p) = ex1 [p] q where true: q = root(u); var1 x; true;`, /cannot depend on the universes/],
  ['ws2s; universe u:»0; true;', /only with a `guide`/],
  ['ws2s; guide a -> (b, »c), b -> (b, b); universe u:0, v:1; true;', /not a state space/],
  ['ws2s; guide »a -> (b, b), b -> (b, b); universe u:0, v:1; true;', /shares the state space/],
  ['ws2s; guide »a -> (b, c), b -> (b, b), c -> (c, c); universe u:0; true;', /none lies at `1`/],
  ['ws2s; type A = a(x: »C); universe u:A; true;', /not a type/],
  ['ws2s; type A = a, »a; universe u:A; true;', /declared twice/],
  [`${LISTS} var1 x; x = succ(x, L, cons, »tail);`, /not a component/],
  [`${LISTS} var2 X; X = const_tree(root(u), L: »cons(a));`, /has 2 components/],
];

for (const [marked, message] of faults) {
  test(`${marked} is refused`, async (t) => {
    const { location } = await t.throwsAsync(solve(marked.replace('»', '')), { name: 'InputError', message });
    t.like(location, { line: 1, column: marked.indexOf('»') + 1 });
  });
}

test('word mode evaluates no module of tree mode', (t) => {
  const treeModules = (text) => {
    const folder = folderWith(t);
    const script = `await (await import('./dist/index.js')).solve('${text}')`;
    const env = { ...process.env, NODE_V8_COVERAGE: folder };
    t.is(run(process.execPath, ['--input-type=module', '-e', script], { cwd: root, env }).status, 0);
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    return result.map(({ url }) => url.split('/dist/')[1] ?? '').filter((path) => /trees|tree-|gta|guide/.test(path));
  };
  t.deepEqual(treeModules('var1 x; x = 1;'), []);
  t.true(treeModules('ws2s; var1 x; x = root;').includes('trees/product.js'));
});
