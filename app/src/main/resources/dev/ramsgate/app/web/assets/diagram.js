// The diagram page: loads the study, checks it as it changes, saves it, and guards what is not saved.
import { element, request } from './workbench.js';
import { BLOCKS } from './diagram-blocks-panel.js';
import { askAboutConflict } from './diagram-conflict.js';
import { Controls } from './diagram-controls.js';
import { Draft } from './diagram-draft.js';
import { Editor } from './diagram-editor.js';
import { button } from './diagram-fields.js';
import { TREE } from './diagram-tree-panel.js';
import { made } from './diagram-values.js';

const PAUSE_MS = 400;
const MOST_PROBLEMS = 50;

const host = document.querySelector('.diagram');
const { study, analysis, kind, form } = host.dataset;
const mayEdit = host.dataset.mayEdit === 'true';
const part = (name) => host.querySelector(`.diagram-${name}`);
const commands = new Controls(part('commands'));
let draft, editor, timer, checking, saving;

function say(words, tone = 'caution') {
  part('notice').replaceChildren(...(words ? [element('p', { class: `message ${tone}` }, words)] : []));
}

const reasons = ({ error, problems = [] }) => [error, ...problems.map(({ message }) => message)].join(' ');

function showProblems(problems) {
  editor.problems = problems.slice(0, MOST_PROBLEMS);
  editor.show();
  const entry = (problem) => {
    const [node] = editor.blamed(problem);
    const place = problem.place || (problem.path[1] !== analysis && problem.path[1]);
    return element('li', {},
      node ? element('button', { class: 'quiet', 'aria-label': `Show ${node.title}`, onclick: () => editor.select([node.id], true) }, node.name ?? node.title)
        : place && element('strong', {}, `${place}: `),
      problem.message);
  };
  const count = `${problems.length} problem${problems.length > 1 ? 's' : ''} to mend before it can run`;
  part('problems').replaceChildren(...(editor.root.members.length === 0 ? [] : problems.length === 0 ? [element('span', { class: 'badge good' }, 'Ready to run')]
    : [element('span', { class: 'badge bad' }, count), element('ul', {}, editor.problems.map(entry))]));
}

/** One at a time, and an answer counts only if nothing has changed since it was asked for. */
async function check() {
  const asked = timer;
  await checking;
  if (asked !== timer) return;
  checking = mayEdit ? draft.check() : request(`/studies/diagram/check?${new URLSearchParams({ study })}`);
  const answer = await checking;
  if (asked !== timer) return;
  part('problems').removeAttribute('aria-busy');
  if (answer.ok) showProblems(answer.body);
  else part('problems').replaceChildren(element('p', { class: 'error' }, `It could not be checked. ${reasons(answer.body)}`));
}

function travel(step) {
  step();
  editor.reload();
}

function showCommands(saved) {
  part('state').textContent = !mayEdit ? 'Read-only: your role cannot change studies' : draft.dirty ? 'Unsaved changes' : saved ? 'Saved' : 'No changes';
  if (!mayEdit) return;
  commands.show([
    button('Undo', draft.past.length > 0 && (() => travel(() => draft.undo())), 'Ctrl+Z'),
    button('Redo', draft.future.length > 0 && (() => travel(() => draft.redo())), 'Ctrl+Y'),
    button('Save', () => save(), 'Ctrl+S', 'primary'),
  ]);
}

function changed() {
  showCommands();
  part('problems').querySelector('.good')?.replaceWith(element('span', { class: 'badge plain' }, 'Checking'));
  part('problems').setAttribute('aria-busy', true);
  clearTimeout(timer);
  timer = setTimeout(check, PAUSE_MS);
}

const address = () => `/studies/diagram?${new URLSearchParams({ study: draft.name, analysis })}`;

async function settle(theirs) {
  const choice = await askAboutConflict(theirs.study ? draft.clashes(theirs) : null);
  if (choice === 'copy') {
    const answer = await draft.save(true);
    if (answer.ok) location.assign(address());
    else say(`The copy was not saved. ${reasons(answer.body)}`, 'bad');
  } else if (choice) {
    travel(() => draft.combine(theirs, choice === 'mine'));
    say('The changes of both are combined here. Look them over, then save.', 'plain');
  }
}

/** Resolves to whether the file now holds the draft. */
function save() {
  saving ??= (async () => {
    const answer = draft.dirty ? await draft.save(false) : { ok: true };
    if (answer.ok) history.replaceState(null, '', address());
    say(answer.ok || answer.status === 409 ? '' : `It was not saved, and your changes are still here. ${reasons(answer.body)}`, 'bad');
    showCommands(answer.ok);
    if (answer.status === 409) await settle(answer.body);
    return answer.ok;
  })().finally(() => { saving = null; });
  return saving;
}

/** A name that is being typed counts when its field is left. */
function finishTyping() {
  const field = document.activeElement;
  field.blur();
  field.focus();
}

function listen() {
  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
    const key = event.key.toLowerCase();
    if (key === 's') {
      finishTyping();
      save();
    } else if ((key === 'z' || key === 'y') && !event.target.matches('input')) {
      travel(() => (key === 'z' && !event.shiftKey ? draft.undo() : draft.redo()));
    } else {
      return;
    }
    event.preventDefault();
  });
  addEventListener('beforeunload', (event) => {
    finishTyping();
    if (draft.dirty) event.preventDefault();
  });
  // A run reads the file, so it would otherwise give the results of another diagram than the one in view.
  document.getElementById('run')?.addEventListener('submit', async (event) => {
    if (!draft.dirty) return;
    event.preventDefault();
    if (await save()) event.target.submit();
  });
}

const loaded = await request(`/studies/diagram/model?${new URLSearchParams({ study })}`);
if (loaded.ok) {
  draft = new Draft(study, loaded.body);
  const analyses = made(draft.study, 'analyses');
  if (!analyses.has(analysis)) analyses.set(analysis, new Map([['kind', kind], ...(kind === 'ram' ? [['horizon', '10 years']] : [])]));
  editor = new Editor(draft, analysis, kind === 'fault-tree' ? TREE : BLOCKS,
    { mayEdit, formUrl: form, say, changed, canvas: part('canvas'), blank: part('blank'), tools: part('tools'), panel: part('panel') });
  new Controls(part('zoom')).show([
    button('Zoom out', () => editor.canvas.zoomBy(0.8), '', 'quiet'),
    button('Zoom in', () => editor.canvas.zoomBy(1.25), '', 'quiet'),
    button('Fit', () => editor.canvas.fit(), 'Show all of it', 'quiet'),
  ]);
  if (mayEdit) listen();
  showCommands();
  check();
} else {
  say(reasons(loaded.body), 'bad');
}
