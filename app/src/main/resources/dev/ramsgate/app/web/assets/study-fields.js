// Draws the control for a value of any shape. A value that does not fit its shape is still shown, so that it can be mended.
import { element } from './workbench.js';
import { pick } from './study-picker.js';
import { columnsFor, recordGrid } from './study-records.js';
import { isTable, table } from './study-table.js';
import { uploadButton } from './study-upload.js';
import {
  ANY, blank, decode, entriesOf, freeName, isLone, isSimple, itemSlot, itemsOf, keyOf, keySlot, nameSlot, recordOf, records, renamed, shorthand, words,
} from './study-values.js';

const FILE_KEYS = ['file', 'model'];
const TYPING_PAUSE = 700;
const focusOf = (path) => JSON.stringify(path);

function tool(form, name, sign, change, focus) {
  return element('button', { class: 'quiet', 'aria-label': name, title: name, onclick: () => form.change(change, focus) }, sign);
}

function textBox(shape, slot, key, form) {
  const long = slot.get()?.includes('\n') || (shape.wants === 'text' && (slot.get()?.length > 36 || ['description', 'assumptions'].includes(key.name)));
  const file = FILE_KEYS.includes(key.name) && shape.wants === 'text';
  const box = element(long && !file ? 'textarea' : 'input', { placeholder: shape.wants !== 'text' && shape.wants, list: file && 'files' });
  box.value = slot.get() ?? '';
  box.addEventListener('input', () => form.type(box, () => slot.set(box.value || null)));
  return box;
}

function choice(shape, slot, form) {
  const value = slot.get() ?? '';
  const options = shape.options.includes(value) ? shape.options : [value, ...shape.options];
  const box = element('select', { onchange: () => form.type(box, () => slot.set(box.value || null)) },
    options.map((option) => element('option', { value: option, selected: option === value }, option || (shape.options.length ? 'Choose…' : shape.lacking))));
  return box;
}

function lone(shape, slot, key, form) {
  const box = shape.form === 'choice' ? choice(shape, slot, form) : textBox(shape, slot, key, form);
  box.setAttribute('aria-label', key.label);
  Object.assign(box.dataset, { focus: focusOf(slot.path), doc: key.doc ?? '' });
  const made = element('div', { class: 'lone' }, box);
  if (box.getAttribute('list')) made.append(uploadButton('Upload…', (name) => form.change(() => slot.set(form.addFile(name)))));
  if (shape === ANY && slot.get() == null) {
    made.append(tool(form, 'Make it a list', 'List', () => slot.set([])), tool(form, 'Give it keys', 'Keys', () => slot.set(new Map())));
  }
  return form.locate(made, () => slot.path);
}

function list(shape, slot, key, form) {
  const items = itemsOf(slot.get());
  const short = items.every(isLone) && shape.of.form !== 'record';
  const spliced = (...change) => () => slot.set(itemsOf(slot.get()).toSpliced(...change));
  const raise = (i) => () => slot.get().splice(i - 1, 2, slot.get()[i], slot.get()[i - 1]);
  const rows = items.map((_, i) => {
    const label = `${key.label} ${i + 1}`;
    return element('li', {}, control(shape.of, itemSlot(slot, i), { ...key, label }, form), element('span', { class: 'tools' },
      !short && i > 0 && tool(form, `Move ${label} up`, '↑', raise(i), focusOf([...slot.path, String(i - 1)])),
      tool(form, `Remove ${label}`, '×', spliced(i, 1), focusOf(slot.path))));
  });
  return element('div', { class: short ? 'short-list' : 'wide' }, element('ul', { class: 'members' }, rows),
    tool(form, `Add to ${key.label}`, '+ Add', spliced(items.length, 0, blank(shape.of)), focusOf([...slot.path, String(items.length)])));
}

