// Runs a straight-line program on rows of bits. Where the platform has WebAssembly with SIMD, a step handles 128 bits
// at once; the module is a few hundred instructions, and is put together here.

/** A row has this many words, so that a step is decoded once for them all. */
export const ROW_WORDS = 64;
export const ROW_BYTES = ROW_WORDS * 4;

/** A step is its operation, and the byte offsets of the result and of three operands. */
export const STEP_WORDS = 5;
export const [AND, AND_NOT, OR, XOR, CHOOSE, CHOOSE_NOT] = [0, 1, 2, 3, 4, 5];

export interface Kernel {
  readonly memory: Int32Array;
  /** Runs the steps between two byte offsets. There must be at least one. */
  readonly run: (from: number, to: number) => void;
}

const PAGE_BYTES = 65_536;
const VECTOR_BYTES = 16;

// Opcodes, from the binary format in the WebAssembly Core Specification 2.0.
const [LOOP, IF, END, BRANCH_IF, GET, SET, TEE] = [0x03, 0x04, 0x0b, 0x0d, 0x20, 0x21, 0x22];
const [LOAD, CONSTANT, EQUAL, LESS, ADD, VECTOR] = [0x28, 0x41, 0x46, 0x49, 0x6a, 0xfd];
const [VECTOR_LOAD, VECTOR_STORE, NOT, BITS_AND, BITS_AND_NOT, BITS_OR, BITS_XOR, SELECT] = [
  0x00, 0x0b, 0x4d, 0x4e, 0x4f, 0x50, 0x51, 0x52,
];
const [BLOCK, BRANCH, NO_RESULT, INTEGER, FUNCTION] = [0x02, 0x0c, 0x40, 0x7f, 0x60];
/** The function's two parameters, and its locals, which hold the fields of a step. */
const [FROM, TO, OPERATION, RESULT, FIRST, SECOND, THIRD] = [0, 1, 2, 3, 4, 5, 6];

const unsigned = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >> 7)]);
const sized = (bytes: readonly number[]): number[] => [...unsigned(bytes.length), ...bytes];
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

function operationCode(operation: number): number[] {
  const code = [GET, OPERATION, CONSTANT, operation, EQUAL, IF, NO_RESULT];
  for (let offset = 0; offset < ROW_BYTES; offset += VECTOR_BYTES) {
    const load = (local: number): number[] => [GET, local, VECTOR, VECTOR_LOAD, 4, ...unsigned(offset)];
    code.push(GET, RESULT, ...load(FIRST), ...load(SECOND));
    if (operation === CHOOSE_NOT) code.push(VECTOR, NOT);
    if (operation >= CHOOSE) code.push(...load(THIRD), VECTOR, SELECT);
    else code.push(VECTOR, [BITS_AND, BITS_AND_NOT, BITS_OR, BITS_XOR][operation]);
    code.push(VECTOR, VECTOR_STORE, 4, ...unsigned(offset));
  }
  return [...code, BRANCH, 1, END];
}

function moduleBytes(): Uint8Array<ArrayBuffer> {
  const body = [
    ...[1, STEP_WORDS, INTEGER, LOOP, NO_RESULT],
    ...[OPERATION, RESULT, FIRST, SECOND, THIRD].flatMap((local, field) => [GET, FROM, LOAD, 2, field * 4, SET, local]),
    ...[BLOCK, NO_RESULT, ...[AND, AND_NOT, OR, XOR, CHOOSE, CHOOSE_NOT].flatMap(operationCode), END],
    ...[GET, FROM, CONSTANT, STEP_WORDS * 4, ADD, TEE, FROM, GET, TO, LESS, BRANCH_IF, 0, END, END],
  ];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, ...sized([1, FUNCTION, 2, INTEGER, INTEGER, 0])];
  const imports = [2, ...sized([1, ...name('host'), ...name('memory'), 2, 0, 0])];
  const functions = [3, ...sized([1, 0])];
  const exported = [7, ...sized([1, ...name('run'), 0, 0])];
  return new Uint8Array([
    ...header,
    ...types,
    ...imports,
    ...functions,
    ...exported,
    10,
    ...sized([1, ...sized(body)]),
  ]);
}

let compiled: WebAssembly.Module | undefined;

/** Nothing if the platform lacks the instructions, forbids compiling, or cannot reserve the memory. */
export function vectorKernel(words: number): Kernel | undefined {
  try {
    compiled ??= new WebAssembly.Module(moduleBytes());
    const memory = new WebAssembly.Memory({ initial: Math.ceil((words * 4) / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(compiled, { host: { memory } });
    return { memory: new Int32Array(memory.buffer), run: exports.run as Kernel['run'] };
  } catch {
    return undefined;
  }
}

function runPlainly(memory: Int32Array, from: number, to: number): void {
  for (let step = from >> 2; step < to >> 2; step += STEP_WORDS) {
    const operation = memory[step];
    const result = memory[step + 1] >> 2;
    const first = memory[step + 2] >> 2;
    const second = memory[step + 3] >> 2;
    const third = memory[step + 4] >> 2;
    const flip = operation === AND_NOT || operation === CHOOSE_NOT ? -1 : 0;
    for (let word = 0; word < ROW_WORDS; word++) {
      const one = memory[first + word];
      const other = memory[second + word] ^ flip;
      if (operation <= AND_NOT) memory[result + word] = one & other;
      else if (operation === OR) memory[result + word] = one | other;
      else if (operation === XOR) memory[result + word] = one ^ other;
      else memory[result + word] = other ^ ((one ^ other) & memory[third + word]);
    }
  }
}

export function plainKernel(memory: Int32Array): Kernel {
  return { memory, run: (from, to) => runPlainly(memory, from, to) };
}
