// What both editors share: checking, saving, and the guard on unsaved work.
import { element, request } from './workbench.js';
import { resolveConflict } from './study-conflict.js';

const PAUSE = 600;
export const root = document.getElementById('editor');
export const { study, analysis } = root.dataset;
export const editable = 'editable' in root.dataset;

/** Resolves to what the editor starts from, or shows why there is nothing. */
export async function open(url) {
  const answer = await request(`${url}?${new URLSearchParams({ study, analysis })}`);
  if (!answer.ok) root.replaceChildren(element('p', { class: 'message bad', role: 'alert' }, reason(answer)));
  return answer.ok ? answer.body : undefined;
}

export function reason(answer) {
  return [answer.body.error, ...answer.body.problems.map((problem) => problem.message)].join(' ');
}

/**
 * Puts the bar under an editor, which gives: `field`, the name under which its `draft()` is posted; `mark(problems)`,
 * which shows them in place and returns for each {label, message, go}; and `tools` for the bar.
 * Returns the function to call after each edit.
 */
export function startSession(opened, editor) {
  let file = { text: opened.text, version: opened.version };
  let saved = editor.draft();
  let leaving = false;
  let timer;
  let checking = false;
  let saving = Promise.resolve(true);
  const dirty = () => editor.draft() !== saved;
  const fields = (draft) => ({ study, analysis, base: file.text, version: file.version, [editor.field]: draft });

  const state = element('span', { class: 'soft', role: 'status' });
  const verdict = element('span', { role: 'status' });
  const failure = element('p', { class: 'message bad', role: 'alert', hidden: true });
  const list = element('ul', { class: 'problems', 'aria-label': 'Problems' });
  root.append(element('div', { class: 'save-bar' }, failure, list, element('div', { class: 'actions' },
    editable && element('button', { class: 'primary', onclick: save }, 'Save'), editable && editor.tools, state, verdict)));

  function show(problems) {
    const count = problems.length;
    verdict.className = `badge ${count ? 'bad' : 'good'}`;
    verdict.textContent = count ? `${count} ${count === 1 ? 'problem' : 'problems'}` : 'Ready to run';
    list.replaceChildren(...editor.mark(problems).map(({ label, message, go }) => element('li', {},
      label && element(go ? 'button' : 'strong', { class: 'quiet', onclick: go }, label), ' ', message)));
  }

  async function check() {
    if (checking) return;
    checking = true;
    const draft = editor.draft();
    const answer = await (editable ? request('/studies/check', fields(draft))
      : request(`/studies/check?${new URLSearchParams({ study, fields: editor.field === 'value' ? 'true' : '' })}`));
    checking = false;
    if (draft !== editor.draft()) check();
    else show(answer.ok ? answer.body : [{ source: '', line: 0, path: [], message: reason(answer) }]);
  }

  function go(url) {
    leaving = true;
    if (url) location.assign(url);
    else location.reload();
  }

  /** One at a time, or the second would conflict with the first. Resolves to whether the file now holds the draft. */
  function save(then) {
    saving = saving.then(async () => {
      const draft = editor.draft();
      const unedited = draft === saved;
      const answer = await request('/studies/save', fields(draft));
      failure.hidden = answer.ok || answer.status === 409;
      if (answer.status === 409) return resolveConflict(study, answer.body, go);
      if (!answer.ok) {
        failure.textContent = `Not saved. ${reason(answer)} Your edits are still here.`;
        return false;
      }
      if (unedited && answer.body.version !== file.version) {
        // Somebody else's newer text, which this page does not show yet.
        if (!(then instanceof HTMLFormElement) && !dirty()) go();
        return true;
      }
      file = answer.body;
      saved = draft;
      document.querySelectorAll('input[name=version]').forEach((input) => { input.value = file.version; });
      state.textContent = dirty() ? 'Unsaved changes' : 'Saved';
      return true;
    });
    return saving;
  }

  addEventListener('beforeunload', (event) => {
    if (!leaving && dirty()) event.preventDefault();
  });
  addEventListener('keydown', (event) => {
    if (!editable || event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    // A name is taken when its field is left.
    if (document.activeElement.matches('input, textarea')) document.activeElement.dispatchEvent(new Event('change'));
    save();
  });
  document.querySelectorAll('form[data-saves-first]').forEach((form) => form.addEventListener('submit', async (event) => {
    if (!dirty()) return;
    event.preventDefault();
    if (await save(form)) form.submit();
  }));

  check();
  return () => {
    state.textContent = dirty() ? 'Unsaved changes' : '';
    verdict.className = 'badge plain';
    verdict.textContent = 'Checking…';
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE);
  };
}
