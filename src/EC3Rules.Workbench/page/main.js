// Starts the page, and keeps it in step with the annex and the rule files.
import { showCatalog } from './catalog.js';
import * as dialogs from './dialogs.js';
import { byId, el } from './dom.js';
import { draft, open, restore } from './draft.js';
import { showForm } from './form.js';
import { markOutdated, recheck, showRefusal } from './result.js';
import { ask } from './server.js';

const pollEvery = 700;
let known = { annexes: [], types: [] }, stamp, loads = 0;
const annex = () => draft.file?.annex ?? 'EN';

function showView() {
  const isCatalog = location.hash.startsWith('#catalog');
  for (const [view, isShown] of [['case', !isCatalog], ['catalog', isCatalog]]) {
    byId(view).hidden = !isShown;
    if (isShown) byId(`${view}-tab`).setAttribute('aria-current', 'page');
    else byId(`${view}-tab`).removeAttribute('aria-current');
  }
  if (isCatalog) showCatalog(annex());
}

async function load() {
  const turn = ++loads;
  if (draft.file) markOutdated();
  try {
    // Under an annex that cannot be had, the form is that of the recommended values, and the check says why.
    const type = draft.file?.type ?? '';
    const answer = await ask('/api/types', { annex: annex(), type }).catch(() => ask('/api/types', { type }));
    if (turn !== loads) return;
    known = answer;
    byId('annex').replaceChildren(...[...new Set([...known.annexes, annex()])].map(id => el('option', { selected: id === annex() }, id)));
    for (const id of ['annex', 'compare', 'size', 'save', 'report']) byId(id).disabled = !draft.file;
    if (!draft.file) return;
    byId('sections').replaceChildren(...known.sections.map(name => el('option', { value: name })));
    showForm(known.form, recheck);
    recheck();
  } catch (refusal) {
    if (turn !== loads) return;
    byId('form').replaceChildren();
    showRefusal(refusal);
  } finally {
    showView();
  }
}

async function watchRules() {
  const now = await ask('/page/stamp').catch(() => 'stopped');
  const hasChanged = stamp !== undefined && now !== stamp;
  stamp = now;
  if (hasChanged) await load();
  setTimeout(watchRules, now === 'stopped' ? 5 * pollEvery : pollEvery);
}

const start = () => dialogs.start(known.types, file => { open(file); location.hash = 'case'; return load(); });

function apply(values) {
  Object.assign(draft.file.given, values);
  for (const combination of Object.values(draft.file.combinations)) Object.keys(values).forEach(path => delete combination[path]);
  load();
}

byId('start').addEventListener('click', start);
byId('compare').addEventListener('click', () => dialogs.compare(known.annexes));
byId('size').addEventListener('click', () => dialogs.size(apply));
byId('save').addEventListener('click', dialogs.save);
byId('report').addEventListener('click', dialogs.report);
byId('annex').addEventListener('change', event => { draft.file.annex = event.target.value; load(); });
byId('form').addEventListener('submit', event => event.preventDefault());
addEventListener('hashchange', showView);

restore();
await watchRules();
await load();
if (!draft.file && !location.hash.startsWith('#catalog')) start();
