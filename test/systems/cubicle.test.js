import test from 'ava';
import { check, equiv, expand, measure, reach, simulate } from '../../dist/node/library.js';
import { elgot, folderWith, mona, testWith } from '../support/run.js';

const LOCK = `(* A lock (* with a comment in a comment *) *)
type state = Idle | Waiting | Inside
var Free : bool
array S[proc] : state
init (z) { S[z] = Idle && Free = True }
unsafe (x y) { S[x] = Inside && S[y] = Inside }
transition ask (i) requires { S[i] = Idle } { S[i] := Waiting }
transition enter (i) requires { S[i] = Waiting && Free = True } { S[i] := Inside; Free := False }
transition leave (i) requires { S[i] = Inside } { S[i] := Idle; Free := True }
`;
const BROKEN_LOCK = LOCK.replace('; Free := False', '');
const FLAGS = 'array F[proc] : bool\n';

const property = async (text, options) => (await check(text, [], { timeout: 60, ...options })).properties[0];
const outcome = async (text, options) => {
  const { verdict, counterexample: trace } = await property(text, options);
  return trace ? [verdict, trace.width, trace.length] : [verdict];
};
const warnings = async (text, options) => (await check(text, [], options)).warnings;

test.serial('a lock holds at every size, by lemmas that can be offered again', async (t) => {
  const { verdict, properties, widths, warnings } = await check(LOCK);
  const lemmas = properties[0].invariant;
  t.deepEqual([verdict, widths, warnings], ['holds', { from: 1, step: 1 }, []]);
  t.deepEqual(lemmas, ['invariant (i) { Free = True && S[i] = Inside }']);
  t.like(await check(LOCK, [], { lemmas }), { verdict: 'holds', warnings: [] });
});

test.serial('a counterexample has the least size, is shortest, and names its transitions', async (t) => {
  const trace = (await property(BROKEN_LOCK)).counterexample;
  t.like(trace, { width: 2, length: 5, processes: [1, 2] });
  t.deepEqual(trace.signals.transition.slice(0, 4).sort(), ['ask[1]', 'ask[2]', 'enter[1]', 'enter[2]']);
  t.deepEqual([trace.signals['S[1]'][4], trace.signals['S[2]'][4]], ['Inside', 'Inside']);
});

