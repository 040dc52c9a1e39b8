/** The text with spaces in the place of its comments, which nest; and where the one begins that never ends, if any. */
export function withoutComments(text: string): { text: string; unclosed?: number } {
  let kept = '';
  let depth = 0;
  let opening = 0;
  for (const { 0: mark, index } of text.matchAll(/\(\*|\*\)/g)) {
    if (mark === '(*') {
      if (depth++ === 0) opening = index;
    } else if (depth > 0 && --depth === 0) {
      kept += text.slice(kept.length, opening) + ' '.repeat(index + mark.length - opening);
    }
  }
  return { text: kept + text.slice(kept.length), ...(depth > 0 && { unclosed: opening }) };
}