function map(shape, slot, key, form) {
  const names = [...slot.get()?.keys() ?? []];
  const fresh = freeName('name', names);
  const rows = names.map((name, i) => {
    const box = element('input', { class: 'name', value: name, 'aria-label': `Name of ${name}`, 'data-focus': focusOf([...slot.path, name]) });
    box.addEventListener('change', () => {
      const wanted = box.value.trim();
      if (wanted === name) return;
      box.setCustomValidity(!wanted || slot.get().has(wanted) ? 'Each needs a name of its own.' : '');
      if (box.reportValidity()) form.changeOnLeaving(() => slot.set(renamed(slot.get(), name, wanted)), [...slot.path, name], wanted);
      else box.value = name;
    });
    const raise = () => slot.set(new Map([...slot.get()].toSpliced(i - 1, 2, ...[name, names[i - 1]].map((one) => [one, slot.get().get(one)]))));
    const copy = () => slot.get().set(freeName(name, names), structuredClone(slot.get().get(name)));
    return element('li', {}, box, control(shape.of, nameSlot(slot, name), { label: name }, form), element('span', { class: 'tools' },
      shape.of.form === 'record' && tool(form, `Copy ${name}`, 'Copy', copy, focusOf([...slot.path, freeName(name, names)])),
      i > 0 && tool(form, `Move ${name} up`, '↑', raise, focusOf([...slot.path, name])),
      tool(form, `Remove ${name}`, '×', () => slot.get().delete(name), focusOf(slot.path))));
  });
  return element('div', { class: 'wide' }, element('ul', { class: 'members named' }, rows),
    tool(form, `Add to ${key.label}`, '+ Add', () => slot.set((slot.get() ?? new Map()).set(fresh, blank(shape.of))), focusOf([...slot.path, fresh])));
}

/** Like records open as a grid. The view is remembered, so that it does not change under the user's hands. */
function collection(shape, slot, key, form) {
  const value = slot.get();
  if (key.name === 'rows' && isTable(value)) return table(slot, key.label, form);
  const view = form.viewOf(slot.path);
  const tabular = shape.of.form === 'record' ? shape.form === 'map' || !shorthand(shape.of, '') : shape.form === 'map' && isSimple(shape.of);
  const columns = tabular && columnsFor(shape, value, view.columns);
  view.grid ??= Boolean(columns) && (isSimple(shape.of) || (value.size ?? value.length) > 1);
  const toggle = (label) => !isSimple(shape.of) && element('button', { class: 'quiet', onclick: () => form.change(() => { view.grid = !view.grid; }, focusOf(slot.path)) }, label);
  if (columns && view.grid) {
    view.columns = columns;
    return recordGrid(shape, slot, columns, key.label, form, toggle('Show as a form'));
  }
  view.columns = [];
  const made = (shape.form === 'map' ? map : list)(shape, slot, key, form);
  if (columns) made.append(toggle('Show as a grid') || '');
  return made;
}

/** Redrawing at the first letter would cut short a choice that is being typed. */
function onSettled(select, act) {
  let typing = false;
  let timer;
  const settle = () => {
    clearTimeout(timer);
    timer = undefined;
    act();
  };
  select.addEventListener('keydown', (event) => { typing = event.key.length === 1; });
  select.addEventListener('blur', () => timer && settle());
  select.addEventListener('change', () => {
    clearTimeout(timer);
    if (typing) timer = setTimeout(settle, TYPING_PAUSE);
    else settle();
  });
}

