// A list or a map of like records as a sheet, with a column for each value, however deep it lies in them.
import { element } from './workbench.js';
import { grid } from './study-grid.js';
import { pick } from './study-picker.js';
import { blank, entriesOf, freeName, isLone, isSimple, itemSlot, keyOf, keySlot, nameSlot, records, renamed, words } from './study-values.js';

const MOST_COLUMNS = 14;
const LEAST_FILLED = 0.4;
const isShortList = (shape) => shape.form === 'list' && isSimple(shape.of);
const fitsCell = (shape) => isSimple(shape) || isShortList(shape);

/** The keys that lead to each of a record's values, or undefined if one of them fits no cell. */
function leaves(shape, value, keys = []) {
  if (fitsCell(shape)) return isLone(value) || (isShortList(shape) && Array.isArray(value) && value.every((item) => isLone(item) && !item?.includes(','))) ? [keys] : undefined;
  if (shape.form !== 'record') return undefined;
  const entries = entriesOf(shape, value);
  if (!entries.size && value != null && !(value instanceof Map)) return undefined;
  const found = [...entries].map(([name, part]) => keyOf(shape, name) && leaves(keyOf(shape, name).shape, part, [...keys, keyOf(shape, name)]));
  return found.includes(undefined) ? undefined : found.flat();
}

/** The columns that could be added: a record's own values, and those of the records in it that offer no wide choice. */
function offered(shape, keys = []) {
  if (fitsCell(shape)) return [keys];
  if (shape.form !== 'record' || keys.length > 1 || (keys.length && records[shape.id].alternatives.some((group) => group.length > 3))) return [];
  return records[shape.id].keys.flatMap((key) => offered(key.shape, [...keys, key]));
}

const title = (keys) => words(keys.map((key) => key.name).join(' › '));

/** The columns for the members, if they are alike enough to read well as a grid. */
export function columnsFor(shape, value, added = []) {
  if (!(shape.form === 'map' ? value instanceof Map : Array.isArray(value))) return undefined;
  const members = [...value.values()].map((member) => leaves(shape.of, member));
  if (members.includes(undefined)) return undefined;
  const required = offered(shape.of).filter((keys) => keys.every((key) => key.required));
  const columns = [...new Map([...members.flat(), ...required, ...added].map((keys) => [title(keys), keys])).values()];
  const alike = columns.length <= MOST_COLUMNS && members.flat().length >= LEAST_FILLED * columns.length * members.length;
  return columns.length && (alike || added.length || isSimple(shape.of)) ? columns : undefined;
}

function cellSlot(shape, slot, keys) {
  return keys.reduce((outer, key, depth) => keySlot(depth ? keys[depth - 1].shape : shape, outer, key.name), slot);
}

/** An emptied cell takes its key away, with any record that this leaves empty. */
function write(shape, slot, keys, text) {
  const list = keys.length && isShortList(keys.at(-1).shape);
  if (text.trim()) {
    // A record that is not there yet is written in full, so that its first key is not taken for a shorthand.
    keys.forEach((key, depth) => {
      const outer = cellSlot(shape, slot, keys.slice(0, depth));
      if (outer.get() == null && !key.shorthand) outer.set(new Map());
    });
    cellSlot(shape, slot, keys).set(list ? text.split(',').map((item) => item.trim()).filter(Boolean) : text);
    return;
  }
  if (!keys.length) slot.set(null);
  for (let depth = keys.length; depth > 0; depth--) {
    const place = cellSlot(shape, slot, keys.slice(0, depth));
    if (place.get() === undefined || (depth < keys.length && place.get()?.size !== 0)) return;
    place.set(undefined);
  }
}

/** `columns` is kept by the caller and grows in place, so that an empty column stays. */
export function recordGrid(shape, slot, columns, label, form, ...tools) {
  const named = shape.form === 'map';
  const names = () => [...slot.get().keys()];
  const member = (row) => (named ? nameSlot(slot, names()[row]) : itemSlot(slot, row));
  const keysAt = (column) => columns[column - Number(named)];
  const cell = (row, column) => cellSlot(shape.of, member(row), keysAt(column));
  const describe = (keys) => {
    const own = keys.at(-1)?.shape ?? shape.of;
    return { label: title(keys) || 'Value', options: own.options, doc: (keys.at(-1)?.doc ?? '') + (isShortList(own) ? ' Put commas between several.' : '') };
  };
  const sheet = {
    at: slot.path,
    columns: [...(named ? [{ label: 'Name', naming: true }] : []), ...columns.map(describe)],
    count: () => slot.get().size ?? slot.get().length,
    get: (row, column) => (keysAt(column) ? [cell(row, column).get() ?? ''].flat().join(', ') : names()[row]),
    path: (row, column) => (keysAt(column) ? cell(row, column) : member(row)).path,
    set(row, column, text) {
      if (keysAt(column)) return write(shape.of, member(row), keysAt(column), text);
      if (!text.trim() || names().some((other, r) => other === text.trim() && r !== row)) return 'Each row needs a name of its own.';
      slot.set(renamed(slot.get(), names()[row], text.trim()));
      return undefined;
    },
    insert(row) {
      if (named) slot.set(new Map([...slot.get()].toSpliced(row, 0, [freeName('name', names()), blank(shape.of)])));
      else slot.get().splice(row, 0, blank(shape.of));
    },
    remove: (row) => (named ? slot.get().delete(names()[row]) : slot.get().splice(row, 1)),
    refuse(row, column, cells) {
      if (cells.some((line) => column + line.length > sheet.columns.length)) return 'That is wider than the grid from here. Add the columns first.';
      const after = named && !column ? names().toSpliced(row, cells.length, ...cells.map((line) => line[0])) : [];
      return after.includes('') || new Set(after).size < after.length ? 'Each row needs a name of its own.' : undefined;
    },
    paste(row, column, cells) {
      while (sheet.count() < row + cells.length) sheet.insert(sheet.count());
      if (named && !column) slot.set(new Map([...slot.get()].map(([name, value], r) => [cells[r - row]?.[0] ?? name, value])));
      cells.forEach((line, r) => line.forEach((text, c) => keysAt(column + c) && sheet.set(row + r, column + c, text)));
    },
  };
  const more = offered(shape.of).filter((keys) => !columns.some((shown) => title(shown) === title(keys)));
  const addColumn = () => pick(`Add a column to ${label}`, more.map((keys) => ({ ...keys.at(-1), label: title(keys), take: () => form.change(() => columns.push(keys)) })));
  return grid(sheet, label, form, more.length > 0 && element('button', { class: 'quiet', onclick: addColumn }, 'Add a column'), ...tools);
}
