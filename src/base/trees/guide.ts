// A guide is a top-down automaton that gives each node of the binary tree a state space (Biehl, Klarlund and Rauhe,
// "Algorithms for guided tree automata", 1997). A path is a string of `0` for left and `1` for right.

export interface GuideSpace {
  readonly name: string;
  readonly left: number;
  readonly right: number;
  /** With recursive types: what its nodes encode. */
  readonly role?: 'universe branch' | 'variant-tree branch' | 'variant-tree leaf' | 'component-tree branch' | 'dummy';
}

/** A subtree in which variables can lie. The nodes above all universes hold none, but the top has the Booleans. */
export interface Universe {
  readonly name: string;
  readonly path: string;
  /** That of its root first. */
  readonly spaces: readonly number[];
  /** It only fills the other side of the top. */
  readonly isDummy?: boolean;
  readonly type?: number;
}

/** A value is a set of nodes: the path to its variant, and from there the path to each component's value. */
export interface RecursiveType {
  readonly name: string;
  readonly variants: readonly {
    readonly name: string;
    readonly path: string;
    readonly components: readonly { readonly name: string; readonly path: string; readonly type: number }[];
  }[];
  /** Where a value of the type starts. */
  readonly spaces: readonly number[];
}

export interface Guide {
  /** The top node has the first. */
  readonly spaces: readonly GuideSpace[];
  readonly universes: readonly Universe[];
  readonly types: readonly RecursiveType[];
}

export function spaceAt({ spaces }: Pick<Guide, 'spaces'>, path: string, from = 0): number {
  let space = from;
  for (const step of path) space = step === '0' ? spaces[space].left : spaces[space].right;
  return space;
}

export function realUniverses({ universes }: Guide): Universe[] {
  return universes.filter(({ isDummy }) => !isDummy);
}

export function universeAt(guide: Guide, path: string): Universe | undefined {
  return realUniverses(guide).find((universe) => path.startsWith(universe.path));
}
