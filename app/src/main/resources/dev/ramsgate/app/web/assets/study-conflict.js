// When somebody else has saved first: both sets of changes, and the ways to keep them.
import { element, request } from './workbench.js';

const isClash = ({ base, mine, theirs }) => mine !== base && theirs !== base && mine !== theirs;

function version(title, text, tone) {
  return element('div', { class: tone }, element('small', {}, title), element('pre', {}, text || '(no lines)'));
}

function difference(piece, index) {
  const choice = (side, label, text) => element('label', {},
    element('input', { type: 'radio', name: `piece${index}`, value: side, required: true }), ` ${label}`, element('pre', {}, text || '(no lines)'));
  const before = piece.base && version('Before', piece.base, 'before');
  if (isClash(piece)) {
    return element('fieldset', { class: 'piece clash' }, element('legend', {}, `Line ${piece.line}: you both changed this. Choose one.`), before,
      choice('theirs', 'Theirs', piece.theirs), choice('mine', 'Yours', piece.mine), !piece.base && choice('both', 'Both', piece.theirs + piece.mine));
  }
  const theirs = piece.theirs !== piece.base;
  return element('div', { class: 'piece' }, element('strong', {}, `Line ${piece.line}: ${theirs ? 'their' : 'your'} change`), before,
    version(theirs ? 'Theirs' : 'Yours', theirs ? piece.theirs : piece.mine, 'after'));
}

function merged(pieces, choices) {
  return pieces.map((piece, index) => {
    const side = choices.get(`piece${index}`) ?? (piece.mine === piece.base ? 'theirs' : 'mine');
    return side === 'both' ? piece.theirs + piece.mine : piece[side];
  }).join('');
}

/** Resolves to false when the dialog closes. After a merge or a copy, `go` loads what was saved. */
export function resolveConflict(study, { mine, theirs, pieces }, go) {
  const failure = element('p', { class: 'message bad', role: 'alert', hidden: true });
  const fail = (answer) => {
    failure.hidden = false;
    failure.textContent = answer.body.error;
  };
  async function merge(event) {
    event.preventDefault();
    const answer = await request('/studies/save', { study, base: theirs.text, version: theirs.version, text: merged(pieces, new FormData(event.target)) });
    if (answer.ok) go();
    else if (answer.status !== 409) fail(answer);
    else {
      dialog.close();
      resolveConflict(study, answer.body, go);
    }
  }
  async function copy() {
    const answer = await request('/studies/copy', { study, text: mine });
    const url = new URL(location);
    url.searchParams.set('study', answer.body.study);
    if (answer.ok) go(url);
    else fail(answer);
  }
  const dialog = element('dialog', { class: 'conflict', 'aria-labelledby': 'conflict-title' }, element('form', { onsubmit: merge },
    element('h2', { id: 'conflict-title' }, 'Somebody else has saved this study'),
    element('p', {}, 'Nothing is lost: their version is in the file, and your edits are still on this page.'),
    element('div', { class: 'pieces', tabindex: 0 }, pieces.map((piece, index) => (piece.mine !== piece.base || piece.theirs !== piece.base) && difference(piece, index))),
    failure,
    element('div', { class: 'actions' }, element('button', { class: 'primary' }, 'Merge and save'),
      element('button', { type: 'button', onclick: copy }, 'Save mine as a copy'),
      element('button', { type: 'button', onclick: () => dialog.close() }, 'Keep editing'))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(false);
  }));
}
