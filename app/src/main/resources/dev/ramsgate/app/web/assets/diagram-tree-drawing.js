// Lays out and draws a fault tree, in the usual symbols.
import { clipped, handle, shape, wire, words, wrapped } from './diagram-canvas.js';
import { summary } from './diagram-fields.js';
import { at, isText, shown } from './diagram-values.js';

const [WIDTH, HEIGHT, GAP, STEM, SYMBOL, LEVEL, MARGIN] = [132, 46, 14, 8, 36, 128, 22];

// Each stands 36 high, below its origin.
const AND = 'M-19 36V19a19 19 0 0 1 38 0V36Z';
const OR = 'M-19 36Q-19 10 0 0Q19 10 19 36Q0 24 -19 36Z';
const BOX = 'M-24 0H24V36H-24Z';
const CIRCLE = 'M0 0a18 18 0 0 0 0 36a18 18 0 0 0 0 -36Z';
const TRIANGLE = 'M0 0L21 36H-21Z';
const SYMBOLS = {
  and: AND, or: OR, atleast: OR, xor: `${OR}M-19 36L0 0L19 36`, priority_and: `${AND}M-19 30H19`, spare: BOX, load_sharing: BOX,
  not: 'M0 0a4 4 0 0 0 0 8L17 36H-17L0 8a4 4 0 0 0 0 -8Z', inhibit: 'M0 0L17 9V27L0 36L-17 27V9Z', input: 'M0 0V36', transfer: TRIANGLE,
};

function figureOf(figures) {
  if (isText(figures)) return figures;
  const key = ['probability', 'rate', 'frequency', 'from', 'house', 'life', 'hazard'].find((one) => at(figures, one) != null);
  if (key === 'life' || key === 'hazard') return summary(figures.get(key));
  return key ? `${key === 'from' ? 'from ' : ''}${shown(figures.get(key))}${figures.has('test') ? ', tested' : ''}` : '';
}

function symbolOf(node) {
  if (node.first) return [TRIANGLE, ''];
  if (node.kind === 'event') {
    if (at(node.figures, 'house') != null) return ['M0 0L18 14V36H-18V14Z', ''];
    return [figureOf(node.figures) ? CIRCLE : 'M0 0L22 18L0 36L-22 18Z', ''];
  }
  const dormancy = { 0: 'CSP', 1: 'HSP' }[parseFloat(at(node.gate, 'spare', 'dormancy')) / (/%/.test(at(node.gate, 'spare', 'dormancy')) ? 100 : 1)];
  const marks = { atleast: `≥${at(node.gate, 'atleast') ?? '?'}`, spare: dormancy ?? 'WSP', load_sharing: 'LS' };
  return [SYMBOLS[node.kind], marks[node.kind] ?? ''];
}

const size = (node) => node.members.reduce((total, member) => total + 1 + size(member), 0);

function drawNode(node, x, y, folded) {
  const labelled = isText(node.label) && node.name !== undefined;
  const lines = wrapped(labelled ? node.label : String(node.title), 19);
  const [outline, mark] = symbolOf(node);
  const foot = y + HEIGHT + STEM + SYMBOL;
  const below = node.kind === 'event' ? figureOf(node.figures) : node.first ? 'drawn elsewhere' : folded ? `${size(node)} folded` : '';
  return handle(node, x + WIDTH / 2 - 2, y + 2,
    shape('rect', { x: x - WIDTH / 2, y, width: WIDTH, height: HEIGHT + STEM + SYMBOL, class: 'reach' }),
    shape('rect', { x: x - WIDTH / 2, y, width: WIDTH, height: HEIGHT, rx: 4, class: 'body' }),
    lines.map((line, i) => words(x, y + HEIGHT / 2 + 4.5 + 15 * i - 7.5 * (lines.length - 1), line, 'name')),
    wire(`M${x} ${y + HEIGHT}v${STEM}`),
    shape('path', { d: outline, class: 'symbol', transform: `translate(${x} ${foot - SYMBOL})` }),
    words(x, foot - 13, mark, 'tag'),
    labelled && words(x - 24, y + HEIGHT + 14, clipped(node.name, 9), 'caption aside'),
    words(x, foot + 15, clipped(below, 24), 'caption'));
}

export function drawTree(root, isFolded) {
  const shapes = [];
  let [next, height] = [MARGIN + WIDTH / 2, 0];
  // Leaves take the next free column, and a gate stands midway over its inputs.
  const place = (node, y) => {
    const folded = isFolded(node);
    const columns = folded ? [] : node.members.map((member) => place(member, y + LEVEL));
    const x = columns.length > 0 ? (columns[0] + columns.at(-1)) / 2 : next;
    if (columns.length === 0) next += WIDTH + GAP;
    else shapes.push(wire(`M${x} ${y + HEIGHT + SYMBOL}V${y + LEVEL - 16}M${columns[0]} ${y + LEVEL - 16}H${columns.at(-1)}${columns.map((one) => `M${one} ${y + LEVEL}v-16`).join('')}`));
    shapes.push(drawNode(node, x, y, folded));
    if (node.members.length > 0) {
      shapes.push(shape('g', { class: 'fold', 'data-fold': node.id, 'aria-hidden': true },
        shape('rect', { x: x + 30, y: y + HEIGHT + 20, width: 16, height: 16, rx: 3 }), words(x + 38, y + HEIGHT + 32.5, folded ? '+' : '−')));
    }
    height = Math.max(height, y + LEVEL);
    return x;
  };
  root.members.forEach((top) => place(top, MARGIN));
  return { width: next - WIDTH / 2 - GAP + MARGIN, height, shapes };
}
