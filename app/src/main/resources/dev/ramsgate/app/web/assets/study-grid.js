// A grid that moves and pastes as a spreadsheet does. What its cells mean is its sheet's business.
import { element } from './workbench.js';
import { cellsOf } from './study-values.js';

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * A sheet has `columns` ({label, doc, options, naming}), `count()`, `get`, `set` and `path` of a row and a column,
 * `insert(row)`, `remove(row)` and `paste(row, column, cells)`. `set`, `rename` and `refuse` (asked before a paste) may return why not. With `rename`,
 * its headers are row -1, which the user edits.
 */
export function grid(sheet, label, form, ...tools) {
  const refusal = element('p', { class: 'error', role: 'alert' });
  const id = (row, column) => `${JSON.stringify(sheet.at)} ${row} ${column}`;
  const lists = sheet.columns.map(({ options }, c) => options
    && element('datalist', { id: id('options', c).replace(/\s/g, '_') }, options.map((value) => element('option', { value }))));

  function cell(row, column) {
    const { label: header, doc, naming } = sheet.columns[column];
    const box = element(lists[column] ? 'input' : 'textarea', {
      rows: 1, spellcheck: 'false', list: lists[column]?.id, 'data-focus': id(row, column), 'data-row': row, 'data-column': column, 'data-doc': doc,
      'aria-label': row < 0 ? `Header ${column + 1}` : `${header || 'Value'}, row ${row + 1}`,
    });
    box.value = row < 0 ? header : sheet.get(row, column);
    const write = () => (row < 0 ? sheet.rename(column, box.value.trim()) : sheet.set(row, column, box.value));
    // A name is taken once it is whole, since on the way it may equal another.
    box.addEventListener(row < 0 || naming ? 'change' : 'input', () => form.type(box, () => {
      refusal.textContent = write() ?? '';
      if (refusal.textContent) box.value = row < 0 ? sheet.columns[column].label : sheet.get(row, column);
    }));
    return form.locate(element(row < 0 ? 'th' : 'td', {}, box), () => sheet.path(row, column));
  }

  const act = (name, sign, change, focus) => element('button', { class: 'quiet', 'aria-label': name, title: name, onclick: () => form.change(change, focus) }, sign);
  const header = ({ label: name, doc }, c) => {
    if (!sheet.rename) return element('th', { scope: 'col', title: doc }, element('span', {}, name));
    const made = cell(-1, c);
    made.append(act(`Remove column ${c + 1}`, '×', () => sheet.removeColumn(c), id(-1, 0)));
    return made;
  };
  const line = (r) => element('tr', {}, form.locate(element('th', { scope: 'row' }, String(r + 1)), () => sheet.path(r)),
    sheet.columns.map((_, c) => cell(r, c)),
    element('td', { class: 'row-tools' }, act(`Insert above row ${r + 1}`, '+', () => sheet.insert(r), id(r, 0)),
      act(`Remove row ${r + 1}`, '×', () => sheet.remove(r), id(Math.min(r, sheet.count() - 2), 0))));

  function move(event) {
    const box = event.target;
    if (!box.dataset.row || event.isComposing) return;
    if (event.key === 'F2') box.setSelectionRange(box.value.length, box.value.length);
    const step = STEPS[event.key];
    if (!step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    if ((step[1] < 0 && box.selectionStart > 0) || (step[1] > 0 && box.selectionEnd < box.value.length)) return;
    event.preventDefault();
    const [row, column] = [Number(box.dataset.row) + step[0], Number(box.dataset.column) + step[1]];
    const next = table.querySelector(`[data-row="${row}"][data-column="${column}"]`);
    next?.focus();
    next?.select();
  }

  function paste(event) {
    const box = event.target;
    const text = event.clipboardData.getData('text/plain');
    if (!box.dataset.row || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const [row, column, cells] = [Number(box.dataset.row), Number(box.dataset.column), cellsOf(text)];
    refusal.textContent = sheet.refuse?.(row, column, cells) ?? '';
    if (!refusal.textContent) form.change(() => sheet.paste(row, column, cells), id(row, column));
  }

  const table = element('table', { class: 'sheet', 'aria-label': label, onkeydown: move, onpaste: paste },
    element('thead', {}, element('tr', {}, element('td'), sheet.columns.map(header), element('td'))),
    element('tbody', {}, Array.from({ length: sheet.count() }, (_, r) => line(r))));
  return element('div', { class: 'wide' }, element('div', { class: 'sheet-frame', 'data-scroll': id('', '') }, table), lists, refusal,
    element('div', { class: 'actions' },
      element('button', { class: 'quiet', onclick: () => form.change(() => sheet.insert(sheet.count()), id(sheet.count(), 0)) }, 'Add a row'), tools));
}
