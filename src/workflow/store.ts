// The format of a library entry: a `.dfa` text whose variables are named after their slots, and a last line
// `elgot-library VERSION DIGEST` that vouches for the key and the text together.

import type { AutomatonCache } from '../plan/library.js';
import { readDfa } from '../read/dfa.js';
import { externalText } from '../report/listing.js';

/** Where compiled predicates are kept between runs. */
export interface PredicateStore {
  /** A cryptographic hash of the text, in letters and digits. */
  digest(text: string): string;
  read(key: string): string | undefined;
  /** Must store the text whole or not at all. */
  write(key: string, text: string): void;
}

const VERSION = 1;

export function cacheIn(store: PredicateStore): AutomatonCache {
  const sealed = (key: string, text: string): string => `${text}elgot-library ${VERSION} ${store.digest(key + text)}\n`;
  return {
    digest: (text) => store.digest(text),
    load(key) {
      const stored = store.read(key);
      const text = stored?.slice(0, stored.lastIndexOf('elgot-library'));
      if (text === undefined || sealed(key, text) !== stored) return undefined;
      const { names, automaton } = readDfa({ name: key, text });
      return { dfa: automaton, slots: names.map((name) => Number(name.slice(1))) };
    },
    save(key, { dfa, slots }) {
      store.write(
        key,
        sealed(key, externalText({ dfa, variables: slots.map((slot) => ({ name: `v${slot}`, order: 2 })) })),
      );
    },
  };
}
