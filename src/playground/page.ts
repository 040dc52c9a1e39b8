import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { element, partView, picture } from './view.js';
import { fromLink, toLink, type Work } from './work.js';
import type { Reply } from './worker.js';

const ROLES: Record<Work['question'], readonly string[]> = {
  equiv: ['First design', 'Second design'],
  refines: ['Implementation', 'Specification'],
  check: ['Design', 'Properties'],
  deadlock: ['Design'],
  simulate: ['Design', 'A WS1S formula for the run to satisfy, if any'],
  solve: ['Formula'],
};

const [MOST_BITS, MOST_PROCESSES] = [64, 8];

const byId = <Kind = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [examples, question] = ['example', 'question'].map(byId<HTMLSelectElement>);
const [width, everyWidth, forAll, multipleOf] = ['width', 'every-width', 'for-all', 'multiple-of'].map(
  byId<HTMLInputElement>,
);
const [status, result, figure] = ['status', 'result', 'automaton'].map(byId<HTMLElement>);
const cancel = byId<HTMLButtonElement>('cancel');
const editors = [0, 1].map((index) => new Editor(byId(`pane-${index}`), `title-${index}`, edited, run));

let files: Work['files'] = [];
let worker: Worker | undefined;

let saves = 0;

function hasParameters(): boolean {
  return editors.some(({ text }) => /\bmodule\b[^]*\bparameter\b/.test(text));
}

function openParameter(): Pick<Work, 'forAll' | 'multipleOf'> {
  const name = forAll.value.trim();
  return hasParameters() && name ? { forAll: name, multipleOf: Number(multipleOf.value) || 1 } : {};
}

function isProtocol(): boolean {
  return editors.some(({ text }) => /^\s*(array\s+[A-Z]\w*\s*\[|transition\s+\w+\s*\()/m.test(text));
}

function isFamily(): boolean {
  return (
    isProtocol() || openParameter().forAll !== undefined || editors.some(({ text }) => /^\s*\.parameter\b/m.test(text))
  );
}

function currentWork(): Work {
  return {
    question: question.value as Work['question'],
    files: files.map(({ name, text }, index) => ({ name, text: editors[index]?.text ?? text })),
    width: isFamily() && !everyWidth.checked ? Number(width.value) : undefined,
    ...openParameter(),
  };
}

function layOut(): void {
  const roles = ROLES[question.value as Work['question']];
  editors.forEach((_, index) => {
    byId(`pane-${index}`).hidden = index >= roles.length;
    byId(`title-${index}`).textContent = `${roles[index]} · ${files[index].name}`;
  });
  const parameters = editors.map(({ text }) => /^\s*\.parameter \w+(?: from (\d+))?(?: step (\d+))?/m.exec(text));
  const [min, step] = [1, 2].map((group) =>
    Math.max(openParameter().multipleOf ?? 1, ...parameters.map((match) => Number(match?.[group] ?? 1))),
  );
  Object.assign(width, { min, step, max: isProtocol() ? MOST_PROCESSES : MOST_BITS });
  byId('parameter').hidden = !hasParameters();
  byId('family').hidden = !isFamily();
  byId('width-shown').textContent = everyWidth.checked ? '' : width.value;
}

async function edited(): Promise<void> {
  layOut();
  const own = ++saves;
  const link = await toLink(currentWork());
  if (own === saves) history.replaceState(null, '', link);
}

function setBusy(busy: boolean): void {
  cancel.disabled = !busy;
}

function stop(): void {
  if (cancel.disabled) return;
  worker?.terminate();
  worker = undefined;
  setBusy(false);
}

function receive({ data: reply, target }: MessageEvent<Reply>): void {
  if (target !== worker) return;
  if (reply.kind === 'progress') status.textContent = reply.text;
  else if (reply.kind === 'answer') {
    const { engine, seconds, warnings } = reply.result;
    status.textContent = `Answered by the ${engine} engine in ${seconds} s.`;
    result.replaceChildren(
      ...reply.parts.map(partView),
      ...warnings.map((warning) => element('p', 'warning', `warning: ${warning}`)),
    );
  } else if (reply.kind === 'picture') figure.replaceChildren(...picture(reply.caption, reply.svg));
  else {
    status.textContent = '';
    result.replaceChildren(element('pre', 'error', reply.text));
    const names = [files[0].name, question.value === 'simulate' ? '<where>' : files[1].name];
    editors.forEach((editor, index) =>
      editor.mark(reply.faults.filter(({ location }) => location?.file === names[index])),
    );
  }
  if (reply.kind === 'picture' || reply.kind === 'error') setBusy(false);
}

function run(): void {
  stop();
  for (const editor of editors) editor.mark([]);
  for (const output of [result, figure]) output.replaceChildren();
  status.textContent = 'Working…';
  const onerror = (): void => (stop(), void (status.textContent = 'The work stopped, perhaps for lack of memory.'));
  worker ??= Object.assign(new Worker('worker.js', { type: 'module' }), { onmessage: receive, onerror });
  worker.postMessage(currentWork());
  setBusy(true);
}

function open(work: Work): void {
  files = work.files;
  question.value = work.question;
  editors.forEach((editor, index) => (editor.text = files[index].text));
  [forAll.value, multipleOf.value] = [work.forAll ?? '', String(work.multipleOf ?? 1)];
  everyWidth.checked = work.width === undefined;
  layOut();
  width.value = String(work.width ?? width.value);
  layOut();
}

async function openLink(): Promise<void> {
  try {
    open(location.hash ? await fromLink(location.hash) : Object.values(EXAMPLES)[0]);
    run();
  } catch {
    open(Object.values(EXAMPLES)[0]);
    status.textContent = 'This link cannot be read. It may have been cut short.';
  }
}

examples.append(...Object.keys(EXAMPLES).map((title) => new Option(title)));
examples.onchange = () => {
  if (!examples.value) return;
  // The work so far stays one step back in the history.
  history.pushState(null, '', location.href);
  open(EXAMPLES[examples.value]);
  void edited();
  run();
};
question.onchange = edited;
everyWidth.onchange = forAll.onchange = multipleOf.onchange = () => (void edited(), run());
width.oninput = () => ((everyWidth.checked = false), void edited(), run());
byId('run').onclick = run;
cancel.onclick = () => (stop(), (status.textContent = 'Cancelled.'));
addEventListener('hashchange', openLink);
void openLink();
