/** Binary AIGER is kept as one character a byte. */
function byteForByte(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

export function utf8OrLatin1(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes).replace(/^ï»¿/, '');
  }
}

/** Text from bytes as editors save them: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
function characters(content: string | Uint8Array): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  if (String.fromCharCode(...content.subarray(0, 4)) === 'aig ') return byteForByte(content);
  const [first, second] = content;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(content);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(content);
  return utf8OrLatin1(content);
}

/** A file's text. Lines that end in a carriage return alone come to end in a line feed. */
export function decode(content: string | Uint8Array): string {
  const text = characters(content);
  if (text.startsWith('aig ')) return text;
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? ending : '\n'.repeat(ending.length)));
}
