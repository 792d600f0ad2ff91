// Takes a dropped or chosen file, and shows that a long step is under way.
import { element } from './workbench.js';

const MEGABYTE = 1e6;
// The request is a little larger than its file.
const WRAPPING = 2000;
const zone = document.querySelector('form.drop');

function say(tone, words) {
  document.getElementById('upload-state').replaceChildren(element('div', { class: `message ${tone}` }, words));
}

function fault(files) {
  const largest = Number(zone.dataset.largest);
  if (files.length !== 1) return 'Choose one file. If there are several, begin with the list of equipment.';
  const { name, size } = files[0];
  if (size === 0) return `${name} is empty.`;
  if (size + WRAPPING <= largest) return '';
  return `${name} is ${Math.ceil(size / MEGABYTE)} MB, and the most that can be sent is ${largest / MEGABYTE} MB. `
    + 'Split the file, or use "ramsgate db import".';
}

if (zone) {
  const chooser = zone.elements.file;
  zone.addEventListener('submit', (event) => {
    const refusal = fault(chooser.files);
    if (refusal) event.preventDefault();
    say(refusal ? 'bad' : 'plain', refusal || `Reading ${chooser.files[0].name}…`);
  });
  chooser.addEventListener('change', () => chooser.files.length && zone.requestSubmit());
  // The whole page takes the drop, or else a near miss would open the file in place of the workbench.
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('over'));
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    if (!event.dataTransfer.files.length) return;
    chooser.files = event.dataTransfer.files;
    zone.requestSubmit();
  });
} else {
  document.addEventListener('submit', ({ submitter }) => {
    document.getElementById('working')?.remove();
    submitter?.parentElement.append(element('span', { id: 'working', class: 'soft', role: 'status' }, ' Working…'));
  });
}
