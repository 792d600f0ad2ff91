// Where a study names its items, events, gates and blocks, so that a new name reaches every such place.
import { Refused } from './diagram-draft.js';
import { at, each, isText, listOf, mapOf, mappings, renameKey } from './diagram-values.js';

const BLOCK_KEYS = ['item', 'series', 'parallel', 'vote', 'standby', 'of', 'phases', 'block', 'needs', 'links'];
const GATE_KEYS = ['input', 'and', 'or', 'of', 'not', 'xor', 'inhibit', 'condition', 'priority_and', 'spare', 'load_sharing'];
const ITEM_LISTS = ['items', 'opportunity'];

export const kindOf = (analysis) => String(at(analysis, 'kind')).trim().toLowerCase();

/** Passes each name that is reached through these keys to `change`. */
function through(keys, value, change) {
  if (isText(value)) return change(value.trim());
  if (Array.isArray(value)) return value.map((one) => through(keys, one, change));
  for (const key of keys) if (mapOf(value).has(key)) value.set(key, through(keys, value.get(key), change));
  return value;
}

function gather(keys, value) {
  const names = [];
  through(keys, structuredClone(value), (name) => names.push(name));
  return names;
}

export const itemsIn = (block) => gather(BLOCK_KEYS, block);
export const inputsIn = (gate) => gather(GATE_KEYS, gate);

/** The analysis and those tied to it by `transfer` or `tree`. Among them, events and items of one name are one. */
export function linked(study, name) {
  const analyses = mapOf(study.get('analyses'));
  const ties = [...analyses].flatMap(([user, keys]) => [...mappings(keys)]
    .flatMap((map) => [map.get('transfer'), map.get('tree')]).filter((used) => analyses.has(used)).map((used) => [user, used]));
  const found = new Set([name]);
  for (const one of found) ties.filter((tie) => tie.includes(one)).flat().forEach((other) => found.add(other));
  return [...found].map((one) => [one, analyses.get(one)]);
}

export function namesIn(analysis) {
  const defined = ['items', 'gates', 'events'].flatMap((key) => [...mapOf(at(analysis, key)).keys()]);
  return [...defined, ...itemsIn(at(analysis, 'system')), ...inputsIn(each(analysis, 'gates'))];
}

const taken = (study, name) => new Set(linked(study, name).flatMap(([, analysis]) => namesIn(analysis)));

