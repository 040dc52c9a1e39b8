// A folder states no order, but Verilog needs each macro and package to be defined before it is used.

import { distinct, memoized, partition } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';

/** What a glance at a file tells. Macros go by their names with the backtick. */
interface Outline {
  readonly source: Source;
  readonly hasModules: boolean;
  readonly includes: readonly string[];
  /** The macros and packages, each with the text of its definitions. */
  readonly defined: Map<string, string>;
  /** Where each macro or package is first mentioned. */
  readonly mentioned: Map<string, number>;
  readonly tested: Set<string>;
}

const MENTION =
  /`define\s+(?<macro>[\w$]+)(?=(?<body>.*))|\bpackage\s+(?:automatic\s+|static\s+)?(?<packaged>[\w$]+)\s*;|`(?:ifn?def|elsif)\s+(?<tested>[\w$]+)|(?<used>`[\w$]+|\b[\w$]+(?=\s*::))/g;

function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

function outlineOf(source: Source): Outline {
  const code = source.text.replace(/(`include\s*"[^"\n]*")|"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g, (text, kept) =>
    kept ? text : text[0] === '"' ? text.replace(/[`:\s]/g, '_') : text.replace(/./g, ' '),
  );
  const outline: Outline = {
    source,
    hasModules: /\bend(module|primitive)\b/.test(code),
    includes: Array.from(code.matchAll(/`include\s*["<]([^">\n]*)/g), ([, path]) => baseName(path)),
    defined: new Map(),
    mentioned: new Map(),
    tested: new Set(),
  };
  for (const { groups, index } of code.matchAll(MENTION)) {
    const { macro, body = '', packaged, tested, used } = groups!;
    const name = packaged ?? used ?? `\`${macro ?? tested}`;
    if (macro ?? packaged) outline.defined.set(name, `${outline.defined.get(name) ?? ''}${body.trim()}\n`);
    else if (!outline.mentioned.has(name)) outline.mentioned.set(name, index);
    if (tested) outline.tested.add(name);
  }
  return outline;
}

/** The files that are read on their own. Each answers for what it includes from the folder. */
function withoutHeaders(outlines: readonly Outline[]): Outline[] {
  const byName = new Map(outlines.map((outline) => [baseName(outline.source.name), outline]));
  const headers = new Set<Outline>();
  for (const outline of outlines) {
    const reached = new Set([outline]);
    for (const { includes } of reached) for (const name of includes) reached.add(byName.get(name) ?? outline);
    for (const header of [...reached].slice(1)) {
      if (!header.hasModules) headers.add(header);
      for (const [name, text] of header.defined) if (!outline.defined.has(name)) outline.defined.set(name, text);
      for (const name of header.mentioned.keys()) if (!outline.mentioned.has(name)) outline.mentioned.set(name, 0);
    }
  }
  return outlines.filter((outline) => !headers.has(outline));
}

/** The files in an order in which they can be read. Those without modules come first. */
export function inReadingOrder(sources: readonly Source[], warnings: Set<string>): Source[] {
  const outlines = partition(withoutHeaders(sources.map(outlineOf)), ({ hasModules }) => !hasModules).flat();
  const definers = new Map<string, Outline[]>();
  for (const outline of outlines)
    for (const name of outline.defined.keys()) memoized(definers, name, () => []).push(outline);
  const ordered: Source[] = [];
  const visited = new Set<Outline>();
  const visit = (outline: Outline): void => {
    if (visited.has(outline)) return;
    visited.add(outline);
    const { source, defined, mentioned, tested } = outline;
    for (const [name, offset] of mentioned) {
      const others = defined.has(name) ? [] : (definers.get(name) ?? []);
      const files = others.map((other) => other.source.name);
      if (distinct(others.map((other) => other.defined.get(name))).length > 1)
        throw new InputError(
          `the macro ${name} depends on the order of the files: it is defined in ${files.join(' and ')}`,
          { source, offset },
          'give the files in order, in a `.f` list',
        );
      if (tested.has(name) && others.length > 0 && others.every(({ hasModules }) => hasModules))
        warnings.add(`${source.name} tests the macro ${name} of ${files[0]}; to choose their order, use a \`.f\` list`);
      others.forEach(visit);
    }
    ordered.push(source);
  };
  outlines.forEach(visit);
  return ordered;
}
