// What every page shares. Text from the server or the user goes into the page as text nodes, never as markup.

/** Makes an element. A function-valued attribute such as onclick is a listener; false and null leave one out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? '' : value);
  }
  made.append(...children.flat().filter((child) => child !== false && child != null));
  return made;
}

/** Gets JSON, or posts fields if there are any. Resolves to {ok, status, body}; a refusal's body is {error, problems}. */
export async function request(url, fields) {
  const headers = { Accept: 'application/json', 'X-CSRF-Token': document.querySelector('meta[name=csrf]').content };
  try {
    const body = fields && (fields instanceof FormData ? fields : new URLSearchParams(fields));
    const answer = await fetch(url, { method: fields ? 'POST' : 'GET', headers, body });
    return { ok: answer.ok, status: answer.status, body: await answer.json() };
  } catch {
    return { ok: false, status: 0, body: { error: 'The workbench does not answer. Is it still running?', problems: [] } };
  }
}

document.addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
