import test from 'ava';
import { check, reach } from '../../dist/node/library.js';
import { layersOf, randomProtocol } from '../support/protocols.js';
import { randomFrom, range, seeds } from '../support/random.js';

const GREATEST_SIZE = 5;

/** The least size at which a bad state is reached, and the fewest states on the way there. */
function firstFailure(protocol, isBad) {
  for (const size of range(GREATEST_SIZE).map((index) => index + 1)) {
    let length = 0;
    for (const layer of layersOf(protocol, size)) {
      length++;
      if (layer.some(isBad)) return [size, length];
    }
  }
  return undefined;
}

async function compareWithSearch(t, count, options, isBadIn) {
  const tally = { holds: 0, fails: 0, unknown: 0 };
  for (const seed of seeds(count)) {
    const protocol = randomProtocol(randomFrom(seed));
    const { verdict, properties } = await check(protocol.text, [], { ...options, timeout: 10 });
    const trace = properties[0].counterexample;
    const found = trace && trace.width <= GREATEST_SIZE ? [trace.width, trace.length] : undefined;
    t.deepEqual(found, firstFailure(protocol, isBadIn(protocol)), `seed ${seed}:\n${protocol.text}`);
    tally[verdict]++;
  }
  t.log(tally);
  t.true(tally.holds > 0 && tally.fails > 0 && tally.unknown <= seeds(count).length / 20);
}

test.serial('random protocols hold or fail as a search of their states says, at its size and length', (t) =>
  compareWithSearch(t, 30, {}, ({ isUnsafe }) => isUnsafe),
);

test.serial('their deadlocks are those of the search', (t) =>
  compareWithSearch(t, 8, { deadlock: true }, (protocol) => (state) => protocol.successors(state).length === 0),
);

test.serial('their members have the states that the search counts, and the same failures', async (t) => {
  for (const seed of seeds(8)) {
    const protocol = randomProtocol(randomFrom(seed));
    const width = 1 + (seed % 3);
    const layers = [...layersOf(protocol, width)];
    const { states, depth } = await reach(protocol.text, { width });
    const { counterexample } = (await check(protocol.text, [], { width })).properties[0];
    t.deepEqual(
      [Number(states), depth, counterexample?.length ?? 0],
      [layers.flat().length, layers.length - 1, layers.findIndex((layer) => layer.some(protocol.isUnsafe)) + 1],
      `seed ${seed}:\n${protocol.text}`,
    );
  }
});
