// Follows a run, and shows its outcome when it is over.
import { request } from './workbench.js';

const panel = document.querySelector('[data-progress]');

async function follow() {
  const { ok, status, body } = await request(panel.dataset.progress);
  if (ok ? body.over : status >= 400 && status < 500) {
    location.reload();
    return;
  }
  panel.querySelector('#doing').textContent = ok ? body.doing : body.error;
  if (ok && body.progress > 0) panel.querySelector('progress').value = body.progress;
  setTimeout(follow, ok ? 500 : 3000);
}

follow();
