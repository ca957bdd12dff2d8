// Builds elements. Text is always set as text, never as markup.
export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return node;
}

export const byId = id => document.getElementById(id);

export const table = (headings, rows) => el('div', { class: 'scroll' }, el('table', {},
  el('tr', {}, headings.map(heading => el('th', {}, heading))),
  rows.map(row => row instanceof Node ? row : el('tr', {}, row.map(cell => el('td', {}, cell))))));

export const picker = (choices, chosen, attributes = {}) =>
  el('select', attributes, choices.map(choice => el('option', { selected: choice === chosen }, choice)));

export function showDialog(title, ...content) {
  const dialog = byId('dialog');
  dialog.replaceChildren(el('button', { class: 'close', click: () => dialog.close() }, 'Close'), el('h2', { id: 'dialog-title' }, title), el('div', {}, content));
  if (!dialog.open) dialog.showModal();
}

export function download(name, blob) {
  const link = el('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
