// What a person is working on, and its form in a link: `#1.`, then deflated JSON in base64url.

const QUESTIONS = ['equiv', 'refines', 'check', 'deadlock', 'simulate', 'solve'] as const;

export interface File {
  readonly name: string;
  readonly text: string;
}

export interface Work {
  readonly question: (typeof QUESTIONS)[number];
  /** The two in the editors, then any that they include, so that a link needs nothing else. */
  readonly files: readonly File[];
  readonly width?: number;
  /** The parameter that makes Verilog a family, and the distance between its values. */
  readonly forAll?: string;
  readonly multipleOf?: number;
}

const PREFIX = '#1.';

function through(bytes: BlobPart, stream: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([bytes]).stream().pipeThrough(stream));
}

export async function toLink(work: Work): Promise<string> {
  const bytes = new Uint8Array(await through(JSON.stringify(work), new CompressionStream('deflate-raw')).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws if the link is cut short or is not one of ours. */
export async function fromLink(link: string): Promise<Work> {
  if (!link.startsWith(PREFIX)) throw new SyntaxError('unknown version');
  const binary = atob(link.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const work = (await through(bytes, new DecompressionStream('deflate-raw')).json()) as Work;
  const isFile = ({ name, text }: File): boolean => typeof name === 'string' && typeof text === 'string';
  if (!QUESTIONS.includes(work.question) || work.files.length < 2 || !work.files.every(isFile))
    throw new SyntaxError('not a piece of work');
  return work;
}
