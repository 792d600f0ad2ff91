// Asks what to do when somebody else has saved the study first.
import { element } from './workbench.js';
import { shown } from './diagram-values.js';

const cell = (value) => element('td', {}, value === undefined ? 'removed' : element('code', {}, shown(value)));

/** `clashes` is null if their file cannot be read. Resolves to "mine", "theirs", "copy", or "" for nothing yet. */
export function askAboutConflict(clashes) {
  const button = (value, label, primary) => element('button', { value, class: primary && 'primary' }, label);
  let advice = 'Their version has a fault that keeps it from being combined with yours. Save yours as a copy.';
  let choices = [];
  if (clashes?.length === 0) {
    advice = 'You changed different things, so both sets of changes can be kept.';
    choices = [button('mine', 'Combine both', true)];
  } else if (clashes) {
    advice = 'You both changed these values. All other changes of both are kept, and Undo gives the other choice.';
    choices = [button('mine', 'Combine, with mine'), button('theirs', 'Combine, with theirs')];
  }
  const dialog = element('dialog', { 'aria-labelledby': 'conflict', class: 'diagram-conflict' },
    element('h2', { id: 'conflict' }, 'Somebody else has saved this study'),
    element('p', {}, `Nothing was overwritten, and your changes are still here. ${advice}`),
    clashes?.length > 0 && element('table', {},
      element('thead', {}, element('tr', {}, ['Where', 'Mine', 'Theirs'].map((head) => element('th', {}, head)))),
      element('tbody', {}, clashes.map(({ path, mine, theirs }) => element('tr', {}, element('td', {}, path.slice(1).join(' › ')), cell(mine), cell(theirs))))),
    element('form', { method: 'dialog', class: 'actions' }, choices, button('copy', 'Save mine as a copy', !clashes), button('', 'Not now')));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue);
  }));
}
