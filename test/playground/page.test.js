/* global document, location */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from 'playwright-core';

import { root, run, testWith } from '../support/run.js';

const test = testWith('chromium');

async function opened(t, hash = '') {
  const server = spawn(process.execPath, [join(root, 'bin/elgot.js'), 'playground', '--port', '0']);
  t.teardown(() => server.kill());
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const browser = await chromium.launch({ executablePath: run('which', ['chromium']).stdout.trim() });
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => t.fail(String(error)));
  await page.goto(address + hash);
  const type = (pane, text) => page.locator(`#pane-${pane} .cm-content`).fill(text);
  const answer = async (pattern) => page.locator('#result', { hasText: pattern }).innerText();
  return { page, address, requests, type, answer };
}

test('every example runs, with waveforms and automata, and nothing comes from elsewhere', async (t) => {
  const { page, address, requests, answer } = await opened(t);
  t.regex(await answer('fails'), /differ on `CarSig`[^]*\.mv gives [01]/);
  t.true((await page.locator('#result td.high').count()) > 0);
  t.true(await page.locator('#automaton img').evaluate((image) => image.decode().then(() => image.naturalWidth > 50)));
  for (const title of (await page.locator('#example option').allInnerTexts()).slice(1)) {
    await page.selectOption('#example', title);
    t.notRegex(await answer(/\S/), /error|unknown/i, title);
  }
  t.deepEqual(
    requests.filter((url) => !url.startsWith(address) && !url.startsWith('data:')),
    [],
  );
  t.is((await fetch(`${address}..%2f..%2fpackage.json`)).status, 404);
});

test('errors show in place, names stay text, and the link restores the work', async (t) => {
  const { page, type, answer } = await opened(t);
  await answer('fails');
  await page.selectOption('#question', 'simulate');
  await type(1, '');
  await type(0, '.model m\n.inputs a\n.nmaes a b\n');
  await page.click('#run');
  t.regex(await answer('error'), /3:1: error: unknown directive/);
  t.is(await page.locator('.cm-lintRange-error').innerText(), '.nmaes');
  const before = await page.evaluate(() => location.hash);
  await type(
    0,
    '.model m\n.inputs <script>alert(1)</script>\n.outputs <img>\n.names <script>alert(1)</script> <img>\n1 1\n',
  );
  await page.waitForFunction((old) => location.hash !== old, before);
  await page.reload();
  t.regex(await answer('step'), /<script>alert\(1\)<\/script>/);
  t.is(await page.evaluate(() => document.querySelectorAll('#result script, #result img').length), 0);
});

test('the slider picks a member of a family, and a long run can be cancelled', async (t) => {
  const { page, type, answer } = await opened(t);
  await page.selectOption('#example', 'A miswired counter');
  t.regex(await answer('least width'), /fails/);
  await page.locator('#width').fill('4');
  t.regex(await answer('holds'), /are equivalent/);
  await page.selectOption('#question', 'solve');
  await type(0, 'var2 X; ex2 Y: Y sub X & ex1 p: p in Y & p + 22 = max X;');
  await page.click('#run');
  await page.locator('#status', { hasText: /^\d+ s: / }).waitFor();
  await page.click('#cancel');
  t.is(await page.innerText('#status'), 'Cancelled.');
  await page.selectOption('#example', 'Addition as a formula');
  t.regex(await answer(/\S/), /^(valid|satisfiable)/);
});

test('Verilog is proved for every width, and the slider and the link keep its parameter', async (t) => {
  const { page, answer } = await opened(t);
  await page.selectOption('#example', 'A bug at 33 bits');
  t.regex(await answer('least width'), /least width 33/);
  const before = await page.evaluate(() => location.hash);
  await page.locator('#width').fill('32');
  await page.waitForFunction((old) => location.hash !== old, before);
  await page.reload();
  t.regex(await answer('holds'), /are equivalent/);
  t.is(await page.inputValue('#for-all'), 'N');
});

test('a link of format 1 opens, and one that is cut short says so', async (t) => {
  const link =
    '#1.RcpBCoAgEAXQq8hfSxDtlE4SLSQmEnQ0nSQI796u3vo9OC-q4hPDoKbQCBq7D1RhlgfsIsFAjkI0xMQOGkK3wKC5MqpsVVazmiy6_vaWuEpxnuXf6Gt_AQ';
  const { page, address, answer } = await opened(t, link);
  t.regex(await answer('satisfiable'), /p = 3/);
  await page.goto(address + link.slice(0, -12));
  await page.locator('#status', { hasText: 'cannot be read' }).waitFor();
});

test('Verilog is read in the page, and Yosys is fetched only then', async (t) => {
  const { page, requests, answer } = await opened(t);
  await answer('fails');
  t.false(requests.some((url) => url.includes('yosys')));
  await page.selectOption('#example', 'Assertions in Verilog');
  t.regex(await answer('agrees'), /holds: agrees[^]*fails: empty/);
});

test('a large trace unfolds at a click', async (t) => {
  const { page, type, answer } = await opened(t);
  await answer('fails');
  const inputs = [...'abcdefghijklmnopqrst'].join(' ');
  for (const [pane, rows] of ['1 1\n0 0', '0 1\n1 0'].entries())
    await type(pane, `.model m\n.inputs ${inputs}\n.outputs y\n.names a y\n${rows}\n.end\n`);
  await page.click('#run');
  await page.getByRole('button', { name: 'Show 19 more signals' }).click();
  t.is(await page.locator('#result tr').count(), 22);
});

test('a protocol has a column a process, and the slider picks its size', async (t) => {
  const { page, answer } = await opened(t);
  await page.selectOption('#example', 'The bug in Futurebus+');
  await answer('least size 2');
  t.deepEqual(await page.locator('#result th').allInnerTexts(), ['step', 'after', 'shared', '#1', '#2']);
  await page.locator('#width').fill('1');
  t.regex(await answer('holds'), /not unsafe/);
  await page.selectOption('#example', 'A write race');
  t.regex(await answer('no deadlock'), /allows nothing for writes1=1 writes2=1/);
});
