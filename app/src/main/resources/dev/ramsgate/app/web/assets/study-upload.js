// Puts a table into the study's folder.
import { element, request } from './workbench.js';
import { study } from './study-session.js';

/** A button that calls `uploaded` with the name under which the study can read the file. */
export function uploadButton(label, uploaded) {
  const note = element('span', { role: 'status' });
  async function send(file, replace) {
    const fields = new FormData();
    Object.entries({ study, replace, file }).forEach(([name, value]) => fields.append(name, value));
    const answer = await request('/studies/table', fields);
    if (answer.status === 409 && confirm(`${answer.body.error} Replace it?`)) return send(file, 'true');
    note.className = answer.ok ? 'soft' : 'error';
    note.textContent = answer.ok ? `Uploaded ${answer.body.name}` : answer.body.error;
    chooser.value = '';
    return answer.ok && uploaded(answer.body.name);
  }
  const chooser = element('input', { type: 'file', accept: '.csv,.tsv,.txt,.xlsx,.xml', hidden: true, onchange: () => chooser.files[0] && send(chooser.files[0], '') });
  return element('span', { class: 'actions' }, element('button', { onclick: () => chooser.click() }, label), chooser, note);
}
