// An analysis, or the study's own keys, as a form. Typing changes the value in place; any other edit redraws it all.
import { element } from './workbench.js';
import { partsOf } from './study-fields.js';
import { analysis, editable, open, root, startSession, study } from './study-session.js';
import { decode, encode, records, slotOf, words } from './study-values.js';

const MOST_UNDONE = 100;
const opened = await open('/studies/edit/content');
const body = element('fieldset', { class: 'form', disabled: !editable, 'aria-label': analysis || 'The study' });
const files = element('datalist', { id: 'files' });
const hint = element('span', { class: 'hint soft' });
const undoer = element('button', { disabled: true, onclick: undo }, 'Undo');
const history = [];
const views = new Map();
let value;
let places = [];
let typingIn;
let edited;

function remember(before) {
  if (before === encode(value)) return;
  history.splice(0, history.push(before) - MOST_UNDONE);
  undoer.disabled = false;
}

function undo() {
  value = decode(JSON.parse(history.pop()));
  undoer.disabled = !history.length;
  draw();
  edited();
}

/** What the controls are given to work with. */
const form = {
  /** All that is typed into one box is undone at once. */
  type(box, write) {
    const before = box !== typingIn && encode(value);
    write();
    if (before) remember(before);
    typingIn = box;
    edited();
  },
  change(write, focus) {
    const before = encode(value);
    write();
    remember(before);
    draw(focus);
    edited();
  },
  /** A rename, which comes as the focus leaves. The redraw waits for the click or the key that took it away. */
  changeOnLeaving(write, path, name) {
    const before = encode(value);
    write();
    remember(before);
    const [old, now] = [path, [...path.slice(0, -1), name]].map((steps) => JSON.stringify(steps).slice(0, -1));
    setTimeout(() => draw(document.activeElement.dataset.focus?.replace(old, () => now)));
    edited();
  },
  /** Makes a node the place where problems with the value at a path are shown. */
  locate(node, path) {
    places.push({ node, path });
    return node;
  },
  viewOf(path) {
    const id = JSON.stringify(path);
    return views.get(id) ?? views.set(id, {}).get(id);
  },
  addFile(name) {
    if (![...files.options].some((option) => option.value === name)) files.append(element('option', { value: name }));
    return name;
  },
};

function draw(focus) {
  const scrolled = new Map([...body.querySelectorAll('[data-scroll]')].map((frame) => [frame.dataset.scroll, [frame.scrollLeft, frame.scrollTop]]));
  places = [];
  typingIn = undefined;
  const slot = slotOf(opened.path, () => value, (entries) => { value = entries; });
  const { parts, rest, more } = partsOf({ id: 'form' }, slot, analysis || 'the study', form, analysis ? ['title'] : ['title', 'description', 'unit', 'database']);
  const small = parts.filter((part) => part.body.matches('.lone, .short-list'));
  if (more) more.className = '';
  body.replaceChildren(
    element('section', { class: 'card fields' }, small.map((part) => element('div', { class: 'field' },
      element('span', { class: 'key' }, words(part.key.name), part.remover), part.body, element('small', {}, part.key.doc)))),
    ...parts.filter((part) => !small.includes(part)).map((part) => element('section', { class: 'card' },
      element('h3', { class: 'key' }, part.among ? part.body.querySelector('.which') : words(part.key.name), part.remover),
      element('p', { class: 'doc' }, part.among && !part.chosen ? 'One of these is needed.' : part.key.doc), part.body)),
    element('div', { class: 'rest' }, more, element('span', { class: 'soft' }, rest.map((key) => words(key.name)).join(' · '))));
  body.querySelectorAll('[data-scroll]').forEach((frame) => frame.scrollTo(...scrolled.get(frame.dataset.scroll) ?? [0, 0]));
  if (!focus) return;
  const boxes = [...body.querySelectorAll('[data-focus]')];
  const target = boxes.find((box) => box.dataset.focus === focus) ?? boxes.find((box) => box.dataset.focus.startsWith(focus.replace(/]$/, '')));
  target?.focus();
  target?.select?.();
}

/** Each problem goes to the field of its value or, if that has none, to the nearest thing that holds it. */
function mark(problems) {
  body.querySelectorAll('.fault').forEach((note) => note.remove());
  body.querySelectorAll('[aria-invalid]').forEach((box) => ['aria-invalid', 'aria-describedby'].forEach((name) => box.removeAttribute(name)));
  const nodes = new Map(problems.length ? places.toReversed().map(({ node, path }) => [JSON.stringify(path()), node]) : []);
  const partOf = ({ path }) => (path[0] === 'analyses' && path.length > 1 ? path[1] : '');
  document.querySelectorAll('.contents a[data-analysis]').forEach((link) => {
    link.classList.toggle('faulty', problems.some((problem) => problem.path.length && partOf(problem) === link.dataset.analysis));
  });
  return problems.map((problem, index) => {
    const { path, source, message } = problem;
    const part = partOf(problem);
    if (!path.length) return { label: source, message };
    if (part !== analysis) {
      const query = new URLSearchParams(part ? { study, analysis: part } : { study, part: 'study' });
      return { label: part || 'The study', message, go: () => location.assign(`/studies/edit?${query}`) };
    }
    const node = path.map((_, cut) => nodes.get(JSON.stringify(path.slice(0, path.length - cut)))).find(Boolean);
    const inGrid = node?.matches('td, th');
    const note = element(inGrid ? 'td' : 'p', { class: 'error fault', id: `fault${index}`, colspan: inGrid && 99 }, message);
    const box = (node?.matches('th[scope=row]') ? node.parentNode : node ?? body).querySelector('input, select, textarea, button');
    if (inGrid) node.parentNode.after(element('tr', { class: 'fault' }, note));
    else if (node?.matches('.lone')) node.append(note);
    else (node ?? body).prepend(note);
    if (node?.matches('td, .lone')) box.setAttribute('aria-invalid', 'true');
    box?.setAttribute('aria-describedby', note.id);
    const steps = path.slice(opened.path.length).filter((step) => !/^\d+$/.test(step));
    return { label: words(steps.join(' › ')) || analysis, message, go: () => box?.focus() };
  });
}

if (opened) {
  Object.assign(records, opened.records);
  value = decode(opened.value);
  opened.files.forEach(form.addFile);
  root.replaceChildren(body, files);
  draw();
  edited = startSession(opened, { field: 'value', draft: () => encode(value), mark, tools: undoer });
  root.querySelector('.save-bar > .actions').append(hint);
  body.addEventListener('focusin', (event) => { hint.textContent = hint.title = event.target.dataset.doc ?? ''; });
}
