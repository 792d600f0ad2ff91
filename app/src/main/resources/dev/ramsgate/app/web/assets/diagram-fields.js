// Describes the fields of the side panel, each tied to a key of the study.
import { at, isText, made, mapOf, replaceKeys, shown } from './diagram-values.js';

export const heading = (label) => ({ type: 'heading', label });
export const note = (label, more) => ({ type: 'note', label, ...more });
export const button = (label, run, help, style) => ({ type: 'button', label, run, help, style });
export const gap = (label) => ({ type: 'gap', label });
export const pick = (label, options, action, run) => options.length > 0 && { type: 'pick', label, options, button: action, run };
export const asOptions = (names) => [...new Set(names)].map((name) => [name, name]);

/** A mapping in the study, which need not exist yet. A bare value stands for its `shorthand` key. */
export class Form {
  /** `path` leads to it from the top of the study; `read` and `write` get and set it. */
  constructor(editor, path, read, write, shorthand) {
    Object.assign(this, { editor, path, read, write, shorthand });
  }

  /** For a mapping that is there. */
  static of(editor, path, map) {
    return new Form(editor, path, () => map, () => {});
  }

  within(key, shorthand) {
    return new Form(this.editor, [...this.path, key], () => this.keys.get(key), (value) => this.change((keys) => (value === undefined ? keys.delete(key) : keys.set(key, value))), shorthand);
  }

  get keys() {
    return isText(this.read()) && this.shorthand ? new Map([[this.shorthand, this.read()]]) : mapOf(this.read());
  }

  change(make) {
    const { keys } = this;
    make(keys);
    this.write(isText(this.read()) && keys.size === 1 && isText(keys.get(this.shorthand)) ? keys.get(this.shorthand) : keys);
  }

  /** A key that is `needed` stays when it is emptied, to keep the choice that it stands for. */
  text(label, key, { needed, ...more } = {}) {
    const value = this.keys.get(key);
    if (value != null && !isText(value)) return note(`${label}: ${shown(value)}.`, { link: this.editor.formUrl });
    const path = isText(this.read()) && key === this.shorthand ? this.path : [...this.path, key];
    const set = (typed) => this.editor.edit(() => this.change((keys) => (typed || needed ? keys.set(key, typed || null) : keys.delete(key))), path.join('\n'));
    return { type: 'text', label, value, path, set, ...more };
  }

  choice(label, key, options, more) {
    const value = this.keys.get(key) ?? '';
    const listed = options.some(([one]) => one === value) ? options : [[value, value === '' ? 'Choose one' : shown(value)], ...options];
    const set = (chosen) => this.editor.edit(() => this.change((keys) => keys.set(key, chosen || null)));
    return { type: 'choice', label, value, options: listed, path: [...this.path, key], set, ...more };
  }

  /** A choice among ways to give one thing. Each way lists its keys; the first tells it from the others. */
  ways(label, ways) {
    const current = ways.find(({ keys }) => this.keys.has(keys[0]));
    const set = (chosen) => this.editor.edit(() => this.change((keys) => replaceKeys(keys, ways.flatMap((way) => way.keys), chosen ? [[chosen, null]] : [])));
    const options = [['', 'Not given'], ...ways.map((way) => [way.keys[0], way.label])];
    return [{ type: 'choice', label, value: current?.keys[0], options, set }, current?.fields()];
  }

  /** Names the keys that the panel does not show. */
  others(known) {
    const others = [...this.keys.keys()].filter((key) => !known.includes(key));
    return others.length > 0 && note(`It also has ${others.join(', ')}, kept as written.`, { link: this.editor.formUrl });
  }

  /** The analysis that gives this its figures, and which of its results. */
  source(kinds) {
    return [this.choice('Analysis', 'from', this.editor.analysesOf(kinds)), this.text('Its gate, block or group', 'name', { help: 'By default, the whole.' })];
  }
}

