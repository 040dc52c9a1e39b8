/** `NAME=VALUE`, or `NAME`, which stands for 1. */
export function definitionOf(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  return equals < 0 ? [text, '1'] : [text.slice(0, equals), text.slice(equals + 1)];
}
