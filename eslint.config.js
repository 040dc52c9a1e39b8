import javascript from '@eslint/js';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** What each folder of `src` may import, besides itself and `base`. */
const layers = {
  base: [],
  bdd: [],
  gates: ['bdd'],
  symbolic: ['bdd', 'gates'],
  sat: ['gates'],
  automata: ['bdd', 'gates', 'symbolic'],
  logic: ['gates'],
  circuit: [],
  hardware: ['circuit'],
  read: ['hardware', 'circuit', 'logic'],
  semantics: ['circuit', 'logic'],
  temporal: ['logic', 'gates', 'bdd', 'symbolic'],
  decide: ['temporal', 'logic', 'gates', 'bdd', 'automata', 'symbolic', 'sat'],
  report: [],
  api: ['read', 'hardware', 'circuit', 'logic', 'semantics', 'decide', 'report'],
  cli: ['api', 'report'],
  playground: ['api', 'report'],
};

const importDirections = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = Object.keys(layers).filter((other) => ![layer, 'base', ...allowed].includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'See docs/architecture.md.' }];
  if (layer !== 'cli') {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only cli may need Node.js.' });
  }
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default typescript.config(
  { ignores: ['dist', 'src/read/*/generated'] },
  javascript.configs.recommended,
  { files: ['**/*.js', '**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['bin/*.js', '**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importDirections,
);
