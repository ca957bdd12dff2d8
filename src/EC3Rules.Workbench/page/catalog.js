// Browses the catalog. The address is #catalog/FILE, or #catalog/FILE@NAME for one entry.
import { byId, el, table } from './dom.js';
import { ask } from './server.js';

let files = [], homes = new Map();
const address = (file, name) => `#catalog/${encodeURIComponent(file)}${name ? `@${encodeURIComponent(name)}` : ''}`;
const wanted = () => location.hash.slice('#catalog/'.length).split('@').map(decodeURIComponent);
const links = names => names.flatMap(name => [', ', homes.has(name) ? el('a', { href: address(homes.get(name), name) }, name) : name]).slice(1);

function showList() {
  const words = byId('search').value.toLowerCase().split(' ').filter(Boolean);
  const matches = text => words.every(word => text.toLowerCase().includes(word));
  const found = files.map(file => ({ file, entries: words.length ? file.entries.filter(entry => matches(`${entry.name} ${entry.title} ${entry.clause}`)) : [] }))
    .filter(({ file, entries }) => entries.length > 0 || matches(`${file.title} ${file.standard} ${file.clause}`));
  const groups = Object.entries(Object.groupBy(found, ({ file }) => file.standard.startsWith('EN 1993') ? file.standard : file.file.startsWith('types/') ? 'Types and components' : 'Guides, tables and your own'));
  byId('clauses').replaceChildren(el('div', {}, groups.length === 0 ? el('p', {}, 'Nothing matches.') : groups.sort().map(([group, members]) => [el('h3', {}, group), members.map(({ file, entries }) => [
    el('a', { href: address(file.file), 'aria-current': file.file === wanted()[0] && 'page' }, `${file.title} `, el('small', {}, file.clause)),
    entries.slice(0, 8).map(entry => el('a', { href: address(file.file, entry.name), class: 'tree soft' }, `${entry.name}: ${entry.title}`))])])));
}

function formula({ maths, text, when }) {
  const line = el('div', { class: 'formula' });
  if (maths) line.innerHTML = maths;
  else line.append(el('code', {}, text));
  if (when) line.append(' ', el('small', {}, when));
  return line;
}

function entryOf(entry) {
  const rule = entry.kind === 'table' ? table(entry.title.split(', '), entry.rule.map(row => JSON.parse(row.replace(/(?<=[[ ])\.(?=\d)/g, '0.')).map(cell => `${cell ?? '–'}`)))
    : [(entry.typeset ?? []).map(formula), entry.rule.filter(line => !entry.typeset || line.startsWith('only where')).map(text => formula({ text }))];
  const facts = [entry.unit && `In ${entry.unit}.`, entry.national && 'Nationally determined.', entry.layer !== 'EN' && `From the layer ${entry.layer}.`, entry.unconfirmed && `Unconfirmed: ${entry.unconfirmed}.`];
  return el('section', { 'data-name': entry.name }, el('h3', {}, el('small', {}, entry.clause ?? ''), el('code', {}, entry.name), ' ', entry.kind === 'table' ? '' : entry.title), rule,
    el('p', { class: 'soft' }, facts.filter(Boolean).join(' '), entry.used_by.length > 0 && [' Used by ', links(entry.used_by.slice(0, 12)), entry.used_by.length > 12 ? ` and ${entry.used_by.length - 12} more.` : '.']),
    entry.changes.length > 0 && table(['Annex', 'Rule', 'Source or doubt'], entry.changes.map(change => [change.annex, el('code', {}, change.rule), el('small', {}, change.remark ?? '')])));
}

export async function showCatalog(annex) {
  try {
    files = await ask('/page/catalog', { annex });
    homes = new Map(files.flatMap(file => file.entries.map(entry => [entry.name, file.file])));
    showList();
    const [file, name] = wanted();
    const page = await ask('/page/catalog', { annex, file: file || homes.get('F_b_Rd') || files[0].file });
    if (wanted()[0] !== file) return;
    byId('clause').replaceChildren(el('div', {}, el('h2', {}, page.title), el('p', { class: 'soft' }, `${page.standard} ${page.clause} (${page.file})`), page.entries.map(entryOf),
      page.examples.length > 0 && el('section', {}, el('h3', {}, 'Examples'), table(['Given', 'Expected', 'Source'], page.examples.map(example => [el('code', {}, example.given), el('code', {}, example.expect), example.source])))));
    ([...byId('clause').querySelectorAll('section')].find(section => name && section.dataset.name === name) ?? byId('clause').firstChild).scrollIntoView();
  } catch (refusal) {
    byId('clause').replaceChildren(el('p', { class: 'error' }, refusal.message));
  }
}

byId('search').addEventListener('input', showList);
