// Draws a closer view of a chart, with the classes and measures of the report's own drawing.

export function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const line = (x1, y1, x2, y2, style) => shape('line', { x1, y1, x2, y2, class: style });
const label = (x, y, words, style) => shape('text', { x, y, class: style }, words);

/** The grid, the ticks and the series. The axes' names are not among them. */
export function closeView(x, y, allSeries) {
  const [left, right, bottom, top] = [x.from, x.to, y.from, y.to];
  const box = { x: left, y: top - 4, width: right - left, height: bottom - top + 4 };
  const clipped = shape('svg', { ...box, viewBox: Object.values(box).join(' ') });
  for (const series of allSeries) marks(x, y, series).forEach((mark) => clipped.append(mark));
  return [
    ...x.ticks(62).flatMap((tick) => [line(tick.pixel, top, tick.pixel, bottom, 'grid'), label(tick.pixel, bottom + 16, tick.label, 'tick middle')]),
    ...y.ticks(34).flatMap((tick) => [line(left, tick.pixel, right, tick.pixel, 'grid'), label(left - 6, tick.pixel + 4, tick.label, 'tick end')]),
    line(left, bottom, right, bottom, 'wire'),
    clipped,
  ];
}

function marks(x, y, { name, mark, colour, points }) {
  const pixels = points.map((point) => ({ x: x.pixel(point.across), y: y.pixel(point.up), upper: y.pixel(point.top) }));
  const [first] = pixels;
  const tint = ` c${colour % 5}`;
  const dots = () => pixels.filter((_, index) => x.shows(points[index].across) && y.shows(points[index].up))
    .map((at) => shape('circle', { cx: at.x, cy: at.y, r: 2.6, class: `dot${tint}` }));
  const path = (tail, style) => shape('path', {
    d: pixels.map((at, index) => (index === 0 ? `M${at.x} ${at.y}` : mark === 'steps' ? `H${at.x}V${at.y}` : `L${at.x} ${at.y}`)).join('') + tail,
    class: style + tint,
  });
  switch (mark) {
    case 'level':
      return [line(x.from, first.y, x.to, first.y, `level${tint}`)];
    case 'zone':
      return [
        ...(colour % 2 ? [shape('rect', { x: x.from, y: first.upper, width: x.to - x.from, height: Math.abs(first.y - first.upper), class: 'zone' })] : []),
        ...(first.upper < y.from - 14 ? [label(x.to - 4, Math.min(first.y, y.from) - 5, name, 'tick end')] : []),
      ];
    case 'place':
      return [...dots(), label(first.x + 5, first.y - 5, name, 'tick')];
    case 'band':
      return [path(pixels.map((at) => `L${at.x} ${at.upper}`).reverse().join(''), 'band')];
    case 'points':
      return dots();
    default: {
      const marked = mark === 'marked line' ? dots() : [];
      return [path('', 'curve'), ...(marked.length <= 40 ? marked : [])];
    }
  }
}
