// The value change dump of IEEE 1364, with GTKWave's `string` variables for named values. One step is one nanosecond.

import { busesAmong, busesByBit } from '../base/buses.js';
import { memoized } from '../base/collections.js';

export interface Dumped {
  /** Dotted, from the design down. */
  readonly name: string;
  readonly size: number;
  readonly valueNames?: readonly string[];
  readonly valueAt: (step: number) => number;
}

export interface DumpedRun {
  readonly name: string;
  readonly length: number;
  readonly signals: readonly Dumped[];
  /** The buses whose lowest index is the most significant. */
  readonly ascending?: readonly string[];
}

interface Scope {
  readonly scopes: Map<string, Scope>;
  /** One signal, or the bits of a bus with the most significant first. */
  readonly vectors: { readonly label: string; readonly parts: readonly Dumped[] }[];
}

interface Variable {
  readonly code: string;
  readonly length: number;
  readonly textAt: (step: number) => string;
  last?: string;
}

/** No name may hold a space, or pass for a keyword such as `$end`. */
function word(name: string): string {
  return (
    name
      .replace(/[\s\p{Cc}]/gu, '_')
      .replace(/\$(?=end)/g, '_')
      .replace(/^\$/, '\\$&') || '\\_'
  );
}

function scopeOf({ signals, ascending }: DumpedRun): Scope {
  const empty = (): Scope => ({ scopes: new Map(), vectors: [] });
  const top = empty();
  const byName = new Map(signals.map((signal) => [signal.name, signal]));
  const bits = signals.filter(({ size, valueNames }) => size === 2 && !valueNames).map(({ name }) => name);
  const busOf = busesByBit(busesAmong(bits, ascending));
  for (const item of new Set(signals.map(({ name }) => busOf.get(name) ?? name))) {
    const [name, range, parts] =
      typeof item === 'string' ? [item, '', [item]] : [item.name, ` ${item.range}`, item.bits];
    const path = /^\$|^\.|\.\.|\.$/.test(name) ? [name] : name.split('.');
    const scope = path.slice(0, -1).reduce((outer, inner) => memoized(outer.scopes, inner, empty), top);
    scope.vectors.push({ label: word(path.at(-1)!) + range, parts: parts.map((part) => byName.get(part)!) });
  }
  return top;
}

export function vcdText(runs: readonly DumpedRun[]): string {
  const lines = ['$version Elgot $end', '$timescale 1ns $end'];
  const variables: Variable[] = [];
  const declare = (name: string, scope: Scope, length: number): void => {
    lines.push(`$scope module ${word(name)} $end`);
    for (const { label, parts } of scope.vectors) {
      const [{ size, valueNames, valueAt }] = parts;
      const width = Math.max(1, Math.ceil(Math.log2(size)));
      const code = `v${variables.length.toString(36)}`;
      const bits = (step: number): string =>
        parts.map((part) => part.valueAt(step).toString(2).padStart(width, '0')).join('');
      const textAt = (step: number): string =>
        valueNames
          ? `s${word(valueNames[valueAt(step)]).replaceAll('\\', '\\\\')} `
          : width * parts.length > 1
            ? `b${bits(step)} `
            : bits(step);
      lines.push(`$var ${valueNames ? 'string 1' : `wire ${width * parts.length}`} ${code} ${label} $end`);
      variables.push({ code, length, textAt });
    }
    for (const [inner, below] of scope.scopes) declare(inner, below, length);
    lines.push('$upscope $end');
  };
  runs.forEach((run, index) => {
    const isShared = runs.some((other) => other !== run && other.name === run.name);
    declare(isShared ? `${run.name}_${index + 1}` : run.name, scopeOf(run), run.length);
  });
  lines.push('$enddefinitions $end');
  const end = Math.max(...runs.map(({ length }) => length));
  for (let step = 0; step < end; step++) {
    lines.push(`#${step}`);
    for (const variable of variables) {
      const text = step < variable.length ? variable.textAt(step) : variable.last!.replace(/^(b?)[01]+/, '$1x');
      if (text !== variable.last) lines.push((variable.last = text) + variable.code);
    }
  }
  return `${lines.join('\n')}\n#${end}\n`;
}