test.serial('the command line knows the language by its content, and shows a column a process', (t) => {
  const { status, stdout } = elgot(['check', '-'], { input: BROKEN_LOCK });
  t.is(status, 1);
  t.regex(stdout, /step +after +shared +#1 +#2\n +0 +Free=True +S=Idle +S=Idle\n/);
});

test.serial('an invariant or a lemma is proved, and never assumed', async (t) => {
  const claim = '(x) { S[x] = Inside }';
  for (const result of [
    await check(`${BROKEN_LOCK} invariant ${claim}`),
    await check(BROKEN_LOCK, [], { lemmas: [claim] }),
  ]) {
    t.is(result.verdict, 'fails');
    t.regex(result.warnings[0], /`invariant \(x\) \{ S\[x\] = Inside \}` is false/);
  }
  t.deepEqual(await outcome(`${BROKEN_LOCK} array P[proc] : proc invariant ${claim}`), ['fails', 2, 5]);
});

test.serial('the language means what Cubicle means', async (t) => {
  const start = `${FLAGS} init (z) { F[z] = False }`;
  const cases = {
    'parameters differ': [`${start} unsafe (x) { F[x] = True } transition t (a b c) { F[a] := True }`, 3, 2],
    'the names of init need not differ': [`${FLAGS} init (x y) { x <> y || F[x] = False } unsafe (x) { F[x] = True }`],
    'what init leaves out starts anywhere': [`${start} var B : bool unsafe { B = True }`, 1, 1],
    'unsafe clauses are alternatives': [`${start} unsafe (x) { F[x] = True } unsafe (x y) { x < y }`, 2, 1],
    'assignments are simultaneous': [
      'var A : bool var B : bool init { A = True && B = False } unsafe { A = B } transition t () { A := B; B := A }',
    ],
    'the first branch wins': [
      `${start} unsafe (x) { F[x] = True } transition t (i) { F[j] := case | j = i : False | j >= i && j <= i : True | _ : F[j] }`,
    ],
    'forall_other leaves the parameters out': [
      `${start} unsafe (x) { F[x] = True } transition t (i) requires { forall_other j. F[j] = True } { F[i] := True }`,
      1,
      2,
    ],
    'forall does not': [
      `${start} unsafe (x) { F[x] = True } transition t (i) requires { forall j. F[j] = True } { F[i] := True }`,
    ],
    'a quantifier reaches as far right as it can': [
      `${start} unsafe (x) { F[x] = True } transition t (i) requires { forall_other j. j = j && false } { F[i] := True }`,
      1,
      2,
    ],
    'else binds tighter than &&': [`${start} unsafe { if true then true else true && false }`],
    'not binds tighter still': [`${start} unsafe { not true && false }`],
    'implications group to the right': [`${start} unsafe { false => true => false }`, 1, 1],
    'a constant keeps its unknown value': [
      'const C : bool var B : bool init { B = C } unsafe { B <> C } transition t () { let c = C in B := c }',
    ],
    'a predicate captures no name': [
      `${start} predicate other(x, also) { exists y. y <> x && also } unsafe (y) { other(y, F[y] = False) }`,
      2,
      1,
    ],
    'number_procs caps the size': [`number_procs 2 ${start} unsafe (x y z) { true }`],
    'the sizes start at the greatest #k': [`number_procs 5 ${start} unsafe { F[#3] = False }`, 3, 1],
    'a variable may be set apart': [`${FLAGS} var Home : proc init (z) { Home <> z } unsafe { true }`, 1, 1],
    'and passes its value on': [
      `var Home : proc var P : proc init (z) { Home <> z } unsafe { forall x. P <> x } transition t () { P := Home }`,
      1,
      1,
    ],
    'otherwise it is a process': ['var P : proc unsafe { forall x. P <> x } transition t () { P := ? }'],
    'numbers that take constants are an enumeration': [
      'var R : real init { R = 0.1 } unsafe { R + 0.2 = 0.0 - 0.1 } transition t () { R := -0.3 }',
      1,
      2,
    ],
  };
  for (const [name, [text, ...failure]] of Object.entries(cases))
    t.deepEqual(await outcome(text), failure.length > 0 ? ['fails', ...failure] : ['holds'], name);
});

test.serial('a proof that rests on nothing happening has a warning', async (t) => {
  t.deepEqual(await warnings(LOCK.replace('Free = True }', 'S[z] = Inside }')), [
    'the system has no start state, so every property holds',
  ]);
  t.deepEqual(await warnings(LOCK.replace('S[z] = Idle && Free = True', 'S[z] = Waiting && Free = False')), [
    'no transition ever fires',
  ]);
  const idle = `${LOCK} transition rob (i) requires { S[i] = Inside && Free = True } { }`;
  t.deepEqual(await warnings(idle), ['the transition `rob` never fires']);
  t.regex((await warnings(FLAGS))[0], /has no `unsafe` clause/);
});

test.serial('a member is an ordinary design', async (t) => {
  const width = 3;
  t.like(await reach(LOCK, { width }), { states: '20', depth: 4 });
  t.is((await simulate(LOCK, { width, steps: 3 })).trace.signals['S[3]'][0], 'Idle');
  const stated = [
    { invariant: 'S[1]=Inside -> Free=False' },
    { ctl: 'AG EF S[2]=Inside' },
    { ltl: 'G (S[1]=Waiting -> F S[1]=Inside)' },
    { ltl: 'G (transition=enter[2] -> X S[2]=Inside)' },
  ];
  const { properties } = await check(LOCK, stated, { width });
  t.deepEqual(
    properties.map(({ verdict }) => verdict),
    ['holds', 'holds', 'fails', 'holds'],
  );
  const { measures } = await measure(LOCK, { width, from: 'S[1]=Idle', to: 'S[1]=Inside' });
  t.is(measures[0].value, '2');
  t.is((await equiv(LOCK, BROKEN_LOCK, { width })).verdict, 'fails');
  t.deepEqual(await outcome(BROKEN_LOCK, { width: 1 }), ['holds']);
  t.deepEqual(await outcome(BROKEN_LOCK, { width }), ['fails', undefined, 5]);
});

test.serial('a member is written as BLIF-MV, with a start that is a relation', async (t) => {
  const text = `${FLAGS} var P : proc init (z) { P = z || F[z] = False } transition t (a b) { P := ?; F[a] := F[b] }`;
  const written = (await expand(text, { width: 3 })).text;
  t.is((await equiv(text, written, { width: 3 })).verdict, 'holds');
});

test.serial('a state without a transition stutters, and is a deadlock', async (t) => {
  const stuck = LOCK.replace('S[i] := Idle; Free := True', 'S[i] := Idle');
  t.deepEqual(await outcome(LOCK, { deadlock: true }), ['holds']);
  t.deepEqual(await outcome(stuck, { deadlock: true }), ['fails', 1, 5]);
  t.deepEqual(await outcome(stuck, { deadlock: true, width: 2 }), ['fails', undefined, 6]);
  t.like(await reach(stuck, { width: 1 }), { states: '5' });
  t.is((await check(stuck, [{ ctl: 'AF AG deadlock' }], { width: 2 })).verdict, 'holds');
});

test.serial('outside WS1S the declaration is named, and nothing holds', async (t) => {
  const cases = [
    ['array P[proc] : proc', /`P` on line 3 is an array of processes/, 2],
    ['array M[proc, proc] : bool', /`M` on line 3 has 2 dimensions/, 2],
    ['type data var D : data', /`D` on line 3 has the abstract type `data`/, 2],
    ['var A : proc var B : proc init (z) { A <> z && B <> z && A <> B }', /`B` on line 3 is set apart/, 2],
    ['var A : proc init (z) { A < z }', /`A` on line 3 may be no process/],
    ['var N : int', /`N` on line 3 is a number/],
    ['var N : int init { N = 0 } transition t () { N := N + 1 }', /`N` on line 3 is a number/],
    ['var N : int init { N = 0 } transition t () { N := ? }', /`N` on line 3 is a number/],
    ['array N[proc] : int init (x y) { N[x] = 0 || N[y] = 1 }', /`N` on line 3 is a number/],
  ];
  for (const [declarations, reason, checked] of cases) {
    const found = await property(`number_procs 2\n${FLAGS}${declarations} unsafe { false }`);
    t.deepEqual([found.verdict, found.checked], ['unknown', checked], declarations);
    t.regex(found.reason, reason);
  }
});

test.serial('finite members outside WS1S are searched for a failure', async (t) => {
  const cycle = `array Next[proc] : proc init (z) { Next[z] = z } transition link (a b) { Next[a] := b }
    unsafe (x y z) { Next[x] = y && Next[y] = z && Next[z] = x }`;
  t.deepEqual(await outcome(cycle), ['fails', 3, 4]);
  const stale =
    'type data var Memory : data array Copy[proc] : data init (z) { Copy[z] = Memory } unsafe (x) { Copy[x] <> Memory }';
  t.deepEqual(await outcome(`${stale} transition write () { Memory := ? }`), ['fails', 1, 2]);
  t.deepEqual(await outcome(stale, { width: 2 }), ['unknown']);
  t.deepEqual(await outcome('array P[proc] : proc init (z) { P[z] <> z } unsafe { true }'), ['fails', 2, 1]);
});

test.serial('faults are located', async (t) => {
  const cases = [
    ['(* (* *)', 1, /comment never ends/],
    ['var F : bool', 5, /`F` is declared already, on line 1/],
    ['var B : boool', 9, /no type `boool`/],
    ['array A[int] : bool', 9, /only `proc`/],
    ['unsafe (x) { F[x] }', 14, /a formula is needed/],
    ['unsafe (x) { F[y] = True }', 16, /`y` is not bound/],
    ['unsafe (x) { F = True }', 14, /needs 1 index/],
    ['unsafe (x) { F[x] = x }', 21, /type `proc`, but `bool`/],
    ['unsafe (x) { F[x] < True }', 19, /no order/],
    ['unsafe (x x) { true }', 11, /bound twice/],
    ['unsafe { F[#1] = True }', 12, /needs `number_procs`/],
    ['unsafe { F[#3] = True } number_procs 2', 12, /#1 to #2/],
    ['unsafe (x) { F[x] = True & true }', 26, /found `&`/],
    ['unsafe (x) { F[x] = }', 21, /expected a term/],
    ['init { true } init { true }', 15, /`init` already/],
    ['predicate p() { p() } unsafe { p() }', 17, /defined by itself/],
    ['transition t (i) { F[j] := case | j = i : True }', 28, /lacks a final/],
    ['transition t (i) { F[i] := case | _ : True }', 22, /a name of its own/],
    ['transition t (i j) { F[i] := True; F[j] := False }', 36, /assigned twice/],
    ['const C : bool transition t () { C := True }', 34, /is a constant/],
  ];
  for (const [text, column, message] of cases) {
    const { location } = await t.throwsAsync(check(FLAGS + text), { name: 'InputError', message }, text);
    t.like(location, { line: 2, column }, text);
  }
  const { location } = await t.throwsAsync(check(LOCK, [], { lemmas: ['(x) { S[x] = Insid }'] }));
  t.like(location, { file: '<lemma>', column: 14 });
  await t.throwsAsync(reach(LOCK), { message: /one circuit is needed/ });
  await t.throwsAsync(reach(`number_procs 2 ${FLAGS}`, { width: 3 }), { message: /no member of width 3/ });
  await t.throwsAsync(reach('var N : int', { width: 1 }), { message: /no finite member/ });
});

testWith('mona')('MONA finds the certificate valid, and invalid with a weaker invariant', async (t) => {
  const folder = folderWith(t);
  const pointing = `${LOCK.replace('Free := False', 'Free := False; Owner := i')} var Owner : proc
    unsafe (x) { S[x] = Inside && Owner <> x }`;
  for (const text of [LOCK, pointing]) {
    let certificate;
    await check(text, [], { certificate: (program) => (certificate = program) });
    t.regex(mona(folder, certificate).stdout, /Formula is valid/);
    const weakened = certificate.replace(/(pred invariant\([^)]*\) =)[^;]*;/, '$1 true;');
    t.not(weakened, certificate);
    t.regex(mona(folder, weakened).stdout, /A counter-example/);
  }
});

test.serial('`init` can set a variable apart by the numbers of all the processes', async (t) => {
  const avoiding = (most) => `number_procs ${most} var Home : proc var Away : bool
init { Away = True => Home <> #1 && Home <> #2 } unsafe { Away = True }`;
  t.deepEqual(await outcome(avoiding(2)), ['fails', 2, 1]);
  t.deepEqual(await outcome(avoiding(3)), ['fails', 3, 1]);
});
