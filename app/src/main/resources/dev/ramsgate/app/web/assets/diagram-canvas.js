// The drawing: its zoom, its marks, and choosing its parts by mouse and keyboard.

const [LEAST_ZOOM, LEAST_UNASKED_ZOOM, MOST_ZOOM] = [0.1, 0.8, 2.5];

export function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== false && value != null) made.setAttribute(name, value);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const wire = (d, style = '') => shape('path', { d, class: `wire ${style}` });

export const clipped = (text, most) => (text.length > most ? `${[...text].slice(0, most - 1).join('')}…` : text);

export const words = (x, y, text, style) => shape('text', { x, y, class: style }, text);

/** At most two lines. */
export function wrapped(text, most) {
  const space = text.lastIndexOf(' ', most);
  return text.length <= most || space < 1 ? [clipped(text, most)] : [text.slice(0, space), clipped(text.slice(space + 1), most)];
}

/** What is clicked to choose a node. Its mark of a problem stands at x, y. */
export function handle(node, x, y, ...children) {
  return shape('g', { class: 'node', role: 'button', tabindex: -1, 'data-id': node.id, 'aria-label': node.title },
    shape('title', {}, node.title), ...children,
    shape('g', { class: 'flag' }, shape('circle', { cx: x, cy: y, r: 9 }), words(x, y + 4.5, '!')));
}

export class Canvas {
  #svg = shape('svg', { role: 'group', 'aria-label': 'The diagram' });
  #size = { width: 1, height: 1 };
  #zoom = 1;
  #zoomed = false;

  /** `on` has choose(id, extend), fold(id) and key(event). */
  constructor(host, on) {
    this.host = host;
    host.append(this.#svg);
    const press = (event) => {
      const { id, fold } = event.target.closest('[data-id], [data-fold]')?.dataset ?? {};
      if (event.button !== 0 || !(id || fold)) return;
      event.preventDefault();
      // Leaving a field can change the study, and so draw it again; the ids outlast that.
      document.activeElement.blur();
      if (fold) on.fold(fold);
      else on.choose(id, event.shiftKey || event.ctrlKey || event.metaKey);
    };
    host.addEventListener('mousedown', press);
    host.addEventListener('click', (event) => event.detail === 0 && press(event));
    host.addEventListener('keydown', on.key);
    host.addEventListener('wheel', (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(event.deltaY < 0 ? 1.1 : 1 / 1.1);
    }, { passive: false });
  }

  draw({ width, height, shapes }) {
    this.#size = { width, height };
    this.#svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    const all = shape('g');
    shapes.forEach((one) => all.append(one));
    this.#svg.replaceChildren(all);
    this.#scale(this.#zoomed ? this.#zoom : Math.max(LEAST_UNASKED_ZOOM, this.#fitting()));
  }

  /** `faults` gives the messages of each id that has any. */
  mark(selection, faults) {
    this.#svg.querySelectorAll('.node').forEach((node, i) => {
      const { id } = node.dataset;
      node.setAttribute('aria-pressed', selection.includes(id));
      node.setAttribute('tabindex', (selection.length > 0 ? id === selection.at(-1) : i === 0) ? 0 : -1);
      node.classList.toggle('faulty', faults.has(id));
      node.firstChild.textContent = [node.getAttribute('aria-label'), ...(faults.get(id) ?? [])].join('\n');
    });
  }

  reveal(id, focus) {
    const node = this.#svg.querySelector(`[data-id="${id}"]`);
    if (!node) return;
    const [part, view] = [node.getBoundingClientRect(), this.host.getBoundingClientRect()];
    const beyond = (low, high) => Math.min(0, part[low] - view[low] - 24) || Math.max(0, part[high] - view[high] + 32);
    this.host.scrollBy(beyond('left', 'right'), beyond('top', 'bottom'));
    if (focus) node.focus({ preventScroll: true });
  }

  /** Brings the first node midway across. */
  centre() {
    const [part, view] = [this.#svg.querySelector('[data-id="n.0"]')?.getBoundingClientRect(), this.host.getBoundingClientRect()];
    if (part) this.host.scrollBy((part.left + part.right - view.left - view.right) / 2, 0);
  }

  zoomBy(factor) {
    const { host } = this;
    const before = this.#zoom;
    const [x, y] = [host.scrollLeft + host.clientWidth / 2, host.scrollTop + host.clientHeight / 2];
    this.#zoomed = true;
    this.#scale(before * factor);
    host.scrollTo(x * this.#zoom / before - host.clientWidth / 2, y * this.#zoom / before - host.clientHeight / 2);
  }

  fit() {
    this.zoomBy(this.#fitting() / this.#zoom);
  }

  #fitting() {
    return Math.min(1, (this.host.offsetWidth - 18) / this.#size.width, (this.host.offsetHeight - 18) / this.#size.height);
  }

  #scale(zoom) {
    this.#zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom));
    this.#svg.setAttribute('width', this.#size.width * this.#zoom);
    this.#svg.setAttribute('height', this.#size.height * this.#zoom);
  }
}
