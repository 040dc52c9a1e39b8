import type { Family } from './family.js';
import type { Model } from './model.js';

/** What a file holds. */
export interface Design {
  readonly models: ReadonlyMap<string, Model>;
  readonly families: ReadonlyMap<string, Family>;
  /** The name of the model or family that is the design, unless the user names another. */
  readonly root: string;
  readonly warnings: readonly string[];
  /** The `.exdc` part of each model that has one, read on demand. */
  readonly dontCares?: ReadonlyMap<string, () => Model>;
  /** Some models are cells or black boxes, which have their meaning only in a flat design. */
  readonly needsFlattening?: boolean;
}

export function designOf(models: readonly Model[], root: string): Design {
  return { models: new Map(models.map((model) => [model.name, model])), families: new Map(), root, warnings: [] };
}
