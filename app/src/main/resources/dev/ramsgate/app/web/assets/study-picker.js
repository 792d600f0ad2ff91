// Offers the keys that are not in use, so that the form need not show them all.
import { element } from './workbench.js';

/** Each option has a `label`, a `doc`, perhaps a `by_default`, and `take`, which is called if it is chosen. */
export function pick(title, options) {
  const buttons = options.map(({ label, doc, by_default: byDefault, take }) => element('button', {
    'aria-label': label, 'aria-description': doc,
    onclick() {
      dialog.close();
      take();
    },
  }, element('strong', {}, label), element('small', {}, doc, typeof byDefault === 'string' && ` By default ${byDefault}.`)));
  const none = element('p', { class: 'soft', hidden: true }, 'Nothing here matches.');
  const search = element('input', {
    type: 'search', placeholder: 'Search', 'aria-label': 'Search',
    oninput() {
      buttons.forEach((button) => { button.hidden = !button.textContent.toLowerCase().includes(search.value.toLowerCase()); });
      none.hidden = buttons.some((button) => !button.hidden);
    },
    onkeydown(event) {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      buttons.find((button) => !button.hidden)?.click();
    },
  });
  const dialog = element('dialog', { class: 'picker', 'aria-label': title, onclose: () => dialog.remove() },
    element('h2', {}, title), search, element('div', { class: 'options' }, buttons, none), element('button', { onclick: () => dialog.close() }, 'Cancel'));
  document.body.append(dialog);
  dialog.showModal();
}
