// What can be done to a block diagram: the buttons above it and the fields beside it.
import * as blocks from './diagram-blocks.js';
import { drawBlocks } from './diagram-blocks-drawing.js';
import { Refused } from './diagram-draft.js';
import { asOptions, button, distribution, Form, gap, heading, note, pick } from './diagram-fields.js';
import { freshName, itemsIn, kindOf, linked, namesIn, renamePicks, variesByPosition } from './diagram-names.js';
import { at, made, mapOf } from './diagram-values.js';

const MEANINGS = {
  series: 'All are needed.',
  parallel: 'All run, and any one will do.',
  vote: 'All run, and so many must work.',
  standby: 'The first ones run, and the rest wait.',
};

const simulated = (editor) => kindOf(editor.analysis) === 'ram';

/** Makes a change of structure, and selects the node that it returns. */
function restructure(editor, change, more) {
  editor.edit(() => {
    const before = itemsIn(editor.analysis.get('system'));
    const node = change();
    blocks.writeBlocks(editor.analysis, editor.root);
    const trees = linked(editor.draft.study, editor.name).filter(([, other]) => kindOf(other) === 'fault-tree');
    blocks.forgetUnused(editor.analysis, before, trees.flatMap(([, tree]) => namesIn(tree)));
    return { select: node ? [blocks.idOf(node)] : [], ...more };
  });
}

function add(editor, put) {
  return () => restructure(editor, () => {
    const name = freshName(editor.draft.study, editor.name, 'Item');
    made(editor.analysis, 'items').set(name, new Map());
    return put(blocks.item(name));
  }, { focus: 'Name' });
}

const ownKeys = (node) => [...mapOf(at(node.written, node.kind)).keys()].filter((key) => key !== 'need' && key !== 'of');

function actions(editor) {
  const { nodes } = editor;
  const node = nodes.length === 1 ? nodes[0] : null;
  const change = (allowed, make, more) => (allowed ? () => restructure(editor, make, more) : null);
  const beside = (where) => node && add(editor, (added) => blocks.insert(node, where, added));
  const siblings = blocks.isGroup(node?.parent) ? node.parent.members : [];
  const lost = blocks.isGroup(node) ? [...[...node.written.keys()].filter((key) => key !== node.kind), ...ownKeys(node)] : [];
  const removable = nodes.length > 0 && blocks.canRemove(nodes.length === nodes[0].parent.members.length && nodes.length > 1 ? nodes[0].parent : nodes[0]);
  return [
    button('Add before', beside('before'), 'A new item in series, before this'),
    button('Add after', beside('after'), 'A new item in series, after this'),
    button('Add in parallel', beside('parallel'), 'A new item beside this'),
    gap('arrange'),
    button('Move earlier', change(siblings.indexOf(node) > 0, () => blocks.swap(node, -1)), 'Swap it with the one before'),
    button('Move later', change(siblings.slice(0, -1).includes(node), () => blocks.swap(node, 1)), 'Swap it with the one after'),
    button('Ungroup', change(node && blocks.canUngroup(node), () => blocks.ungroup(node), { lost }), 'Its members join the group around it'),
    button('Remove', change(removable, () => blocks.remove(nodes)), 'Delete', 'danger'),
  ];
}

function ramFigures(form) {
  const modes = [...mapOf(form.keys.get('modes')).keys()];
  const lives = (one, prefix) => [distribution(one, 'failure', prefix ? `${prefix}: failure` : 'Failure'), distribution(one, 'repair', prefix ? `${prefix}: repair` : 'Repair')];
  return [
    modes.length > 0 && !form.keys.has('failure') ? form.keys.has('repair') && distribution(form, 'repair', 'Repair') : lives(form),
    modes.map((mode) => lives(form.within('modes').within(mode), mode)),
    form.text('Capacity', 'capacity', { example: '50%', help: 'Its share of the plant\'s rate. By default 100%.' }),
    form.others(['failure', 'repair', 'modes', 'capacity']),
  ];
}

function solvedFigures(form) {
  const availability = (needed) => form.text('Availability', 'availability', { needed, example: '0.999' });
  return [
    form.ways('Given as', [
      { label: 'A life and a repair', keys: ['failure', 'repair', 'dormant'], fields: () => [distribution(form, 'failure', 'Failure', true), distribution(form, 'repair', 'Repair')] },
      { label: 'A fixed reliability', keys: ['reliability'], fields: () => [form.text('Reliability', 'reliability', { needed: true, example: '0.95' }), availability(false)] },
      { label: 'A fixed availability', keys: ['availability'], fields: () => availability(true) },
      { label: 'From an analysis', keys: ['from', 'name'], fields: () => form.source(form.editor.draft.file.chances) },
    ]),
    form.others(['failure', 'repair', 'reliability', 'availability', 'from', 'name']),
  ];
}

