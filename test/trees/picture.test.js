import test from 'ava';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../dist/node/library.js';
import { treePicture } from '../../dist/report/trees/picture.js';
import { toSvg } from '../../dist/report/svg.js';
import { elgot, folderWith } from '../support/run.js';

/** Each line of text in a picture, with its place. */
const textsIn = (svg) =>
  Array.from(svg.matchAll(/<text[^>]* x="([^"]*)" y="([^"]*)"[^>]*>([^<]*)</g), ([, x, y, text]) => ({
    x: Number(x),
    y: Number(y),
    text: text.trim(),
  }));
const drawn = async (text) => textsIn((await solve(text, { picture: 'svg' })).picture);

test.serial('a child lies below its parent and on its own side, with the variables that lie there', async (t) => {
  const texts = await drawn('m2l-tree; var1 p; var0 flag; ~(flag & p = root.10);');
  const [root, right, below, mark] = ['root', 'root.1', 'root.10', 'p'].map((name) =>
    texts.find(({ text }) => text === name),
  );
  t.true(root.y < right.y && right.y < below.y);
  t.true(root.x < right.x && below.x < right.x);
  t.is(mark.x, below.x);
  t.true(texts.some(({ text }) => text === 'flag = true'));
});

test.serial('the counterexample is drawn, that of a `verify` too, and else the example', async (t) => {
  const has = async (formula, name) => (await drawn(`m2l-tree; var1 p; ${formula};`)).some(({ text }) => text === name);
  t.true(await has('p ~= root.0', 'root.0'));
  t.true(await has('verify p ~= root.1', 'root.1'));
  t.true(await has('assert p = root.11; true', 'root.11'));
});

test.serial('names stay text', async (t) => {
  const names = ['<b>x</b>', '"]; evil [label="', '\\N', '&lt;'];
  const values = { '!<i>y</i>': true, ...Object.fromEntries(names.map((name) => [name, 0])) };
  const example = { length: 1, values, nodes: [{ name: '!root', left: null, right: null }] };
  const svg = await toSvg(treePicture({ example, counterexample: null }).dot);
  const entities = { lt: '<', gt: '>', quot: '"', amp: '&', '#33': '!' };
  const texts = textsIn(svg).map(({ text }) => text.replace(/&(#?\w+);/g, (_, name) => entities[name]));
  t.deepEqual(texts.toSorted(), ['!<i>y</i> = true', '!root', ...names].toSorted());
});

test.serial('`-o` writes by the extension, and only what there is', (t) => {
  const files = { 'a.mona': 'ws2s; var1 p; p = root;', 'none.mona': 'ws2s; assert false; true;', 'word.mona': 'true;' };
  const cwd = folderWith(t, files);
  t.regex(elgot(['solve', 'a.mona', '-o', 'a.SVG'], { cwd }).stdout, /^satisfiable/);
  t.regex(readFileSync(join(cwd, 'a.SVG'), 'utf8'), /<svg/);
  elgot(['solve', 'a.mona', '-o', 'a.dot'], { cwd });
  t.regex(readFileSync(join(cwd, 'a.dot'), 'utf8'), /^digraph/);
  t.regex(elgot(['solve', 'none.mona', '-o', 'b.svg'], { cwd }).stderr, /no picture is drawn/);
  t.regex(elgot(['solve', 'word.mona', '-o', 'b.svg'], { cwd }).stderr, /only an example in tree mode/);
  t.false(existsSync(join(cwd, 'b.svg')));
});
