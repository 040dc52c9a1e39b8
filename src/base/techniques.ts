/** Ways to save work that never change an answer. Each can be switched off, to test or to measure it. */
export const TECHNIQUES = [
  'finite-words',
  'stepwise',
  'inward',
  'context',
  'distribution',
  'equalities',
  'unrolling',
  'track-order',
  'scheduling',
  'blocks',
  'subsumption',
  'short-words',
  'lazy-product',
] as const;

export type Technique = (typeof TECHNIQUES)[number];

/** Whether a technique is on. */
export type TechniqueTest = (technique: Technique) => boolean;
