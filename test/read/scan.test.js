import test from 'ava';
import { Budget } from '../../dist/base/budget.js';
import { scanned } from '../../dist/read/blif/scan.js';
import { parsed } from '../../dist/read/blif/statements.js';
import { randomFrom, range, seeds } from '../support/random.js';

const LINES = [
  '.model m',
  '.inputs a b \\\n c',
  '.names a\\b c$1 d',
  '.names x',
  '1- 1',
  ' 0\t1 ',
  '1',
  '# note',
  '',
  '.gate and2 A=a',
  '.latch a b 0',
  '.end',
];
const ODDITIES = [...'\\\\\\#.\f\r\n \t\u001aés1', '\\\n', '\\ \r\n', '\\\r', '.def', '.names'];

test('whatever the short cut reads, the grammar reads alike', (t) => {
  let read = 0;
  for (const seed of seeds(4000)) {
    const random = randomFrom(seed);
    let text = ['.names a b', ...range(3).map(() => random.pick(LINES))].join(random.pick(['\n', '\r\n']));
    for (let count = random.below(4); count > 0; count--) {
      const at = random.below(text.length + 1);
      text = text.slice(0, at) + random.pick(ODDITIES) + text.slice(at);
    }
    const source = { name: 'random.blif', text };
    const statements = scanned(source, new Budget());
    if (!statements) continue;
    read++;
    t.is(JSON.stringify(statements), JSON.stringify(parsed(source, new Budget())), JSON.stringify(text));
  }
  t.true(read > 1000);
});
