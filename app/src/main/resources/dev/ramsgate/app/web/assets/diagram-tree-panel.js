// What can be done to a fault tree: the buttons above it and the fields beside it.
import * as tree from './diagram-tree.js';
import { drawTree } from './diagram-tree-drawing.js';
import { asOptions, button, distribution, Form, gap, heading, note, pick } from './diagram-fields.js';
import { freshName, inputsIn, kindOf, linked, namesIn } from './diagram-names.js';
import { at, made, mapOf } from './diagram-values.js';

const place = (node) => node.parent.members.indexOf(node);

function newGate(editor, kind, inputs) {
  const name = freshName(editor.draft.study, editor.name, 'Gate');
  made(editor.analysis, 'gates').set(name, new Map([[kind, inputs]]));
  return name;
}

/** Puts an input under a gate, and selects it. */
function add(editor, gate, input, focus) {
  editor.edit(() => {
    tree.setInputs(editor.analysis, gate, [...tree.inputsOf(gate), input()]);
    return { select: [`${gate.id}.${gate.members.length}`], focus };
  });
}

/** New inputs go under the selected gate, or beside the selected event. */
function receiver({ nodes }) {
  const gate = nodes.length !== 1 ? null : nodes[0].kind === 'event' ? nodes[0].parent : nodes[0].first ?? nodes[0];
  return tree.isOpen(gate) ? gate : null;
}

function group(editor, kind) {
  const { nodes, analysis } = editor;
  const { parent } = nodes[0];
  const places = nodes.map(place).sort((a, b) => a - b);
  editor.edit(() => {
    const inputs = parent === editor.root ? parent.members.map((top) => top.name) : tree.inputsOf(parent);
    const name = newGate(editor, kind, places.map((i) => inputs[i]));
    if (parent !== editor.root) tree.setInputs(analysis, parent, inputs.with(places[0], name).filter((input, i) => !places.slice(1).includes(i)));
    else if (nodes.some((top) => top.name === analysis.get('top'))) analysis.set('top', name);
    return { select: [`${parent.id}.${places[0]}`], focus: 'Name' };
  });
}

function remove(editor) {
  const { nodes, analysis } = editor;
  const { parent } = nodes[0];
  editor.edit(() => {
    const inputs = parent === editor.root ? parent.members.map((top) => top.name) : tree.inputsOf(parent);
    const gone = (input, i) => nodes.includes(parent.members[i]);
    if (parent !== editor.root) tree.setInputs(analysis, parent, inputs.filter((input, i) => !gone(input, i)));
    const others = linked(editor.draft.study, editor.name).slice(1).filter(([, other]) => kindOf(other) === 'fault-tree');
    tree.forgetUnused(analysis, inputs.filter(gone), others.flatMap(([, other]) => namesIn(other)));
    if (!mapOf(analysis.get('gates')).has(analysis.get('top'))) analysis.delete('top');
    return { select: parent === editor.root ? [] : [parent.id] };
  });
}

function actions(editor) {
  const { nodes, analysis } = editor;
  const node = nodes.length === 1 ? nodes[0] : null;
  const gate = receiver(editor);
  const swap = (step) => node && node.parent !== editor.root && node.parent.members[place(node) + step] && (() => editor.edit(() => {
    const [inputs, i] = [tree.inputsOf(node.parent), place(node)];
    tree.setInputs(analysis, node.parent, inputs.with(i, inputs[i + step]).with(i + step, inputs[i]));
    return { select: [`${node.parent.id}.${i + step}`] };
  }));
  const ungroup = tree.isOpen(node?.parent) && node.members.length > 0 && (() => editor.edit(() => {
    const inputs = tree.inputsOf(node.parent);
    const removed = inputs.splice(place(node), 1, ...tree.inputsOf(node));
    tree.setInputs(analysis, node.parent, inputs);
    tree.forgetUnused(analysis, removed, []);
    return { select: [node.parent.id] };
  }));
  const loose = nodes.length > 0 && (tree.isOpen(nodes[0].parent) || nodes[0].parent === editor.root);
  return [
    button('Add event', gate && (() => add(editor, gate, () => freshName(editor.draft.study, editor.name, 'Event'), 'Name')), 'Under this gate, or beside this event'),
    button('Add gate', gate && (() => add(editor, gate, () => newGate(editor, 'or', []), 'Name')), 'Under this gate, or beside this event'),
    button('Group', (loose || node) && (() => group(editor, 'or')), 'Put the selection under a new gate'),
    gap('arrange'),
    button('Move left', swap(-1)),
    button('Move right', swap(1)),
    button('Ungroup', ungroup, 'Its inputs join the gate above'),
    button('Remove', loose && (() => remove(editor)), 'Delete', 'danger'),
  ];
}

