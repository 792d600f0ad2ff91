// A block diagram as a tree of nodes, and the changes to its structure. Each node keeps its mapping in the study, so
// keys that are not known here go back as they came. A change returns the node to select.
import { at, isText, listOf, made, mapOf, replaceKeys } from './diagram-values.js';
import { itemsIn } from './diagram-names.js';

export const GROUPS = { series: 'Series', parallel: 'Parallel', vote: 'Vote', standby: 'Standby' };

export const counts = (kind) => kind === 'vote' || kind === 'standby';

/** Whether members can be added to it and taken from it. */
export const isGroup = (node) => Object.hasOwn(GROUPS, node?.kind);

export const idOf = (node) => (node.parent ? `${idOf(node.parent)}.${node.parent.members.indexOf(node)}` : 'n');

export function tagOf({ kind, written, members }) {
  const need = counts(kind) ? ` ${at(written, kind, 'need') ?? '?'} of ${members.length}` : '';
  return `${at(written, 'name') ? `${at(written, 'name')} · ` : ''}${GROUPS[kind] ?? 'Phases'}${need}`;
}

function read(written, path, parent, id, itemsPath) {
  const kind = isText(written) ? 'item' : ['item', 'tree', 'phases', ...Object.keys(GROUPS)].find((key) => mapOf(written).has(key)) ?? 'unknown';
  const node = { kind, written, path, parent, id, claims: [path], members: [] };
  const listPath = counts(kind) ? [kind, 'of'] : [kind];
  if (isGroup(node) || kind === 'phases') {
    const within = kind === 'phases' ? ['block'] : [];
    node.members = listOf(at(written, ...listPath)).map((one, i) => read(at(one, ...within), [...path, ...listPath, i, ...within], node, `${id}.${i}`, itemsPath));
    node.title = `${tagOf(node)}: ${node.members.slice(0, 4).map((one) => one.name ?? tagOf(one)).join(', ')}${node.members.length > 4 ? ', …' : ''}`;
  } else {
    node.name = kind === 'unknown' ? 'Not a block' : String(isText(written) ? written : written.get(kind)).trim();
    node.title = node.name;
    if (kind === 'item') node.claims.push([...itemsPath, node.name]);
  }
  return node;
}

/** The root stands above the system, so that every block has a parent. */
export function readBlocks(analysis, path) {
  const root = { kind: 'root', id: 'n', claims: [] };
  root.members = analysis.get('system') == null ? [] : [read(analysis.get('system'), [...path, 'system'], root, 'n.0', [...path, 'items'])];
  return root;
}

function write({ kind, written, members }) {
  if (counts(kind)) made(written, kind).set('of', members.map(write));
  else if (isGroup({ kind })) written.set(kind, members.map(write));
  else if (kind === 'phases') listOf(written.get(kind)).forEach((phase, i) => mapOf(phase).set('block', write(members[i])));
  return written;
}

export function writeBlocks(analysis, root) {
  if (root.members.length > 0) analysis.set('system', write(root.members[0]));
  else analysis.delete('system');
}

export const item = (name) => ({ kind: 'item', written: name, name, members: [] });

function splice(parent, index, removed, ...nodes) {
  parent.members.splice(index, removed, ...nodes);
  nodes.forEach((node) => Object.assign(node, { parent }));
  return nodes[0];
}

const place = (node) => node.parent.members.indexOf(node);

export const append = (parent, node) => splice(parent, parent.members.length, 0, node);

// A vote starts by needing all but one, and a standby block with one spare.
const blank = (kind, size) => (counts(kind) ? new Map([['need', String(Math.max(1, size - 1))]]) : []);

export function group(nodes, kind) {
  const { parent } = nodes[0];
  const members = parent.members.filter((node) => nodes.includes(node));
  if (isGroup(parent) && members.length === parent.members.length && isPlain(parent)) return changeKind(parent, kind);
  const joined = { kind, written: new Map([[kind, blank(kind, members.length)]]), members: [] };
  splice(parent, place(members[0]), 1, joined);
  parent.members = parent.members.filter((node) => !members.includes(node));
  splice(joined, 0, 0, ...members);
  return joined;
}

/** `where` is "before", "after" or "parallel". */
export function insert(node, where, added) {
  const kind = where === 'parallel' ? 'parallel' : 'series';
  const takes = (one) => one.kind === kind || (kind === 'parallel' && counts(one.kind));
  if (takes(node.parent)) return splice(node.parent, place(node) + (where === 'before' ? 0 : 1), 0, added);
  if (node.kind === kind && isPlain(node)) return splice(node, where === 'before' ? 0 : node.members.length, 0, added);
  const joined = splice(node.parent, place(node), 1, { kind, written: new Map([[kind, []]]), members: [] });
  splice(joined, 0, 0, ...(where === 'before' ? [added, node] : [node, added]));
  return added;
}

/** Whether it says no more than its members and their arrangement. */
const isPlain = (node) => node.written.size === 1 && !counts(node.kind);

export function changeKind(node, kind) {
  const need = at(node.written, node.kind, 'need');
  const value = blank(kind, node.members.length);
  if (counts(kind) && need != null) value.set('need', need);
  replaceKeys(node.written, [node.kind], [[kind, value]]);
  return Object.assign(node, { kind });
}

export const canUngroup = (node) => isGroup(node) && node.members.length > 0 && (isGroup(node.parent) || node.members.length === 1);

export const ungroup = (node) => splice(node.parent, place(node), 1, ...node.members);

export function swap(node, step) {
  const index = place(node);
  node.parent.members.splice(index, 1);
  return splice(node.parent, index + step, 0, node);
}

/** The block that goes when this one does, since a group cannot be empty. */
const leaving = (node) => (isGroup(node.parent) && node.parent.members.length === 1 ? leaving(node.parent) : node);

export const canRemove = (node) => leaving(node).parent.kind !== 'phases';

function tidy(parent) {
  if (!isGroup(parent) || parent.members.length > 1) return parent;
  if (parent.members.length === 0) return remove([parent]);
  return isPlain(parent) ? ungroup(parent) : parent;
}

export function remove(nodes) {
  const { parent } = nodes[0];
  const index = place(nodes[0]);
  parent.members = parent.members.filter((node) => !nodes.includes(node));
  const left = tidy(parent);
  return left === parent ? parent.members[Math.max(0, index - 1)] : left;
}

export function moveInto(node, target) {
  const { parent } = node;
  parent.members.splice(place(node), 1);
  append(target, node);
  tidy(parent);
  return node;
}

export function useItem(node, name) {
  node.written = isText(node.written) ? name : node.written.set('item', name);
  return node;
}

/** Drops the figures of the items that the diagram named before a change, and names no longer. */
export function forgetUnused(analysis, before, shared) {
  const used = new Set([...itemsIn(analysis.get('system')), ...shared]);
  before.filter((name) => !used.has(name)).forEach((name) => mapOf(analysis.get('items')).delete(name));
}
