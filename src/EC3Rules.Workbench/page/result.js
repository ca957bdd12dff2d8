// Keeps the verdict and the calculation in step with the form. Whatever is not current is dimmed and cannot be used.
import { byId, el } from './dom.js';
import { asCase, keep } from './draft.js';
import { explain } from './explain.js';
import { showErrors } from './form.js';
import { ask } from './server.js';

const pause = 150;
const page = el('div');
let latest = 0, timer;

const shadow = byId('sheet').attachShadow({ mode: 'open' });
shadow.append(el('link', { rel: 'stylesheet', href: 'report.css' }), el('link', { rel: 'stylesheet', href: 'sheet.css' }), page);
page.addEventListener('click', event => {
  const anchor = event.target.closest('a')?.getAttribute('href').slice(1) ?? event.target.closest('.entry[id]')?.id;
  if (!anchor) return;
  event.preventDefault();
  const [, kind, name] = anchor.match(/^(\w+)-?(.*?)(--\d+)?$/);
  if (kind === 'table') shadow.getElementById(anchor).scrollIntoView({ block: 'center' });
  else explain(name.replace(/-([0-9a-f]+)-/g, (_, code) => String.fromCharCode(parseInt(code, 16))));
});
page.addEventListener('keydown', event => event.key === 'Enter' && event.target.matches('.entry') && (event.preventDefault(), event.target.click()));

function setStatus(text, style) {
  Object.assign(byId('status'), { textContent: text, className: style });
  const isStale = style === 'stale' || style === 'error';
  byId('sheet').classList.toggle('stale', isStale);
  byId('sheet').inert = isStale;
}

export function showRefusal(refusal) {
  const errors = refusal.errors ?? [{ message: refusal.message }];
  const unplaced = showErrors(errors);
  const messages = errors.map(error => unplaced.includes(error) && !error.in_case && error.place ? `${error.place}: ${error.message}` : error.message);
  byId('messages').replaceChildren(...messages.map(message => el('li', { class: 'error' }, message)));
  setStatus('No result: see the errors', 'error');
}

async function check(turn) {
  try {
    const { result, html, warnings } = await ask('/page/preview', {}, asCase());
    if (turn !== latest) return;
    showErrors([]);
    // The program has escaped all text in the report.
    page.innerHTML = html;
    page.querySelectorAll('.entry[id]:not(.table)').forEach(entry => entry.tabIndex = 0);
    byId('messages').replaceChildren(...warnings.map(warning => el('li', { class: 'warning' }, warning)));
    setStatus(`${result.verdict.toUpperCase()} ${result.utilisation === null ? '' : page.querySelector('.governs .number:nth-last-child(2)')?.textContent ?? ''}`.trim(), result.verdict);
  } catch (refusal) {
    if (turn === latest) showRefusal(refusal);
  }
}

export function markOutdated() {
  clearTimeout(timer);
  setStatus('Checking…', 'stale');
  return ++latest;
}

export function recheck() {
  const turn = markOutdated();
  keep();
  timer = setTimeout(() => check(turn), pause);
}