function testFields(form) {
  const test = form.within('test', 'every');
  const every = test.text('Tested every', 'every', { example: '6 months', help: 'The failure stays hidden until a test.' });
  const set = (typed) => (typed ? every.set(typed) : form.editor.edit(() => test.write(undefined)));
  return [{ ...every, set }, test.keys.size > 0 && test.text('First test', 'first', { help: 'By default, after one interval.' })];
}

function eventFields(editor, node) {
  const form = editor.form.within('events').within(node.name, 'probability');
  const figure = (label, key, example) => form.text(label, key, { needed: true, example });
  const ways = [
    { label: 'A probability', keys: ['probability'], fields: () => figure('Probability', 'probability', '0.01') },
    { label: 'A failure rate', keys: ['rate', 'mttr', 'test'], fields: () => [
      figure('Rate', 'rate', '0.5 /year'),
      form.text('Mean time to repair', 'mttr', { example: '3 days', help: 'Without a repair or a test, a failure stays.' }),
      testFields(form)] },
    { label: 'A life', keys: ['life'], fields: () => distribution(form, 'life', 'Life', true) },
    { label: 'From an analysis', keys: ['from', 'name'], fields: () => form.source(editor.draft.file.chances) },
    { label: 'An initiator\'s frequency', keys: ['frequency'], fields: () => figure('Frequency', 'frequency', '0.1 /year') },
    { label: 'An initiator\'s hazard rate', keys: ['hazard'], fields: () => distribution(form, 'hazard', 'Life', true) },
    { label: 'A house event', keys: ['house'], fields: () => form.choice('It holds', 'house', [['true', 'Yes'], ['false', 'No']]) },
  ];
  const places = editor.all.filter((other) => other.name === node.name).length;
  const events = mapOf(editor.analysis.get('events'));
  const copy = (name) => editor.edit(() => {
    const [figures, label] = [structuredClone(editor.form.within('events').within(name, 'probability').keys), form.keys.get('label')];
    figures.delete('label');
    form.write(label ? figures.set('label', label) : figures);
  });
  return [
    heading('Event'),
    editor.nameField(node.name, places > 1 ? `One event, drawn in ${places} places.` : ''),
    form.text('Label', 'label'),
    form.ways('Given as', ways),
    form.others(['label', ...ways.flatMap((way) => way.keys)]),
    pick('Same figures as', asOptions([...events.keys()].filter((name) => name !== node.name)), 'Copy', copy),
  ];
}