export function freshName(study, name, stem) {
  const used = taken(study, name);
  let number = 1;
  while (used.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

const choicesOn = (study, name) => each(study, 'analyses').filter((other) => kindOf(other) === 'optimisation' && at(other, 'from') === name)
  .flatMap((other) => each(other, 'choices'));

/** The mappings from paths to new values that scenarios and optimisations hold for an analysis. */
const variants = (study, name) => [
  ...each(study, 'analyses', name, 'scenarios').map((scenario) => at(scenario, 'set')),
  ...choicesOn(study, name).flatMap((choice) => each(choice, 'options')),
].map(mapOf);

/** Whether any of them finds a block by its position, which a change of the diagram can move. */
export const variesByPosition = (study, name) => [
  ...variants(study, name).flatMap((set) => [...set.keys()]),
  ...choicesOn(study, name).flatMap((choice) => listOf(at(choice, 'set'))),
].some((path) => /^system\b.*(\.\d+(\.|$)|\[\d+])/.test(path));

function renameInLists(value, swap) {
  for (const map of mappings(value)) {
    for (const key of ITEM_LISTS) if (map.has(key)) map.set(key, through([], map.get(key), swap));
  }
}

function renameItem(study, name, from, to) {
  const plant = at(study, 'analyses', name);
  const swap = (one) => (one === from ? to : one);
  // A name may hold dots, so a path belongs to the longest name that starts it.
  const owns = (item, path) => `${path}.`.startsWith(`items.${item}.`);
  const longer = namesIn(plant).filter((item) => item.length > from.length);
  const moved = (path) => (owns(from, path) && !longer.some((item) => owns(item, path)) ? `items.${to}${path.slice(`items.${from}`.length)}` : path);
  const setTo = (path, value) => {
    const last = path.replace(/(\.\d+|\[\d+])+$/, '').split('.').pop();
    if (path === 'items') renameKey(value, from, to);
    renameInLists(value, swap);
    if (/^(system|network)\b/.test(path) && ['system', ...BLOCK_KEYS].includes(last)) return through(BLOCK_KEYS, value, swap);
    return ITEM_LISTS.includes(last) ? through([], value, swap) : value;
  };
  for (const set of variants(study, name)) {
    for (const [path, value] of [...set]) renameKey(set.set(path, setTo(path, value)), path, moved(path));
  }
  for (const choice of choicesOn(study, name).filter((one) => listOf(at(one, 'set')).length > 0)) {
    if (choice.has('values')) choice.set('values', listOf(choice.get('values')).map((value) => setTo(String(listOf(choice.get('set'))[0]), value)));
    choice.set('set', through([], choice.get('set'), moved));
  }
  renameKey(plant.get('items'), from, to);
  renameInLists(['items', 'common_causes', 'turnarounds'].flatMap((key) => each(plant, key)), swap);
  if (plant.has('system')) plant.set('system', through(BLOCK_KEYS, plant.get('system'), swap));
  if (kindOf(plant) === 'block-diagram') through(BLOCK_KEYS, mapOf(plant.get('network')), swap);
  else each(plant, 'network').filter((node) => at(node, 'block')).forEach((node) => node.set('block', through(BLOCK_KEYS, node.get('block'), swap)));
}

function renameInTree(tree, from, to) {
  const swap = (one) => (one === from ? to : one);
  const gates = mapOf(tree.get('gates'));
  for (const [key, gate] of gates) gates.set(key, through(GATE_KEYS, gate, swap));
  renameKey(gates, from, to);
  renameKey(tree.get('events'), from, to);
  through(['top'], tree, swap);
  each(tree, 'common_causes').forEach((group) => through(['events'], mapOf(group), swap));
}

/** Other analyses pick a gate or a named block with {from: analysis, name: it}. */
export function renamePicks(study, name, from, to) {
  for (const map of mappings(study)) if (map.get('from') === name && map.get('name') === from) map.set('name', to);
}

const mentions = (analysis, word) => [...mappings(analysis)].some((map) => map.has(word) || [...map.values()].flat().includes(word));

/** Renames an item, event or gate of the analysis `name`. */
export function rename(draft, name, from, to) {
  const { study } = draft;
  if (to === from) return;
  if (to === '' || to === '<<') throw new Refused('Give it a name.');
  if (taken(study, name).has(to)) throw new Refused(`"${to}" is taken. Choose another name, or use that one again with the list below.`);
  const isGate = (analysis) => mapOf(at(analysis, 'gates')).has(from);
  const own = at(study, 'analyses', name);
  const reached = isGate(own) ? [[name, own]] : linked(study, name).filter(([, analysis]) => !isGate(analysis));
  for (const [other, analysis] of reached) {
    const outside = ['register', 'from_database', 'model'].find((key) => at(analysis, key) != null && at(analysis, key) !== 'false');
    if (outside && reached.some(([one]) => namesIn(at(draft.saved, 'analyses', one)).includes(from))) {
      throw new Refused(`The name may tie it to the "${outside}" of ${other}, which cannot be changed from here. Rename it there and in the text.`);
    } else if (kindOf(analysis) === 'fault-tree') {
      renameInTree(analysis, from, to);
    } else if (['ram', 'block-diagram'].includes(kindOf(analysis))) {
      renameItem(study, other, from, to);
    } else if (mentions(analysis, from)) {
      throw new Refused(`The analysis ${other} shares it by name. Rename it in the text, in both.`);
    }
  }
  if (kindOf(own) === 'fault-tree') renamePicks(study, name, from, to);
}
