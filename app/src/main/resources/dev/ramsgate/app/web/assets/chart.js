// Lets a chart be read and zoomed, by pointer and by keyboard.
import { element } from './workbench.js';
import { Axis } from './chart-axis.js';
import { closeView, shape } from './chart-drawing.js';

const REACH = 40;
const SMALLEST_DRAG = 8;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function explore(figure) {
  new Chart(figure).listen();
}

function readSeries(source) {
  const points = source.dataset.points.split(';').filter(Boolean).map((point) => {
    const [across, up, top, x, y, upper] = point.split(' ').map(Number);
    return { across, up, top, x, y, upper };
  });
  return { name: source.textContent, mark: source.dataset.mark, colour: +source.dataset.colour, points };
}

class Chart {
  constructor(figure) {
    const values = figure.querySelector('.values');
    const [left, right, top, bottom] = values.dataset.frame.split(' ').map(Number);
    const [across, up, ...series] = values.children;
    this.figure = figure;
    this.svg = figure.querySelector('svg');
    this.x = new Axis(across, left, right);
    this.y = new Axis(up, bottom, top);
    this.series = series.map(readSeries).filter((one) => one.points.length);
    this.readable = this.series.filter((one) => one.mark !== 'zone');
    this.whole = [...this.svg.children];
    this.names = this.whole.filter((part) => part.matches('text:not(.tick)'));
    this.overlay = shape('g', {});
    this.readout = element('output', { class: 'readout' });
    const control = (words, sign, onclick) => element('button', { type: 'button', class: 'quiet', 'aria-label': words, title: words, onclick }, sign);
    this.out = [control('Zoom out', '−', () => this.zoom(1 / 2)), control('Show all', 'All', () => this.zoom(0))];
    figure.append(element('div', { class: 'zoom' }, control('Zoom in', '+', () => this.zoom(2)), this.out), this.readout);
    this.svg.classList.add('explorable');
    for (const [name, value] of Object.entries({ tabindex: 0, role: 'application', 'aria-describedby': 'chart-help' })) this.svg.setAttribute(name, value);
    this.draw();
  }

  listen() {
    const on = (type, listener) => this.svg.addEventListener(type, listener);
    on('pointerdown', (event) => {
      if (event.button !== 0) return;
      this.anchor = this.place(event);
      this.svg.setPointerCapture(event.pointerId);
      this.read(this.nearest(this.anchor));
    });
    on('pointermove', (event) => (this.anchor ? this.lasso(this.place(event)) : this.read(this.nearest(this.place(event)))));
    on('pointerup', (event) => this.release(this.place(event)));
    on('pointercancel', () => this.release(this.anchor));
    on('pointerleave', () => this.read(null));
    on('blur', () => this.read(null));
    on('dblclick', () => this.zoom(0));
    on('keydown', (event) => !event.ctrlKey && !event.metaKey && !event.altKey && this.press(event) && event.preventDefault());
  }

