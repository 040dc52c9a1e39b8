// Names with dots: the members of structures, and the signals of generate blocks.

import { Irregular } from '../../widths/cases.js';
import type { Vector } from '../../widths/vectors.js';
import type { Evaluator } from './expressions.js';
import { widthOfAll } from './scope.js';
import { Selection, type Path } from './selects.js';

/** A variable, or a part of one. */
export interface Selected extends Pick<Selection, 'variable' | 'width' | 'isSigned' | 'isWhole' | 'type' | 'read'> {
  written(whole: Vector, value: Vector): Vector;
}

/** The name under which the scope around a generate block knows one of its signals. No identifier has a space. */
export function exportedName(block: string, signal: string): string {
  return `${block} ${signal}`;
}

function memberOf(outer: Selected, { name, selectors }: Path, evaluator: Evaluator): Selected {
  const { scope, elaboration } = evaluator;
  const { vectors } = elaboration;
  const { variable } = outer;
  const field = outer.type?.fields?.get(scope.nameOf(name));
  if (!field) throw scope.error(`\`${variable.name}\` has no member \`${name.text}\``, name);
  const { type, offset } = field;
  const width = widthOfAll(type.dimensions);
  const inner = new Selection({ ...variable, type, width }, selectors, evaluator);
  return {
    variable,
    width: inner.width,
    isSigned: inner.isSigned,
    type: inner.type,
    isWhole: false,
    read: (whole) => inner.read(vectors.slice(outer.read(whole), offset, width)),
    written(whole, value) {
      const old = outer.read(whole);
      const own = inner.written(vectors.slice(old, offset, width), value);
      return outer.written(whole, vectors.withPart(old, offset, own));
    },
  };
}

/** The first name with its selects, and the members that are left. */
function rootOf(path: Path, evaluator: Evaluator): [Selected, readonly Path[]] {
  const { scope } = evaluator;
  const { name, packageName, selectors, members = [] } = path;
  if (members.length > 0 && !packageName && !scope.find(scope.nameOf(name))) {
    const [first, ...rest] = members;
    const signal = scope.find(exportedName(scope.nameOf(name), scope.nameOf(first.name)));
    if (signal instanceof Irregular) throw signal;
    if (!signal || !('kind' in signal))
      throw scope.error(
        `the hierarchical name \`${name.text}.${first.name.text}\` is not supported for all widths`,
        name,
      );
    return [new Selection(signal, [...selectors, ...first.selectors], evaluator), rest];
  }
  const variable = evaluator.entity(path);
  if (!('kind' in variable)) throw scope.error(`\`${name.text}\` is no value`, name);
  return [new Selection(variable, selectors, evaluator), members];
}

export function selected(path: Path, evaluator: Evaluator): Selected {
  const [root, members] = rootOf(path, evaluator);
  return members.reduce((outer, member) => memberOf(outer, member, evaluator), root);
}
