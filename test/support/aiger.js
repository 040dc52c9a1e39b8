// A checker of AIGER 1.9 witnesses for ASCII files, which shares nothing with Elgot.

function parse(text) {
  const [header, ...rest] = text.trim().split('\n');
  const [, inputs, latches, outputs, gates, bad = 0, constraints = 0, justice = 0, fairness = 0] = header
    .split(' ')
    .slice(1)
    .map(Number);
  const lines = (count) => rest.splice(0, count).map((line) => line.split(' ').map(Number));
  const literals = (count) => lines(count).flat();
  return {
    inputs: literals(inputs),
    latches: lines(latches),
    outputs: literals(outputs),
    bad: literals(bad),
    constraints: literals(constraints),
    justice: literals(justice).map(literals),
    fairness: literals(fairness),
    gates: lines(gates),
  };
}

/** Why a run is no witness of the property, if it is none. Gates must be in order. */
function faultOfRun(design, property, [start, ...vectors]) {
  const { inputs, latches, gates, constraints, fairness } = design;
  if (start.length !== latches.length || vectors.some(({ length }) => length !== inputs.length)) return 'wrong width';
  if (latches.some(([own, , reset = 0], index) => reset !== own && reset !== Number(start[index])))
    return 'not a start state';
  const states = [start];
  const steps = vectors.map((vector) => {
    const values = [0];
    const value = (literal) => values[literal >> 1] ^ (literal & 1);
    inputs.forEach((literal, index) => (values[literal >> 1] = Number(vector[index])));
    latches.forEach(([literal], index) => (values[literal >> 1] = Number(states.at(-1)[index])));
    for (const [literal, left, right] of gates) values[literal >> 1] = value(left) & value(right);
    states.push(latches.map(([, next]) => value(next)).join(''));
    return value;
  });
  if (!steps.every((value) => constraints.every(value))) return 'a constraint is broken';
  const index = Number(property.slice(1));
  if (property[0] === 'b') return steps.some((value) => value(design.bad[index])) ? undefined : 'no bad state';
  const loop = steps.slice(states.indexOf(states.at(-1)));
  if (loop.length === 0) return 'no loop';
  const isMet = (literal) => loop.some((value) => value(literal));
  return [...design.justice[index], ...fairness].every(isMet) ? undefined : 'an unfair loop';
}

/** For each entry, its property and status, or what is wrong with it. */
export function judgeWitness(aiger, witness) {
  return witness
    .split('.\n')
    .slice(0, -1)
    .map((entry) => {
      const [status, property, ...run] = entry.split('\n').slice(0, -1);
      const fault = status === '1' ? faultOfRun(parse(aiger), property, run) : run.length > 0 && 'a needless run';
      return `${property}: ${fault || status}`;
    });
}

/** An input is latched, and justice asks for that latch. Beside it a counter of the given width runs freely. */
export function justiceBesideCounter(width) {
  const gates = [];
  const and = (left, right) => {
    const literal = (width + 3 + gates.length) * 2;
    gates.push(`${literal} ${left} ${right}`);
    return literal;
  };
  const latches = ['4 2'];
  for (let bit = 6, carry = 1; latches.length <= width; bit += 2) {
    const both = and(bit, carry);
    latches.push(`${bit} ${and(both ^ 1, and(bit ^ 1, carry ^ 1) ^ 1)}`);
    carry = both;
  }
  const header = `aag ${width + 2 + gates.length} 1 ${latches.length} 0 ${gates.length} 0 0 1 0`;
  return [header, 2, ...latches, 1, 4, ...gates, ''].join('\n');
}
