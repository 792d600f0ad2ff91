// The study as it is being edited, with its history. Changes are made in place, after a copy is put by for undo.
import { request } from './workbench.js';
import { decode, encode, equal, merge } from './diagram-values.js';

const MOST_STEPS = 200;

/** A change that is not made. The message says why. */
export class Refused extends Error {}

export class Draft {
  past = [];
  future = [];
  #typing = null;

  constructor(name, file) {
    this.name = name;
    this.#restOn(file);
    this.study = structuredClone(this.saved);
  }

  #restOn(file) {
    this.file = file;
    this.saved = decode(file.study);
  }

  get dirty() {
    return !equal(this.study, this.saved);
  }

  /** Changes in a row with one `typing` are one step, so that undo takes back a value and not a letter. */
  change(make, typing = null) {
    const before = structuredClone(this.study);
    try {
      const result = make();
      if (!equal(before, this.study)) {
        if (typing === null || typing !== this.#typing) this.past = [...this.past.slice(1 - MOST_STEPS), before];
        this.future = [];
        this.#typing = typing;
      }
      return result;
    } catch (fault) {
      this.study = before;
      throw fault;
    }
  }

  undo() {
    this.#step(this.past, this.future);
  }

  redo() {
    this.#step(this.future, this.past);
  }

  #step(from, to) {
    if (from.length === 0) return;
    to.push(this.study);
    this.study = from.pop();
    this.#typing = null;
  }

  check() {
    return request('/studies/diagram/check', { study: this.name, model: encode(this.study) });
  }

  async save(asCopy) {
    const { text, version } = this.file;
    const answer = await request(`/studies/diagram/${asCopy ? 'copy' : 'save'}`, { study: this.name, text, version, model: encode(this.study) });
    if (answer.ok) {
      this.name = answer.body.name;
      this.#restOn(answer.body);
      this.#typing = null;
    }
    return answer;
  }

  /** The values that both this draft and a newer file have changed. */
  clashes(file) {
    const found = [];
    merge(this.saved, this.study, decode(file.study), (path, mine, theirs) => found.push({ path, mine, theirs }));
    return found;
  }

  /** Takes in a newer file. So does the history, or an undo would take back the other person's work. */
  combine(file, keepMine) {
    const theirs = decode(file.study);
    const joined = (study, mineWins) => structuredClone(merge(this.saved, study, theirs, (path, mine, other) => (mineWins ? mine : other)));
    const otherChoice = this.clashes(file).length > 0 ? [joined(this.study, !keepMine)] : [];
    this.past = [...this.past.map((study) => joined(study, !equal(study, this.saved))), ...otherChoice];
    this.future = [];
    this.study = joined(this.study, keepMine);
    this.#typing = null;
    this.#restOn(file);
  }
}
