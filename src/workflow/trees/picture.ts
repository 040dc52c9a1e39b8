import { toSvg } from '../../report/svg.js';
import { treePicture } from '../../report/trees/picture.js';
import type { Context } from '../context.js';
import type { Solved } from '../solve.js';

export async function withPicture(solved: Solved, format: 'dot' | 'svg', { warnings }: Context): Promise<Solved> {
  const dot = treePicture(solved)?.dot;
  if (dot !== undefined) return { ...solved, picture: format === 'svg' ? await toSvg(dot) : dot };
  warnings.add('no picture is drawn: there is neither an example nor a counterexample');
  return solved;
}
