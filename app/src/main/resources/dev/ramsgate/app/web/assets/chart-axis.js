// One axis of a chart. A place on it is a share of the whole axis, from 0 to 1, so zooming is alike on every scale.

const CLOSEST = 1 / 256;

export class Axis {
  /** `from` and `to` are the pixels at its ends. */
  constructor(source, from, to) {
    const [law, low, high] = source.dataset.law.split(' ');
    Object.assign(this, { label: source.textContent, scale: source.dataset.scale, law, low: +low, high: +high, from, to, start: 0, span: 1 });
    this.given = source.dataset.ticks.split(';').filter(Boolean).map((tick) => tick.split('=')).map(([share, label]) => ({ share: +share, label }));
  }

  pixel(share) {
    return this.from + (this.to - this.from) * (share - this.start) / this.span;
  }

  share(pixel) {
    return this.start + this.span * (pixel - this.from) / (this.to - this.from);
  }

  shows(share) {
    return share >= this.start - 1e-6 && share <= this.start + this.span + 1e-6;
  }

  view(start, span) {
    this.span = Math.min(1, Math.max(CLOSEST, span));
    this.start = Math.min(1 - this.span, Math.max(0, start));
  }

  /** The share `about` stays where it is. */
  zoom(factor, about = this.start + this.span / 2) {
    const span = Math.min(1, Math.max(CLOSEST, this.span / factor));
    this.view(about - (about - this.start) * span / this.span, span);
  }

  /** What is not certain is never shown as 100 %. */
  format(value, digits = 4) {
    if (!Number.isFinite(value)) return 'infinite';
    if (this.scale === 'year') return String(+value.toFixed(2));
    if (this.scale !== 'percent' && this.scale !== 'probability') return figures(value, digits);
    const nines = value > 0.99 && value < 1 ? Math.floor(-Math.log10(1 - value)) - 1 : 0;
    return `${figures(100 * value, Math.min(12, digits + nines))}\u00a0%`;
  }

  /** As {pixel, label}, about `gap` pixels apart. */
  ticks(gap) {
    const ticks = [];
    for (const { share, label } of this.law ? this.candidates(Math.abs(this.to - this.from) / gap) : this.given) {
      const pixel = this.pixel(share);
      if (this.shows(share) && ticks.every((tick) => Math.abs(tick.pixel - pixel) >= 0.7 * gap)) ticks.push({ pixel, label });
    }
    return ticks;
  }

  candidates(room) {
    const [bend, unbend] = this.law === 'log' ? [Math.log, Math.exp] : [Number, Number];
    const length = bend(this.high) - bend(this.low);
    const [least, most] = [this.start, this.start + this.span].map((share) => unbend(bend(this.low) + share * length));
    return (this.law === 'log' && most > 8 * least ? decades(least, most) : steps(least, most, room, ['whole', 'year'].includes(this.scale)))
      .map((value) => ({ share: (bend(value) - bend(this.low)) / length, label: this.format(value, 10) }));
  }
}

function figures(value, digits) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return (+value.toPrecision(digits)).toExponential().replace('e+', 'e');
  return (value + 0).toLocaleString('en-GB', { maximumSignificantDigits: digits });
}

function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function decades(least, most) {
  const powers = range(Math.floor(Math.log10(least)), Math.ceil(Math.log10(most)));
  return (most > 3000 * least ? [1] : [1, 5, 2]).flatMap((digit) => powers.map((power) => digit * 10 ** power));
}

function steps(least, most, room, whole) {
  const rough = (most - least) / room;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(whole && Math.ceil(least) <= most ? 1 : 0, decade * ([1, 2, 5].find((digit) => rough <= digit * decade) ?? 10));
  return range(Math.floor(least / step), Math.ceil(most / step)).map((count) => count * step);
}
