// The open case, with each value under its whole path. It is kept in the browser, so a reload loses nothing.
const key = 'ec3-draft';
export const draft = { file: null, items: {} };

export function restore() {
  try {
    // Each tab has its own case, and a new tab starts from the last one.
    Object.assign(draft, JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key)));
  } catch {
    draft.file = null;
  }
}

export function keep() {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(key, JSON.stringify(draft));
}

export function open(file) {
  draft.file = { sheet: {}, waive: {}, assumptions: [], ...file };
  draft.items = {};
}

const valueSets = () => [draft.file.given, ...Object.values(draft.file.combinations)];

export const itemsOf = list => draft.items[list] ??= [...new Set(valueSets().flatMap(Object.keys)
  .filter(path => path.startsWith(`${list}.`)).map(path => path.slice(list.length + 1).split('.')[0]))];

export function addItem(list) {
  const items = itemsOf(list);
  let number = items.length + 1;
  while (items.includes(`${number}`)) number++;
  items.push(`${number}`);
  return `${number}`;
}

// The keys keep their order, since it is that of the items.
export function rekey(values, newKey) {
  const entries = Object.entries(values);
  for (const [name] of entries) delete values[name];
  for (const [name, value] of entries) if (newKey(name) !== null) values[newKey(name)] = value;
}

// Without a new name, the item is removed.
export function renameItem(list, item, name) {
  const prefix = `${list}.${item}.`;
  draft.items[list] = itemsOf(list).flatMap(other => other !== item ? [other] : name ? [name] : []);
  for (const values of [...valueSets(), draft.items])
    rekey(values, path => !path.startsWith(prefix) ? path : name ? `${list}.${name}.${path.slice(prefix.length)}` : null);
}

const filled = values => Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim() !== ''));

export const asCase = () => ({
  ...draft.file,
  title: draft.file.title || undefined,
  mode: draft.file.mode || undefined,
  given: filled(draft.file.given),
  combinations: Object.fromEntries(Object.entries(draft.file.combinations).map(([name, values]) => [name, filled(values)])),
  assumptions: draft.file.assumptions.filter(line => line.trim() !== ''),
});
