// Keeps a row of buttons or a panel of fields in step with a list that describes them. A control that is still listed
// is kept, not made again, so that a change takes away neither the focus nor a click that is under way.
import { element } from './workbench.js';
import { equal } from './diagram-values.js';

const keyOf = (spec) => `${spec.type} ${spec.label}`;

function field(view, control) {
  view.control = control;
  view.help = element('small');
  view.error = element('small', { class: 'error', 'aria-live': 'polite' });
  return element('label', { class: 'field' }, element('span', {}, view.spec.label), control, view.help, view.error);
}

const MAKERS = {
  heading: (view) => element('h2', {}, view.spec.label),
  note: ({ spec }) => element('p', { class: spec.tone ?? 'soft' }, spec.label, spec.link && [' ', element('a', { href: spec.link }, 'Open the form')]),
  gap: () => element('span', { class: 'gap' }),
  button: (view) => element('button', { type: 'button', class: view.spec.style, onclick: () => view.spec.run() }, view.spec.label),
  text: (view) => {
    const take = () => view.control.value.trim() !== (view.spec.value ?? '') && view.spec.set(view.control.value.trim());
    return field(view, element('input', { autocomplete: 'off', oninput: take, onchange: take }));
  },
  // A half-typed name could clash with another, so a name counts only when it is left.
  name: (view) => field(view, element('input', {
    autocomplete: 'off',
    maxlength: 200,
    oninput: () => refuse(view, ''),
    onchange: () => refuse(view, view.spec.set(view.control.value.trim().replace(/\s+/g, ' '))),
  })),
  choice: (view) => field(view, element('select', { onchange: () => view.spec.set(view.control.value) })),
  pick: (view) => element('div', { class: 'pick' }, field(view, element('select')),
    element('button', { type: 'button', onclick: () => view.spec.run(view.control.value) }, view.spec.button)),
};

function showError(view, message) {
  view.error.textContent = message;
  view.control.setAttribute('aria-invalid', message !== '');
}

function refuse(view, reason) {
  view.refusal = reason;
  showError(view, reason);
}

export class Controls {
  #views = new Map();

  constructor(host, readOnly = false) {
    this.host = host;
    this.readOnly = readOnly;
  }

  clear() {
    this.#views.clear();
    this.host.replaceChildren();
  }

  focus(label) {
    const control = [...this.#views.values()].find((view) => view.control && (!label || view.spec.label === label))?.control;
    control?.focus();
    control?.select?.();
  }

  /** Anything false in the list is left out. `errorOf` gives the problem with a field, or "". */
  show(list, errorOf = () => '') {
    const specs = new Map(list.flat(Infinity).filter((spec) => spec && !(this.readOnly && spec.type === 'pick')).map((spec) => [keyOf(spec), spec]));
    for (const [key, view] of this.#views) {
      if (!specs.has(key) && this.#views.delete(key)) view.element.remove();
    }
    let next = this.host.firstChild;
    for (const [key, spec] of specs) {
      const view = this.#views.get(key) ?? { spec };
      view.spec = spec;
      view.element ??= MAKERS[spec.type](view);
      this.#views.set(key, view);
      if (view.element === next) next = next.nextSibling;
      else this.host.insertBefore(view.element, next);
      if (spec.type === 'button') Object.assign(view.element, { disabled: !spec.run, title: spec.help ?? '' });
      if (view.control) this.#fill(view, errorOf(spec));
    }
  }

  #fill(view, error) {
    const { spec, control } = view;
    const newOptions = spec.options && !equal(spec.options, view.options);
    if (newOptions) {
      view.options = spec.options;
      control.replaceChildren(...spec.options.map(([value, label]) => element('option', { value }, label)));
    }
    if (spec.type !== 'pick' && !view.refusal && (newOptions || control !== document.activeElement)) control.value = spec.value ?? '';
    if (spec.example && !this.readOnly) control.placeholder = `such as ${spec.example}`;
    control.disabled = this.readOnly;
    view.help.textContent = spec.help ?? '';
    showError(view, view.refusal || error);
  }
}
