// The study as text. A copy of its lines lies under the text box, wrapped alike, and carries their numbers and problems.
import { element } from './workbench.js';
import { editable, open, root, startSession } from './study-session.js';
import { uploadButton } from './study-upload.js';

function start(opened) {
  const lines = element('div', { class: 'lines', 'aria-hidden': 'true' });
  const box = element('textarea', { 'aria-label': 'The study as text', spellcheck: 'false', autocapitalize: 'off', readonly: !editable });
  box.value = opened.text;

  function copyLines() {
    const texts = box.value.split('\n');
    while (lines.childElementCount > texts.length) lines.lastChild.remove();
    const rows = [...lines.children];
    texts.forEach((text, i) => {
      const row = rows[i] ?? lines.appendChild(element('div', {}, element('span')));
      if (row.firstChild.textContent !== text) row.firstChild.textContent = text;
    });
  }

  function goTo(line, block) {
    const at = box.value.split('\n').slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    box.focus({ preventScroll: true });
    box.setSelectionRange(at, at);
    lines.children[line - 1]?.scrollIntoView({ block });
  }

  function mark(problems) {
    lines.querySelectorAll('em').forEach((note) => note.remove());
    return problems.map(({ source, line, message }) => {
      const row = lines.children[line - 1];
      if (row && !row.querySelector('em')) row.append(element('em', { title: message }, message));
      return { label: row ? `Line ${line}` : source, message, go: row && (() => goTo(line, 'center')) };
    });
  }

  root.replaceChildren(element('div', { class: 'source' }, lines, box));
  copyLines();
  const edited = startSession(opened, { field: 'text', draft: () => box.value, mark, tools: uploadButton('Upload a table', () => edited()) });
  box.addEventListener('input', () => {
    copyLines();
    edited();
  });
  box.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing || !editable) return;
    const before = box.value.slice(0, box.selectionStart);
    // The only way of inserting text that the browser's own undo knows of.
    if (document.execCommand('insertText', false, `\n${before.slice(before.lastIndexOf('\n') + 1).match(/^ */)[0]}`)) event.preventDefault();
  });
  if (root.dataset.line > 0) goTo(Number(root.dataset.line), 'nearest');
}

const opened = await open('/studies/text/content');
if (opened) start(opened);
