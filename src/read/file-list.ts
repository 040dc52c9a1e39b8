// The `.f` lists that simulators take: files, include folders and macros.

import { definitionOf } from '../base/definition.js';
import { InputError } from '../base/errors.js';
import type { Place, Resolver, Source } from '../base/source.js';
import { included } from './include.js';

/** What a design is made of. */
export interface FileList {
  /** The modules of a library serve where they are used, and are never the top. */
  readonly files: { readonly source: Source; readonly isLibrary: boolean }[];
  /** Each is looked for beside the file that names it first. */
  readonly includeFolders: { readonly path: string; readonly from: Source }[];
  readonly macros: Map<string, string>;
}

interface Word extends Place {
  readonly text: string;
}

/** A comment starts only where a word could, as `rtl//a.v` is a path. */
const WORD_OR_COMMENT = /\/\/.*|#.*|\/\*[^]*?\*\/|\\(?=\s)|((?:"[^"\n]*"|\S)+)/g;
const WITHOUT_EFFECT = /^(-sv|-sverilog|\+v2k|\+libext\+.*|-timescale=.*)$/;

function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/, '$1');
}

function pathOf(text: string): string {
  return unquoted(text).replaceAll('\\', '/');
}

export function checkMacroName(name: string, place?: Place): void {
  if (!/^[A-Za-z_][\w$]*$/.test(name)) throw new InputError(`\`${name}\` cannot be the name of a macro`, place);
}

function wordsOf(source: Source): Word[] {
  return [...source.text.matchAll(WORD_OR_COMMENT)].flatMap(({ 1: text, index: offset }) =>
    text ? [{ text, source, offset, length: text.length }] : [],
  );
}

/** Adds what a list names to `list`. `outer` has the lists that led to this one. */
export function readFileList(source: Source, resolve: Resolver, list: FileList, outer: readonly Source[] = []): void {
  const words = wordsOf(source);
  const chain = [...outer, source];
  const addFile = (word: Word, isLibrary: boolean): void => {
    list.files.push({ source: included(pathOf(word.text), word, resolve, chain), isLibrary });
  };
  const addFolder = (text: string): void => void list.includeFolders.push({ path: pathOf(text), from: source });
  const addMacro = (text: string, place: Place): void => {
    const [name, value] = definitionOf(text);
    checkMacroName(name, place);
    list.macros.set(name, value.replaceAll('\\"', '"'));
  };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const { text } = word;
    const operand = (): Word => {
      if (text.length > 2) return { ...word, text: text.slice(2) };
      if (++at < words.length) return words[at];
      throw new InputError(`expected something after \`${text}\``, word);
    };
    const items = (): string[] => text.match(/(?:"[^"]*"|[^+])+/g)!.slice(1);
    if (text.startsWith('+incdir+')) items().forEach(addFolder);
    else if (text.startsWith('+define+')) for (const item of items()) addMacro(item, word);
    else if (text.startsWith('-I')) addFolder(operand().text);
    else if (text.startsWith('-D')) addMacro(operand().text, word);
    else if (text === '-v') addFile(operand(), true);
    else if (text === '-f' || text === '-F') {
      const inner = operand();
      readFileList(included(pathOf(inner.text), inner, resolve, chain), resolve, list, chain);
    } else if (!/^[-+]/.test(text)) addFile(word, false);
    else if (!WITHOUT_EFFECT.test(text))
      throw new InputError(
        `\`${text}\` is not supported in a list of files`,
        word,
        'a list may have files, `+incdir+`, `+define+`, `-I`, `-D`, `-v` and `-f`',
      );
  }
}