function itemFields(editor, node) {
  const items = mapOf(editor.analysis.get('items'));
  const form = editor.form.within('items').within(node.name, simulated(editor) ? null : 'reliability');
  const named = itemsIn(editor.analysis.get('system'));
  const others = (names) => asOptions(names.filter((name) => name !== node.name));
  const places = named.filter((name) => name === node.name).length;
  return [
    heading('Item'),
    editor.nameField(node.name, places > 1 ? `One item, drawn in ${places} places.` : ''),
    simulated(editor) ? ramFigures(form) : solvedFigures(form),
    Form.of(editor, node.path, mapOf(node.written)).others(['item']),
    editor.mayEdit && others([...items.keys(), ...named]).length > 0 && heading('Reuse'),
    pick('Same figures as', others([...items.keys()]), 'Copy', (name) => editor.edit(() => form.write(structuredClone(items.get(name))))),
    pick('Put an existing item here', others([...items.keys(), ...named]), 'Use', (name) => restructure(editor, () => blocks.useItem(node, name))),
  ];
}

function groupFields(editor, node) {
  const form = Form.of(editor, node.path, node.written);
  const name = form.text('Name', 'name', { help: 'A named group gets results of its own.' });
  const setName = (typed) => editor.edit(() => {
    if (typed && editor.all.some((other) => other !== node && at(other.written, 'name') === typed)) throw new Refused(`Another block is named "${typed}".`);
    if (typed && name.value) renamePicks(editor.draft.study, editor.name, name.value, typed);
    form.change((keys) => (typed ? keys.set('name', typed) : keys.delete('name')));
  });
  const setKind = (kind) => restructure(editor, () => blocks.changeKind(node, kind), { lost: ownKeys(node), stay: true });
  return [
    heading('Group'),
    { type: 'choice', label: 'Kind', value: node.kind, options: Object.entries(blocks.GROUPS), help: MEANINGS[node.kind], set: setKind },
    blocks.counts(node.kind) && form.within(node.kind).text('Need', 'need', { needed: true, help: `How many of the ${node.members.length} must work.` }),
    name.type === 'text' ? { ...name, type: 'name', set: setName } : name,
    form.within(node.kind).others(['need', 'of']),
    form.others([node.kind, 'name']),
    editor.mayEdit && button('Add a member', add(editor, (added) => blocks.append(node, added))),
  ];
}

function arranging(editor, node) {
  const inside = (other) => `${other.id}.`.startsWith(`${node.id}.`);
  const targets = blocks.canRemove(node) ? editor.all.filter((other) => blocks.isGroup(other) && other !== node.parent && !inside(other)) : [];
  const next = blocks.isGroup(node.parent) && editor.nextToo();
  return (next || targets.length > 0) && [
    heading('Arrange'),
    pick('Move into', targets.map((other) => [other.id, other.title]), 'Move', (id) => restructure(editor, () => blocks.moveInto(node, editor.find(id)))),
    next,
  ];
}

function selected(editor) {
  const { nodes } = editor;
  if (nodes.length === 0) return editor.root.members.length > 0 && note('Click an item or a group\'s tag, or use the arrow keys. Hold Shift to select neighbours too.');
  if (nodes.length > 1) {
    return [heading(`${nodes.length} blocks`), editor.mayEdit && blocks.isGroup(nodes[0].parent) && [
      Object.keys(blocks.GROUPS).map((kind) => button(`Group as ${kind}`, () => restructure(editor, () => blocks.group(nodes, kind)), MEANINGS[kind])),
      editor.nextToo()]];
  }
  const [node] = nodes;
  const fixed = { tree: `This block is the fault tree ${node.name}, which has its own diagram.`, phases: 'The blocks of each phase are edited here, and the phases themselves are not.' };
  return [
    node.kind === 'item' ? itemFields(editor, node) : blocks.isGroup(node) ? groupFields(editor, node)
      : [heading('Block'), note(fixed[node.kind] ?? 'This is not written as a block.', { link: editor.formUrl })],
    editor.mayEdit && arranging(editor, node),
  ];
}

export const BLOCKS = {
  read: (editor) => blocks.readBlocks(editor.analysis, editor.form.path),
  draw: (editor) => drawBlocks(editor.root, editor.analysis),
  start: (editor) => ['This diagram is empty', 'Start with one piece of equipment, then add others before it, after it or in parallel.',
    button('Add the first item', add(editor, (added) => blocks.append(editor.root, added)))],
  actions,
  selected,
  whole: (editor) => [
    heading('The whole plant'),
    simulated(editor) ? editor.form.text('Horizon', 'horizon', { needed: true, example: '10 years', help: 'The time to simulate.' })
      : editor.form.text('Mission time', 'mission_time', { help: 'By default 1 year.' }),
    editor.analysis.has('register') && note('Figures that are not given here come from the register, which is edited in its own file.'),
    variesByPosition(editor.draft.study, editor.name)
      && note('A scenario or an optimisation finds a block by its position. Check it after adding, moving or removing blocks.', { tone: 'message caution', link: editor.formUrl }),
  ],
  /** Arrow keys walk the blocks in reading order. */
  step: (editor, node, key) => editor.all[editor.all.indexOf(node) + (key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1)],
};
