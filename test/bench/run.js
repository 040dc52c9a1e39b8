// `npm run bench` runs every benchmark, and `npm run bench -- NAME` one of them.

const ALL = ['start-up', 'circuits', 'families', 'commands', 'identities', 'netlists', 'cells', 'formulas'];

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ALL) {
  console.log(`\n## ${name}\n`);
  await (await import(`./${name}.js`)).default();
}