// Each parameter is its key, its words, and examples for a life and for a repair.
const FAMILIES = [
  ['Exponential, by mean', 'exponential', ['mean', 'mean', '2 years', '24 h']],
  ['Exponential, by rate', 'exponential', ['rate', 'rate', '0.5 /year', '1 /day']],
  ['Weibull', 'weibull', ['shape', 'shape', '1.8', '2'], ['scale', 'scale', '6 years', '24 h']],
  ['Weibull with a location', 'weibull3', ['shape', 'shape', '1.8', '2'], ['scale', 'scale', '6 years', '24 h'], ['location', 'location', '1 year', '4 h']],
  ['Lognormal', 'lognormal', ['mean', 'mean', '2 years', '24 h'], ['sd', 'standard deviation', '1 year', '6 h']],
  ['Lognormal, by mu and sigma', 'lognormal', ['mu', 'mu', '9.5', '3.1'], ['sigma', 'sigma', '0.5', '0.5']],
  ['Normal', 'normal', ['mean', 'mean', '2 years', '24 h'], ['sd', 'standard deviation', '3 months', '4 h']],
  ['Gamma', 'gamma', ['shape', 'shape', '2', '2'], ['scale', 'scale', '1 year', '12 h']],
  ['Triangular', 'triangular', ['min', 'minimum', '1 year', '8 h'], ['likely', 'likeliest', '2 years', '24 h'], ['max', 'maximum', '5 years', '72 h']],
  ['Uniform', 'uniform', ['min', 'minimum', '1 year', '8 h'], ['max', 'maximum', '5 years', '72 h']],
  ['Fixed', 'fixed'],
  ['From an analysis', 'from'],
].map(([label, key, ...parameters]) => ({ label, key, parameters }));

function familyOf(written) {
  const named = FAMILIES.filter(({ key }) => mapOf(written).has(key));
  return named.find(({ key, parameters }) => mapOf(written.get(key)).has(parameters[0]?.[0])) ?? named[0];
}

/** A distribution in a few words, for the drawing. */
export function summary(written) {
  const family = familyOf(written);
  if (!family) return [...mapOf(written).keys()][0]?.replaceAll('_', ' ') ?? '';
  const value = written.get(family.key);
  if (family.parameters.length === 0) return `${family.key} ${shown(value)}`;
  const figures = family.parameters.map(([key]) => shown(at(value, key))).join(', ');
  return `${family.key === 'exponential' ? family.parameters[0][1] : family.label.split(/[ ,]/)[0]} ${figures}`;
}

/** The fields of the distribution under `key`. With `needed`, the key stays while no family is chosen. */
export function distribution(form, key, label, needed) {
  const own = form.within(key);
  const family = familyOf(own.read());
  const unlisted = !family && own.read() != null;
  const example = key === 'repair' ? 1 : 0;
  const fits = form.editor.analysesOf(form.editor.draft.file.lives);
  const set = (chosen) => form.editor.edit(() => {
    const next = FAMILIES.find((one) => one.label === chosen);
    if (!next) return own.write(needed ? null : undefined);
    const written = new Map([[next.key, next.key === 'from' && fits.length === 1 ? fits[0][0] : null]]);
    next.parameters.forEach(([parameter]) => made(written, next.key).set(parameter, null));
    return own.write(written);
  });
  const options = [['', 'Not given'], ...(unlisted ? [['other', 'As written']] : []), ...asOptions(FAMILIES.map((one) => one.label))];
  return [
    { type: 'choice', label, value: unlisted ? 'other' : family?.label, options, set },
    unlisted && note(`${label}: ${shown(own.read())}.`, { link: form.editor.formUrl }),
    family?.key === 'fixed' && own.text(`${label} time`, 'fixed', { needed: true, example: ['2 years', '24 h'][example] }),
    family?.key === 'from' && [
      own.choice(`${label} from`, 'from', fits, { help: fits.length === 0 ? 'This study has no fit yet. Add a life-data analysis in the form.' : '' }),
      own.text(`${label} group`, 'group', { help: 'Only if the analysis fits several.' }),
      own.keys.has('distribution') && own.text(`${label} family`, 'distribution'),
    ],
    family?.parameters.map(([parameter, words, ...examples]) => own.within(family.key).text(`${label} ${words}`, parameter, { needed: true, example: examples[example] })),
    family?.parameters.length > 0 && own.within(family.key).others(family.parameters.map(([parameter]) => parameter)),
  ];
}
