// A fault tree as nodes, and the changes to its gates. A gate that is used twice is opened only where it comes first.
import { inputsIn } from './diagram-names.js';
import { at, isText, listOf, made, mapOf, replaceKeys } from './diagram-values.js';

/** `size` is the number of inputs, where that is fixed. */
export const GATES = {
  or: { label: 'OR', meaning: 'Any of its inputs.' },
  and: { label: 'AND', meaning: 'All of its inputs.' },
  atleast: { label: 'At least', meaning: 'So many of its inputs have failed.' },
  xor: { label: 'XOR', meaning: 'One of two, but not both.' },
  not: { label: 'NOT', meaning: 'Its input has not happened.', size: 1 },
  inhibit: { label: 'Inhibit', meaning: 'The first input, while the second holds.', size: 2 },
  priority_and: { label: 'Priority AND', meaning: 'All of its inputs, from left to right.' },
  spare: { label: 'Spare', meaning: 'The first inputs run, and the rest wait.' },
  load_sharing: { label: 'Load sharing', meaning: 'Survivors take over the load, and age faster.' },
};

export const GATE_KEYS = [...Object.keys(GATES), 'of', 'condition', 'input', 'transfer'];

const hasUnits = (kind) => kind === 'spare' || kind === 'load_sharing';

const kindOf = (gate) => (isText(gate) ? 'input' : [...Object.keys(GATES), 'input', 'transfer'].find((key) => mapOf(gate).has(key)) ?? 'or');

/** Whether inputs can be added to it and taken from it. */
export const isOpen = (node) => Object.hasOwn(GATES, node?.kind) && !GATES[node.kind].size;

/** Each input as written, with the path to it from the gate. */
function slots(gate) {
  const kind = kindOf(gate);
  if (isText(gate)) return [[gate, []]];
  if (kind === 'transfer') return [];
  if (!isOpen({ kind })) return (kind === 'inhibit' ? [kind, 'condition'] : [kind]).map((key) => [gate.get(key) ?? null, [key]]);
  const path = kind === 'atleast' ? ['of'] : hasUnits(kind) ? [kind, 'of'] : [kind];
  return listOf(at(gate, ...path)).map((input, i) => [input, [...path, i]]);
}

export const inputsOf = (node) => slots(node.gate).map(([input]) => input);

export function readTree(analysis, path) {
  const [gates, events] = [mapOf(analysis.get('gates')), mapOf(analysis.get('events'))];
  const opened = new Map();
  const read = (written, place, parent, id) => {
    const named = isText(written) ? written : at(written, 'input');
    const name = isText(named) ? named.trim() : undefined;
    const node = { name, parent, id, members: [], claims: place ? [place] : [] };
    if (name !== undefined && !gates.has(name)) {
      node.claims.push([...path, 'events', name]);
      return Object.assign(node, { kind: 'event', title: name, figures: events.get(name), label: at(events, name, 'label') });
    }
    node.gate = name === undefined ? written : gates.get(name);
    node.path = name === undefined ? place : [...path, 'gates', name];
    node.kind = kindOf(node.gate);
    node.label = at(node.gate, 'label');
    node.title = name ?? node.label ?? (node.kind === 'transfer' ? `Transfer from ${at(node.gate, 'transfer')}` : `${GATES[node.kind]?.label ?? 'Unnamed'} gate`);
    node.first = opened.get(name);
    node.claims.push(node.path);
    if (name !== undefined && !node.first) opened.set(name, node);
    if (!node.first) node.members = slots(node.gate).map(([input, within], i) => read(input, [...node.path, ...within], node, `${id}.${i}`));
    return node;
  };
  const root = { kind: 'root', id: 'n', claims: [], members: [] };
  const used = new Set(inputsIn([...gates.values()]));
  // Gates that the top does not reach stand beside it, so that nothing is hidden.
  for (const name of [analysis.get('top'), ...[...gates.keys()].filter((one) => !used.has(one)), ...gates.keys()]) {
    if (gates.has(name) && !opened.has(name)) root.members.push(read(name, null, root, `n.${root.members.length}`));
  }
  return root;
}

/** The gate's mapping, which is made if the gate was written as a bare name or left blank. */
export function mappingOf(analysis, node) {
  if (!(node.gate instanceof Map)) {
    node.gate = new Map(isText(node.gate) ? [['input', node.gate]] : []);
    if (node.name !== undefined) analysis.get('gates').set(node.name, node.gate);
    else setInputs(analysis, node.parent, inputsOf(node.parent).with(node.parent.members.indexOf(node), node.gate));
  }
  return node.gate;
}

export function setInputs(analysis, node, inputs) {
  const gate = mappingOf(analysis, node);
  if (hasUnits(node.kind)) made(gate, node.kind).set('of', inputs);
  else if (isOpen(node)) gate.set(node.kind === 'atleast' ? 'of' : node.kind, inputs);
  else inputs.forEach((input, i) => gate.set(i === 0 ? node.kind : 'condition', input));
}

/** A new dynamic gate has its dormancy or exponent left blank, since neither has a safe default. */
export function changeKind(analysis, node, kind) {
  const inputs = inputsOf(node);
  const need = at(node.gate, node.kind, 'need');
  const units = new Map([['of', []], ...(need ? [['need', need]] : []), [kind === 'spare' ? 'dormancy' : 'load_exponent', null]]);
  const entries = kind === 'atleast' ? [[kind, String(Math.min(2, inputs.length) || 2)], ['of', []]] : [[kind, hasUnits(kind) ? units : null]];
  replaceKeys(mappingOf(analysis, node), GATE_KEYS, entries);
  setInputs(analysis, Object.assign(node, { kind }), inputs);
}

/** The names of the gates and events under a name, itself included. */
export function reach(analysis, names) {
  const found = new Set(names);
  for (const name of found) inputsIn(at(analysis, 'gates', name)).forEach((input) => found.add(input));
  return found;
}

/** Drops what stood under inputs that were removed, unless the rest of the tree, or one tied to it, uses it. */
export function forgetUnused(analysis, removed, shared) {
  const gates = mapOf(analysis.get('gates'));
  const under = reach(analysis, inputsIn(removed));
  const kept = reach(analysis, [...gates.keys()].filter((name) => !under.has(name)));
  for (const name of [...under].filter((one) => !kept.has(one))) {
    gates.delete(name);
    if (!shared.includes(name)) mapOf(analysis.get('events')).delete(name);
  }
}
