// Lays out and draws a block diagram. Each block has a width, a height and an axis, at which its wires meet it.
import { clipped, handle, shape, wire, words, wrapped } from './diagram-canvas.js';
import { tagOf } from './diagram-blocks.js';
import { summary } from './diagram-fields.js';
import { itemsIn } from './diagram-names.js';
import { at, isText, mapOf } from './diagram-values.js';

const [WIDTH, HEIGHT, GAP, PAD, TOP, RAIL, MARGIN, LETTER] = [140, 56, 20, 12, 22, 14, 30, 6.4];

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), 0);

function needsOf(node) {
  const needs = itemsIn(at(node.written, 'needs'));
  return needs.length > 0 ? `needs ${needs.join(', ')}` : '';
}

function measure(node) {
  if (node.name !== undefined) return { node, width: WIDTH, height: HEIGHT, axis: HEIGHT / 2 };
  const parts = node.members.map(measure);
  const tag = clipped([tagOf(node), needsOf(node)].filter(Boolean).join(' · '), 44);
  const box = { node, parts, tag, tagWidth: tag.length * LETTER + 20 };
  if (node.kind === 'series' || parts.length === 0) {
    box.inner = sum(parts.map((part) => part.width + GAP)) - GAP;
    box.axis = TOP + most(parts.map((part) => part.axis));
    box.height = box.axis + most(parts.map((part) => part.height - part.axis)) + PAD;
  } else {
    box.inner = most(parts.map((part) => part.width)) + 2 * RAIL + (node.kind === 'vote' ? 2 * RAIL : 0);
    box.height = TOP + sum(parts.map((part) => part.height + GAP)) - GAP + PAD;
    box.axis = (TOP + parts[0].axis + box.height - PAD - parts.at(-1).height + parts.at(-1).axis) / 2;
  }
  box.width = Math.max(box.inner, box.tagWidth) + 2 * PAD;
  return box;
}

function caption(node, items) {
  if (node.kind !== 'item') return node.kind === 'tree' ? 'fault tree' : '';
  const figures = items.get(node.name);
  if (isText(figures)) return `reliability ${figures}`;
  const modes = mapOf(at(figures, 'modes')).size;
  const given = ['reliability', 'availability', 'from', 'type'].find((key) => isText(at(figures, key)));
  const life = summary(at(figures, 'failure')) || (modes > 0 && `${modes} mode${modes > 1 ? 's' : ''}`) || (given && `${given} ${at(figures, given)}`);
  return [at(figures, 'capacity'), life, needsOf(node)].filter(Boolean).join(' · ');
}

function drawItem(node, x, y, items) {
  const [lines, below] = [wrapped(node.name, 18), caption(node, items)];
  const top = y + HEIGHT / 2 + 4.5 - 7.5 * (lines.length - (below ? 0 : 1));
  return handle(node, x + WIDTH, y, shape('rect', { x, y, width: WIDTH, height: HEIGHT, rx: 5, class: 'body' }),
    lines.map((line, i) => words(x + WIDTH / 2, top + 15 * i, line, 'name')),
    words(x + WIDTH / 2, top + 15 * lines.length, clipped(below, 24), 'caption'));
}

function draw(box, x, y, items, shapes) {
  const { node, parts, width, height } = box;
  if (!parts) return shapes.push(drawItem(node, x, y, items));
  const [axis, left] = [y + box.axis, x + (width - box.inner) / 2];
  // The frame follows its tag, so that the style sheet can light it when the tag is chosen.
  shapes.push(handle(node, x + 8 + box.tagWidth, y - 6,
    shape('rect', { x: x + 8, y: y - 10, width: box.tagWidth, height: 20, rx: 10, class: 'body tag' }), words(x + 8 + box.tagWidth / 2, y + 4, box.tag, 'tag')),
  shape('path', { d: `M${x + 8} ${y}H${x}v${height}h${width}V${y}H${x + 8 + box.tagWidth}`, class: 'frame' }));
  if (node.kind === 'series' || parts.length === 0) {
    shapes.push(wire(`M${x} ${axis}H${left}M${left + box.inner} ${axis}H${x + width}`));
    return parts.reduce((start, part, i) => {
      if (i > 0) shapes.push(wire(`M${start} ${axis}h${-GAP}`));
      draw(part, start, axis - part.axis, items, shapes);
      return start + part.width + GAP;
    }, left);
  }
  const need = at(node.written, node.kind, 'need');
  const right = left + box.inner - (node.kind === 'vote' ? RAIL : 0);
  const span = most(parts.map((part) => part.width));
  shapes.push(wire(`M${x} ${axis}H${left}M${right} ${axis}H${x + width}`));
  parts.reduce((top, part, i) => {
    const [start, level] = [left + RAIL + (span - part.width) / 2, top + part.axis];
    const waits = node.kind === 'phases' || (node.kind === 'standby' && i >= Number(need));
    shapes.push(wire(`M${start} ${level}H${left}V${axis}M${start + part.width} ${level}H${right}V${axis}`, waits ? 'waiting' : ''));
    draw(part, start, top, items, shapes);
    return top + part.height + GAP;
  }, y + TOP);
  return node.kind === 'vote' && shapes.push(shape('circle', { cx: right, cy: axis, r: 15, class: 'symbol' }), words(right, axis + 4, `${need ?? '?'}/${parts.length}`, 'tag'));
}

export function drawBlocks(root, analysis) {
  const box = measure(root.members[0]);
  const [axis, end] = [MARGIN + box.axis, MARGIN + box.width];
  const shapes = [wire(`M12 ${axis}H${MARGIN}M${end} ${axis}h${MARGIN - 12}`), ...[12, end + MARGIN - 12].map((cx) => shape('circle', { cx, cy: axis, r: 4, class: 'end' }))];
  draw(box, MARGIN, MARGIN, mapOf(analysis.get('items')), shapes);
  return { width: box.width + 2 * MARGIN, height: box.height + 2 * MARGIN, shapes };
}