function gateFields(editor, node) {
  const { analysis } = editor;
  const form = new Form(editor, node.path, () => node.gate, (keys) => keys !== node.gate && keys.forEach((value, key) => tree.mappingOf(analysis, node).set(key, value)));
  const units = form.within(node.kind);
  const count = tree.inputsOf(node).length;
  const kinds = Object.entries(tree.GATES).filter(([, { size }]) => !size || size === count).map(([kind, { label }]) => [kind, label]);
  const lost = [...units.keys.keys()].filter((key) => key === 'dormancy' || key === 'load_exponent');
  const setKind = (kind) => editor.edit(() => {
    tree.changeKind(analysis, node, kind);
    return { lost };
  });
  return [
    heading(node.parent === editor.root ? 'Top gate' : 'Gate'),
    node.name !== undefined && editor.nameField(node.name),
    form.text('Label', 'label'),
    node.kind === 'transfer' ? form.choice('Transfer from', 'transfer', editor.analysesOf(['fault-tree']), { help: 'That tree has its own diagram.' })
      : { type: 'choice', label: 'Kind', value: node.kind, options: node.kind === 'input' ? [['input', 'Its one input'], ...kinds] : kinds, help: tree.GATES[node.kind]?.meaning, set: setKind },
    node.kind === 'atleast' && form.text('Failures needed', 'atleast', { needed: true, help: `Of ${count}. A 2oo3 vote fails at 2, and a 1oo3 at 3.` }),
    (node.kind === 'spare' || node.kind === 'load_sharing') && units.text('Need', 'need', { help: 'How many must work. By default 1.' }),
    node.kind === 'spare' && units.text('Dormancy', 'dormancy', { needed: true, help: '0 for a cold spare, up to 1 for a hot one.' }),
    node.kind === 'load_sharing' && units.text('Load exponent', 'load_exponent', { needed: true, example: '1.5' }),
    form.others(['label', ...tree.GATE_KEYS]),
    node.first && button('Go to its inputs', () => editor.select([node.first.id], true)),
    node.members.length > 0 && button(editor.isFolded(node) ? 'Unfold' : 'Fold', () => editor.fold(node.id)),
  ];
}

/** Whatever can go under a gate without standing there twice or making a circle. */
function reuse(editor, gate) {
  let named = gate;
  while (named.name === undefined) named = named.parent;
  const gates = mapOf(editor.analysis.get('gates'));
  const users = new Map();
  gates.forEach((written, name) => inputsIn(written).forEach((input) => users.set(input, [...users.get(input) ?? [], name])));
  const barred = new Set([named.name]);
  for (const name of barred) users.get(name)?.forEach((user) => barred.add(user));
  gate.members.forEach((member) => barred.add(member.name));
  const names = namesIn(editor.analysis).filter((name) => !barred.has(name)).sort((a, b) => gates.has(a) - gates.has(b) || a.localeCompare(b));
  return pick('Add an existing event or gate', asOptions(names), 'Add again', (name) => add(editor, gate, () => name));
}

function selected(editor) {
  const { nodes } = editor;
  if (nodes.length === 0) return editor.root.members.length > 0 && note('Click a gate or an event, or use the arrow keys. Hold Shift to select neighbours too.');
  const open = tree.isOpen(nodes[0].parent);
  if (nodes.length > 1) {
    return [heading(`${nodes.length} inputs`), editor.mayEdit && open && [['and', 'or'].map((kind) => button(`Group under ${tree.GATES[kind].label}`, () => group(editor, kind))), editor.nextToo()]];
  }
  return [
    nodes[0].kind === 'event' ? eventFields(editor, nodes[0]) : gateFields(editor, nodes[0]),
    editor.mayEdit && [receiver(editor) && reuse(editor, receiver(editor)), open && editor.nextToo()],
  ];
}

const start = (editor) => editor.edit(() => {
  const top = at(editor.analysis, 'top') ?? 'Top event';
  made(editor.analysis, 'gates').set(top, new Map([['or', []]]));
  return { select: ['n.0'], focus: 'Name' };
});

export const TREE = {
  folds: true,
  read: (editor) => tree.readTree(editor.analysis, editor.form.path),
  draw: (editor) => drawTree(editor.root, (node) => editor.isFolded(node)),
  start: (editor) => ['This tree is empty', 'Start with the event that must not happen, then add its causes under it.', button('Add the top gate', () => start(editor))],
  actions,
  selected,
  whole: (editor) => [heading('The whole tree'), editor.form.text('Mission time', 'mission_time', { help: 'By default 1 year.' })],
  step: (editor, node, key) => ({
    ArrowUp: node.parent.parent && node.parent,
    ArrowDown: node.members[0],
    ArrowLeft: node.parent.members[place(node) - 1],
    ArrowRight: node.parent.members[place(node) + 1],
  })[key],
};
