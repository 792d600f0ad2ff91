// Ties the drawing, the buttons and the panel to a draft, and keeps the selection. What differs between a block
// diagram and a fault tree is its `subject`. A node's id is its position, so it outlasts a new name.
import { element } from './workbench.js';
import { Canvas } from './diagram-canvas.js';
import { Controls } from './diagram-controls.js';
import { Refused } from './diagram-draft.js';
import { asOptions, button, Form } from './diagram-fields.js';
import { kindOf, rename } from './diagram-names.js';
import { at, mapOf, startsWith } from './diagram-values.js';

/** A tree opens with as many levels as hold this many gates and events. */
const MOST_UNFOLDED = 40;

const below = (node) => node.members.flatMap((member) => [member, ...below(member)]);
const foldKey = (node) => node.name ?? node.id;

export class Editor {
  selection = [];
  problems = [];
  #folded = new Set();

  /** `page` has the elements, and `changed()` and `say(words)`. */
  constructor(draft, name, subject, page) {
    Object.assign(this, { draft, name, subject, page, mayEdit: page.mayEdit, formUrl: page.formUrl });
    this.canvas = new Canvas(page.canvas, { choose: (id, extend) => this.#choose(id, extend), fold: (id) => this.fold(id), key: (event) => this.#key(event) });
    this.tools = new Controls(page.tools);
    this.panel = new Controls(page.panel, !page.mayEdit);
    this.#read();
    for (let level = this.root.members, seen = level.length; subject.folds && level.length > 0;) {
      const next = level.flatMap((node) => node.members);
      seen += next.length;
      if (seen > MOST_UNFOLDED) level.filter((node) => node.parent !== this.root).forEach((node) => this.#folded.add(foldKey(node)));
      level = next;
    }
    this.refresh();
    this.canvas.centre();
  }

  get nodes() {
    return this.selection.map((id) => this.find(id));
  }

  find(id) {
    return this.all.find((node) => node.id === id);
  }

  analysesOf(kinds) {
    return asOptions([...mapOf(this.draft.study.get('analyses'))].filter(([name, keys]) => name !== this.name && kinds.includes(kindOf(keys))).map(([name]) => name));
  }

  /** `make` may return {select, focus, stay, lost}. Returns the reason if the change is refused. */
  edit(make, typing) {
    let outcome;
    try {
      outcome = this.draft.change(make, typing) ?? {};
    } catch (fault) {
      this.refresh();
      if (fault instanceof Refused) return fault.message;
      throw fault;
    }
    this.refresh();
    if (outcome.select && !outcome.stay) this.select(outcome.select, !this.page.tools.contains(document.activeElement) || document.activeElement.disabled);
    if (outcome.focus) this.panel.focus(outcome.focus);
    this.page.say(outcome.lost?.length > 0 ? `That left no place for ${outcome.lost.join(', ')}. Undo brings it back.` : '');
    this.page.changed();
    return '';
  }

  /** After the draft has been replaced, as by an undo. */
  reload() {
    const focused = this.page.canvas.contains(document.activeElement) || this.page.panel.contains(document.activeElement);
    this.panel.clear();
    this.refresh();
    this.select(this.selection, focused);
    this.page.say('');
    this.page.changed();
  }

  nameField(name, help) {
    return { type: 'name', label: 'Name', value: name, help, set: (typed) => this.edit(() => {
      rename(this.draft, this.name, name, typed);
      if (this.#folded.delete(name)) this.#folded.add(typed);
      // Its problems stay until the next check, or the panel would shift under the click that left the field.
      this.problems.filter(({ path }) => path[1] === this.name && path[3] === name).forEach(({ path }) => path.splice(3, 1, typed));
    }) };
  }

  /** The way to select several without a Shift key. */
  nextToo() {
    const { members } = this.nodes[0].parent;
    const next = members[Math.max(...this.nodes.map((node) => members.indexOf(node))) + 1];
    return next && button('Select the next too', () => this.select([...this.selection, next.id], true), 'To group them');
  }

  isFolded(node) {
    return node.members.length > 0 && this.#folded.has(foldKey(node));
  }

  fold(id) {
    if (!this.#folded.delete(foldKey(this.find(id)))) this.#folded.add(foldKey(this.find(id)));
    this.refresh();
    this.select([id], true);
  }

  select(ids, focus) {
    this.selection = ids.filter((id) => this.find(id));
    let opened = false;
    for (let above = this.nodes[0]?.parent; above; above = above.parent) opened = this.#folded.delete(foldKey(above)) || opened;
    this.panel.clear();
    this.page.panel.scrollTop = 0;
    if (opened) this.refresh();
    else this.show();
    this.canvas.reveal(this.selection.at(-1), focus);
  }

  #read() {
    this.analysis = mapOf(at(this.draft.study, 'analyses', this.name));
    this.form = Form.of(this, ['analyses', this.name], this.analysis);
    this.root = this.subject.read(this);
    this.all = below(this.root);
    this.selection = this.selection.filter((id) => this.find(id));
  }

  refresh() {
    this.#read();
    const empty = this.root.members.length === 0;
    this.page.canvas.hidden = empty;
    this.page.blank.hidden = !empty;
    if (empty) {
      const [title, advice, first] = this.subject.start(this);
      const start = element('button', { class: 'primary', onclick: () => this.subject.start(this)[2].run() }, first.label);
      if (!this.page.blank.firstChild) this.page.blank.append(element('h2', {}, title), ...(this.mayEdit ? [element('p', {}, advice), start] : []));
    }
    this.canvas.draw(empty ? { width: 1, height: 1, shapes: [] } : this.subject.draw(this));
    this.show();
  }

  /** The nodes that a problem is about: those with the longest claim on its path. */
  blamed({ path }) {
    const hold = (node) => Math.max(0, ...node.claims.filter((claim) => startsWith(path, claim)).map((claim) => claim.length));
    const best = this.all.reduce((longest, node) => Math.max(longest, hold(node)), 0);
    return best > 0 ? this.all.filter((node) => hold(node) === best) : [];
  }

  /** Everything but the drawing itself. */
  show() {
    const faults = new Map();
    for (const problem of this.problems) {
      for (const node of this.blamed(problem)) {
        let visible = node;
        for (let above = node.parent; above; above = above.parent) if (this.isFolded(above)) visible = above;
        faults.set(visible.id, [...faults.get(visible.id) ?? [], problem.message]);
      }
    }
    this.canvas.mark(this.selection, faults);
    this.actions = this.mayEdit ? this.subject.actions(this) : [];
    this.tools.show(this.actions);
    const errorOf = ({ path }) => this.problems.filter((problem) => path && startsWith(problem.path, path)).map(({ message }) => message).join(' ');
    this.panel.show([this.subject.selected(this), this.subject.whole(this)], errorOf);
  }

  #choose(id, extend) {
    const beside = extend && this.nodes[0]?.parent === this.find(id).parent;
    const others = this.selection.filter((one) => one !== id);
    this.select(!beside ? [id] : others.length < this.selection.length ? others : [...others, id], true);
  }

  #key(event) {
    const node = this.find(event.target.dataset?.id);
    if (!node || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.startsWith('Arrow')) {
      const { members } = node.parent;
      const next = event.shiftKey ? members[members.indexOf(node) + (/Right|Down/.test(event.key) ? 1 : -1)] : this.subject.step(this, node, event.key);
      const kept = event.shiftKey ? [...new Set([...this.selection, node.id])].filter((id) => id !== next?.id && !(id === node.id && this.selection.includes(next?.id))) : [];
      this.select(next ? [...kept, next.id] : this.selection.length > 0 ? this.selection : [node.id], true);
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!this.selection.includes(node.id)) this.select([node.id], true);
      if (event.key === 'Enter') this.panel.focus();
    } else if (event.key === 'Delete') {
      const remove = this.actions.find(({ label }) => label === 'Remove');
      if (remove?.run && this.selection.includes(node.id)) remove.run();
    } else if (event.key === 'Escape') {
      this.select([]);
    } else {
      return;
    }
    event.preventDefault();
  }
}