/** One of several keys: the choice of key, and then its value. */
function alternative(shape, slot, group, label, form) {
  const chosen = group.find((name) => entriesOf(shape, slot.get()).has(name));
  const key = chosen && keyOf(shape, chosen);
  const id = `${focusOf(slot.path)} ${group[0]}`;
  const box = element('select', { class: 'which', 'aria-label': `${label}: given as`, 'data-focus': id, 'data-doc': key?.doc },
    !chosen && element('option', { value: '', disabled: true, selected: true }, 'Choose…'), group.map((name) => element('option', { value: name, selected: name === chosen }, words(name))));
  onSettled(box, () => form.change(() => {
    const entries = entriesOf(shape, slot.get());
    const next = keyOf(shape, box.value).shape;
    // Arrow keys pass through other choices on the way, so each one's value is kept for coming back.
    const left = form.viewOf(slot.path).left ??= new Map();
    left.set(chosen, entries.get(chosen));
    const carried = chosen && next.form === 'list' && JSON.stringify(next) === JSON.stringify(key.shape);
    const value = carried ? entries.get(chosen) : left.get(box.value) ?? (box.value === 'rows' ? [['column 1'], ['']] : blank(next));
    slot.set(recordOf(shape, slot.get(), chosen ? renamed(entries, chosen, box.value, value) : entries.set(box.value, value)));
  }, id));
  const inner = chosen && control(key.shape, keySlot(shape, slot, chosen), { ...key, label: words(chosen) }, form);
  return { name: chosen, body: element('div', { class: 'alternative' }, box, inner) };
}

/** The parts of a record that are shown, each {key, body, remover}, and the button that offers the rest. */
export function partsOf(shape, slot, label, form, always = []) {
  const { keys, alternatives } = records[shape.id];
  const entries = entriesOf(shape, slot.get());
  const unknown = [...entries.keys()].filter((name) => !keyOf(shape, name)).map((name) => ({ name, shape: ANY }));
  const groups = alternatives.map((group) => ({ group, ...alternative(shape, slot, group, label, form) }));
  const parts = [...keys, ...unknown].flatMap((key) => {
    const group = groups.find((one) => (one.name ?? one.group[0]) === key.name);
    if (group) return [{ key, body: group.body, among: true, chosen: group.name }];
    const steady = always.includes(key.name);
    if (!key.required && !steady && !entries.has(key.name)) return [];
    const own = keySlot(shape, slot, key.name);
    const place = steady ? { ...own, get: () => own.get() ?? key.by_default, set: (value) => own.set(value ?? undefined) } : own;
    const remover = !key.required && !steady && tool(form, `Remove ${words(key.name)}`, '×', () => own.set(undefined), focusOf(slot.path));
    return [{ key, body: control(key.shape, place, { ...key, label: words(key.name) }, form), remover }];
  });
  const rest = keys.filter((key) => !parts.some((part) => part.key === key) && !alternatives.flat().includes(key.name));
  const take = (key) => form.change(() => keySlot(shape, slot, key.name).set(decode(key.by_default) ?? blank(key.shape)), focusOf([...slot.path, key.name]));
  const offer = () => pick(`Add to ${label}`, rest.map((key) => ({ ...key, label: words(key.name), take: () => take(key) })));
  return { parts, rest, more: rest.length > 0 && element('button', { class: 'quiet more', 'aria-label': `More for ${label}`, onclick: offer }, 'More…') };
}

function record(shape, slot, { label }, form) {
  const { parts, more } = partsOf(shape, slot, label, form);
  // Under a tall record it stands alone, and must say whose it is.
  if (more && parts.some(({ body }) => body.matches('.wide, .record') || body.querySelector('.wide'))) more.textContent = `More for ${label}…`;
  return element('div', { class: 'record', role: 'group', 'aria-label': `${label} keys` }, parts.map(({ key, body, remover, among }) => (among ? body
    : element('div', { class: body.matches('.lone, .short-list') ? 'entry' : 'entry nested' }, element('span', { class: 'key', title: key.doc }, words(key.name), remover), body))), more);
}

/** `key` has the `label`, and the `name` and `doc` of the key that the value stands under. */
export function control(shape, slot, key, form) {
  const value = slot.get();
  const fits = { list: true, map: value == null || value instanceof Map, record: value == null || value instanceof Map || (shape.id && shorthand(shape, value)) };
  if (!fits[shape.form]) {
    return isLone(value) ? lone(isSimple(shape) ? shape : ANY, slot, key, form)
      : control({ form: Array.isArray(value) ? 'list' : 'map', of: ANY }, slot, key, form);
  }
  return form.locate((shape.form === 'record' ? record : collection)(shape, slot, key, form), () => slot.path);
}
