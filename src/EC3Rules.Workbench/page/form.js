// The form of any type, made from its declared inputs.
import { byId, el, table } from './dom.js';
import { addItem, draft, itemsOf, rekey, renameItem } from './draft.js';

const sheetFields = { job: 'Job', subject: 'Subject', client: 'Client', made_by: 'Made by', checked_by: 'Checked by', rev: 'Revision', date: 'Date' };
const mostColumns = 6;
const join = (path, name) => path ? `${path}.${name}` : name;
let shape, changed;

// Every input that the form shows, by path.
export const inputs = new Map();

export function showForm(form, onChange) {
  [shape, changed] = [form, onChange];
  inputs.clear();
  const parts = [el('fieldset', {}, el('legend', {}, form.title), field({ title: 'Title' }, draft.file, 'title'), fields(form, '')), form.parts.map(part => partOf(part, ''))];
  const others = Object.keys(draft.file.given).filter(path => !inputs.has(path));
  byId('form').replaceChildren(...el('div', {}, parts, combinations(),
    pairs('Overrides', 'Path', 'Value', draft.file.given, others, true), pairs('Checks made elsewhere', 'Check or part', 'Reason', draft.file.waive, Object.keys(draft.file.waive)), titleBlock()).children);
}

// Gives back the errors that have no field.
export function showErrors(errors) {
  byId('form').querySelectorAll('.error').forEach(note => note.remove());
  byId('form').querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
  return errors.filter((error, index) => {
    const control = [...byId('form').querySelectorAll('[data-path]')].find(one => one.dataset.path === error.path && (one.dataset.combination ?? null) === error.combination);
    if (!control) return true;
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', `error-${index}`);
    control.parentElement.append(el('span', { class: 'error', id: `error-${index}` }, error.message));
    for (let fold = control.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
    return false;
  });
}

// After a change of the form's own shape, the focus goes to what was made or to where it was.
function rebuild(focusPath) {
  const place = [...byId('form').elements].indexOf(document.activeElement);
  showForm(shape, changed);
  const controls = [...byId('form').elements];
  (controls.find(control => focusPath && control.dataset.path?.startsWith(focusPath)) ?? controls[place])?.focus();
  changed();
}

function control(input, values, key, attributes = {}) {
  // A bare number is in the field's unit, which stands beside it.
  const typed = values[key] ?? '';
  const value = input.unit && typed.endsWith(` ${input.unit}`) ? typed.slice(0, -input.unit.length).trim() : typed;
  const common = { ...attributes, input: event => { values[key] = event.target.value; changed(); } };
  if (!input.choices) return el('input', { ...common, value, placeholder: input.default, list: input.kind === 'section' && 'sections', spellcheck: 'false' });
  return el('select', common, [...new Set(['', ...input.choices, value])].map(choice =>
    el('option', { value: choice, selected: choice === value, title: input.meanings?.[choice] }, choice || (input.default ? `(${input.default})` : ''))));
}

function field(input, values, key, path) {
  const meanings = Object.entries(input.meanings ?? {}).filter(([, meaning]) => meaning).map(([choice, meaning]) => `${choice}: ${meaning}`);
  return el('label', { class: path && input.kind !== 'text' ? 'field' : 'field wide' }, el('span', {}, input.title), control(input, values, key, { 'data-path': path }), el('span', { class: 'soft' }, input.unit ?? ''),
    path && el('span', { class: 'help soft' }, [path, input.help, ...meanings].filter(Boolean).join('. ')));
}

function fields(part, at) {
  const made = part.inputs.map(input => {
    const path = join(at, input.name);
    inputs.set(path, input);
    return { isFolded: input.optional && !draft.file.given[path], node: field(input, draft.file.given, path, path) };
  });
  const folded = made.filter(one => one.isFolded).map(one => one.node);
  return [made.filter(one => !one.isFolded).map(one => one.node), folded.length > 0 && el('details', {}, el('summary', {}, `${folded.length} more`), folded)];
}

const button = (text, click, label) => el('button', { type: 'button', click, 'aria-label': label }, text);

const nameBox = (name, taken, rename, label) => el('input', { value: name, 'aria-label': label, change: event => {
  const typed = event.target.value.trim();
  if (typed === '' || taken.includes(typed)) event.target.value = name;
  else setTimeout(() => { rename(typed); rebuild(); });
} });

function partOf(part, at) {
  const path = join(at, part.name);
  if (!part.list) {
    const content = [fields(part, path), part.parts.map(inner => partOf(inner, path))];
    const isUnused = part.optional && !Object.keys(draft.file.given).some(given => given.startsWith(`${path}.`));
    return el('fieldset', {}, el('legend', {}, part.title), isUnused ? el('details', {}, el('summary', {}, 'Only in some cases'), content) : content);
  }
  const items = itemsOf(path);
  const name = item => nameBox(item, items, typed => renameItem(path, item, typed.replaceAll('.', '_')), `Name of ${part.title} ${item}`);
  const remove = item => button('✕', () => { renameItem(path, item, null); rebuild(); }, `Remove ${part.title} ${item}`);
  const cell = (input, item) => {
    const own = `${path}.${item}.${input.name}`;
    inputs.set(own, input);
    return control(input, draft.file.given, own, { 'data-path': own, 'aria-label': `${input.title} of ${item}`, title: input.help });
  };
  const body = part.parts.length === 0 && part.inputs.length <= mostColumns
    ? items.length > 0 && table(['Name', ...part.inputs.map(input => `${input.title} ${input.unit}`), ''], items.map(item => [name(item), ...part.inputs.map(input => cell(input, item)), remove(item)]))
    : items.map(item => el('fieldset', {}, el('div', { class: 'field' }, 'Name', name(item), remove(item)), fields(part, `${path}.${item}`), part.parts.map(inner => partOf(inner, `${path}.${item}`))));
  return el('fieldset', {}, el('legend', {}, part.title), body, button('Add', () => rebuild(`${path}.${addItem(path)}.`), `Add to ${part.title}`));
}

function combinations() {
  const all = draft.file.combinations;
  const names = Object.keys(all);
  const paths = [...new Set([...[...inputs].filter(([, input]) => input.load).map(([path]) => path), ...Object.values(all).flatMap(Object.keys)])];
  const column = name => el('div', { class: 'buttons' },
    nameBox(name, names, typed => rekey(all, other => other === name ? typed : other), `Name of combination ${name}`), button('✕', () => { delete all[name]; rebuild(); }, `Remove combination ${name}`));
  const add = () => {
    let number = names.length + 1;
    while (`C${number}` in all) number++;
    // The first combination takes over the case's loads, which would otherwise never be checked.
    all[`C${number}`] = names.length > 0 ? { ...all[names.at(-1)] } : Object.fromEntries(paths.map(path => [path, draft.file.given[path] ?? '']));
    if (names.length === 0) paths.forEach(path => delete draft.file.given[path]);
    rebuild();
  };
  const another = el('select', { 'aria-label': 'Vary another input', change: event => { all[names[0]][event.target.value] = ''; rebuild(); } },
    el('option', {}, 'Vary another input…'), [...inputs.keys()].filter(path => !paths.includes(path)).map(path => el('option', {}, path)));
  return el('fieldset', {}, el('legend', {}, 'Combinations'),
    names.length > 0 && table(['', ...names.map(column)], paths.map(path => [`${path} ${inputs.get(path)?.unit ?? ''}`,
      ...names.map(name => control(inputs.get(path) ?? {}, all[name], path, { 'data-path': path, 'data-combination': name, 'aria-label': `${path} in ${name}` }))])),
    el('div', { class: 'buttons' }, button('Add', add, 'Add a combination'), names.length > 0 && another));
}

function pairs(title, keyTitle, valueTitle, values, keys, arePaths) {
  const row = key => [nameBox(key, Object.keys(values), typed => rekey(values, other => other === key ? typed : other), keyTitle),
    control({}, values, key, { 'data-path': arePaths && key, 'aria-label': `${valueTitle} of ${key}` }), button('✕', () => { delete values[key]; rebuild(); }, `Remove ${key}`)];
  return el('fieldset', {}, el('legend', {}, title), keys.length > 0 && table([keyTitle, valueTitle, ''], keys.map(row)), button('Add', () => { values.new ??= ''; rebuild(); }, `Add to ${title}`));
}

const titleBlock = () => el('fieldset', {}, el('legend', {}, 'Report'), field({ title: 'Mode', choices: ['check', 'resistance'], default: 'check' }, draft.file, 'mode'),
  Object.entries(sheetFields).map(([key, title]) => field({ title }, draft.file.sheet, key)),
  el('label', {}, 'Your assumptions, one to a line', el('textarea', { rows: 3, input: event => { draft.file.assumptions = event.target.value.split('\n'); changed(); } }, draft.file.assumptions.join('\n'))));
