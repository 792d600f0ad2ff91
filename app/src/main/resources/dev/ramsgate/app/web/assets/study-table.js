// A table written in the study, as a sheet. It stays in the way of writing that its author chose.
import { element } from './workbench.js';
import { grid } from './study-grid.js';
import { assign, freeName, isLone, renamed } from './study-values.js';

/** The headers of rows that are written with keys, kept so that a column stays while it is empty. */
const headersOf = new WeakMap();

export function isTable(rows) {
  return Array.isArray(rows) && (rows.every(isLone)
    || rows.every((row) => Array.isArray(row) && row.every(isLone) && row.length <= rows[0].length)
    || rows.every((row) => row instanceof Map && [...row.values()].every(isLone)));
}

function underHeaders(rows) {
  const put = (row, column, text) => {
    while (row.length < column) row.push('');
    row[column] = text;
  };
  return {
    headers: rows[0], first: 1, blank: () => rows[0].map(() => ''), step: String,
    get: (row, column) => rows[row + 1][column],
    set: (row, column, text) => put(rows[row + 1], column, text),
    rename: (column, name) => put(rows[0], column, name),
    removeColumn: (column) => rows.forEach((row) => row.splice(column, 1)),
  };
}

function withKeys(rows) {
  if (!headersOf.has(rows)) headersOf.set(rows, [...new Set(rows.flatMap((row) => [...row.keys()]))]);
  const headers = headersOf.get(rows);
  return {
    headers, first: 0, blank: () => new Map(), step: (column) => headers[column],
    get: (row, column) => rows[row].get(headers[column]),
    set: (row, column, text) => assign(rows[row], headers[column], text || undefined),
    rename(column, name) {
      if (!name || headers.some((other, c) => other === name && c !== column)) return 'Each column needs a header of its own.';
      rows.forEach((row, r) => { rows[r] = renamed(row, headers[column], name); });
      headers[column] = name;
      return undefined;
    },
    removeColumn(column) {
      const [name] = headers.splice(column, 1);
      rows.forEach((row) => row.delete(name));
    },
  };
}

function loneValues(rows) {
  return { headers: ['Value'], first: 0, blank: () => '', get: (row) => rows[row], set: (row, _, text) => { rows[row] = text; } };
}

export function table(slot, label, form) {
  const rows = slot.get();
  const style = () => {
    const now = slot.get();
    return (Array.isArray(now[0]) ? underHeaders : now[0] instanceof Map || headersOf.has(now) ? withKeys : loneValues)(now);
  };
  const { headers, first, rename, removeColumn, get, set, step } = style();
  const count = () => slot.get().length - style().first;
  const insert = (row) => slot.get().splice(row + style().first, 0, style().blank());
  function addColumn() {
    if (!style().rename) slot.set([['column 1'], ...(rows.length ? rows : ['']).map((value) => [value])]);
    style().headers.push(freeName('column', style().headers));
  }
  const sheet = {
    at: slot.path, columns: headers.map((header) => ({ label: header ?? '' })), count, insert, removeColumn, set,
    get: (row, column) => get(row, column) ?? '',
    rename: rename && ((column, name) => {
      const refusal = rename(column, name);
      if (!refusal) sheet.columns[column].label = name;
      return refusal;
    }),
    path: (row, column) => row + first >= 0 && [...slot.path, String(row + first), ...(step && column !== undefined ? [step(column)] : [])],
    remove: (row) => rows.splice(row + first, 1),
    refuse: (row, column) => (row < 0 && column > 0 ? 'Paste a table with its headers into the first header, or cells into a row.' : undefined),
    paste(row, column, cells) {
      const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
      // Old rows must not linger under a shorter table.
      if (row < 0) return slot.set([Array.from({ length: width }, (_, c) => cells[0][c] ?? ''), ...cells.slice(1)]);
      while (style().headers.length < column + width) addColumn();
      while (count() < row + cells.length) insert(count());
      const target = style();
      return cells.forEach((line, r) => line.forEach((text, c) => target.set(row + r, column + c, text)));
    },
  };
  return grid(sheet, label, form, element('button', { class: 'quiet', onclick: () => form.change(addColumn) }, 'Add a column'),
    rename && element('small', { class: 'soft' }, 'Paste from a spreadsheet into any cell, or into the first header to replace the whole table.'));
}