  place(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  draw() {
    const whole = this.x.span === 1 && this.y.span === 1;
    this.svg.replaceChildren(...(whole ? this.whole : [...closeView(this.x, this.y, this.series), ...this.names]), this.overlay);
    if (whole && this.out.includes(document.activeElement)) this.svg.focus();
    this.out.forEach((button) => { button.disabled = whole; });
    this.read(this.current && this.shows(this.current) ? this.current : null);
  }

  /** About the point that is being read, if there is one. A factor of 0 shows all. */
  zoom(factor) {
    const [across, up] = this.current ? this.shares(this.current) : [];
    this.x.zoom(factor, across);
    this.y.zoom(factor, up);
    this.draw();
  }

  /** A reading is {series, point, upper}. A level has no place along the chart, so it is read in the middle. */
  shares({ series, point, upper }) {
    return [series.mark === 'level' ? this.x.start + this.x.span / 2 : point.across, upper ? point.top : point.up];
  }

  shows(reading) {
    const [across, up] = this.shares(reading);
    return this.x.shows(across) && this.y.shows(up);
  }

  nearest(place) {
    let best = null;
    let least = REACH;
    for (const series of this.readable) {
      for (const point of series.points) {
        for (const upper of series.mark === 'band' ? [false, true] : [false]) {
          const reading = { series, point, upper };
          const [across, up] = this.shares(reading);
          // An observation wins over the curve that passes through it.
          const distance = Math.hypot(series.mark === 'level' ? 0 : this.x.pixel(across) - place.x, this.y.pixel(up) - place.y) - (series.mark === 'points' ? 4 : 0);
          if (distance < least && this.shows(reading)) [best, least] = [reading, distance];
        }
      }
    }
    return best;
  }

  read(reading) {
    this.current = reading;
    this.overlay.replaceChildren();
    this.readout.replaceChildren();
    if (!reading) return;
    const { series, point } = reading;
    const [across, up] = this.shares(reading);
    const marker = shape('circle', { cx: this.x.pixel(across), cy: this.y.pixel(up), r: 5, class: 'marker' });
    this.overlay.append(marker);
    this.readout.append(
      element('strong', {}, series.name || (series.mark === 'band' ? 'Bounds' : '')),
      element('span', {}, series.mark !== 'level' && `${this.x.label}: ${this.x.format(point.x)}`),
      element('span', {}, `${this.y.label}: ${this.y.format(point.y)}${series.mark === 'band' ? ` to ${this.y.format(point.upper)}` : ''}`));
    const [frame, at] = [this.figure, marker].map((part) => part.getBoundingClientRect());
    const left = at.left - frame.left;
    this.readout.style.left = `${Math.max(0, left > frame.width / 2 ? left - this.readout.offsetWidth - 6 : left + 18)}px`;
    this.readout.style.top = `${at.top - frame.top - this.readout.offsetHeight}px`;
  }

  lasso(place) {
    const { x, y } = this.anchor;
    this.read(null);
    this.overlay.append(shape('rect', { x: Math.min(x, place.x), y: Math.min(y, place.y), width: Math.abs(x - place.x), height: Math.abs(y - place.y), class: 'lasso' }));
  }

  /** A drag along one axis leaves the other as it is. */
  release(place) {
    const { anchor } = this;
    this.anchor = null;
    if (!anchor) return;
    for (const [axis, ends] of [[this.x, [anchor.x, place.x]], [this.y, [anchor.y, place.y]]]) {
      const [low, high] = ends.map((pixel) => Math.min(axis.start + axis.span, Math.max(axis.start, axis.share(pixel)))).sort((a, b) => a - b);
      if (Math.abs(axis.pixel(high) - axis.pixel(low)) > SMALLEST_DRAG) axis.view(low, high - low);
    }
    if (Math.hypot(anchor.x - place.x, anchor.y - place.y) > SMALLEST_DRAG) this.draw();
    else this.read(this.current);
  }

  /** Whether the key means anything here. */
  press({ key, shiftKey }) {
    const factor = { '+': 2, '=': 2, '-': 1 / 2, 0: 0 }[key];
    const arrow = ARROWS[key];
    if (factor !== undefined) {
      this.zoom(factor);
    } else if (key === 'Escape') {
      this.read(null);
    } else if (arrow && shiftKey) {
      [this.x, this.y].forEach((axis, index) => axis.view(axis.start + arrow[index] * axis.span / 4, axis.span));
      this.draw();
    } else if (arrow) {
      this.step(...arrow);
    }
    return factor !== undefined || Boolean(arrow);
  }

  /** Among the points in view, starting with the observations. */
  step(along, between) {
    const rows = this.readable
      .map((series) => series.points.map((point) => ({ series, point, upper: false })).filter((reading) => this.shows(reading)))
      .filter((row) => row.length);
    const index = rows.findIndex((row) => row[0].series === this.current?.series);
    if (index < 0) {
      this.read((rows.find((row) => row[0].series.mark === 'points') ?? rows.find((row) => row[0].series.mark !== 'band') ?? rows[0])?.[0]);
    } else if (along) {
      this.read(rows[index][rows[index].findIndex((reading) => reading.point === this.current.point) + along] ?? this.current);
    } else {
      const gap = (reading) => Math.abs(reading.point.across - this.current.point.across);
      this.read(rows[(index + between + rows.length) % rows.length].reduce((best, reading) => (gap(reading) < gap(best) ? reading : best)));
    }
  }
}
