// What the buttons of the header do.
import { byId, download, el, picker, showDialog, table } from './dom.js';
import { asCase, draft } from './draft.js';
import { ratio } from './explain.js';
import { inputs } from './form.js';
import { ask, request } from './server.js';

const fileName = ending => `${(draft.file.title || draft.file.type).replace(/[^\p{L}\p{N}]+/gu, '-')}.${ending}`;

// Runs an action of a dialog. Only its latest answer, or its error, is shown in the box.
function into(box, action) {
  return async (...args) => {
    const turn = box.turn = {};
    box.replaceChildren(el('p', { class: 'soft' }, 'Working…'));
    const content = await action(...args).catch(refusal => el('p', { class: 'error' }, refusal.message));
    if (box.turn === turn) box.replaceChildren(el('div', {}, content));
  };
}

export async function start(types, open) {
  const box = el('div');
  const opening = into(box, async (query, file) => {
    await open(await ask('/page/open', query, file));
    byId('dialog').close();
  });
  const examples = await ask('/page/examples');
  showDialog('Start a case', draft.file && el('p', { class: 'soft' }, 'This replaces the open case; save that first if you want to keep it.'),
    el('h3', {}, 'From a type'), el('div', { class: 'cards' }, types.map(type => el('button', { 'data-type': type.id, title: type.help, click: () => opening({ type: type.id }) }, type.title, el('small', {}, type.id)))),
    el('h3', {}, 'From an example'), el('div', { class: 'buttons' }, examples.map(example => el('button', { click: () => opening({ example }) }, example))),
    el('h3', {}, 'From a file'), el('input', { type: 'file', accept: '.json', 'aria-label': 'Case file', change: event => opening({}, event.target.files[0]) }), box);
}

export function compare(annexes) {
  const box = el('div');
  const own = draft.file.annex;
  const cell = check => check ? el('span', { class: check.verdict }, `${ratio(check.utilisation)} ${check.verdict}`) : 'absent';
  const run = into(box, async () => {
    const { first, second, checks, causes } = await ask('/page/compare', { with: other.value }, asCase());
    return [
      el('p', {}, `${own}: `, cell(first), `, ${first.governing?.clause}. ${other.value}: `, cell(second), `, ${second.governing?.clause}.`),
      causes.length === 0 ? el('p', {}, 'No check differs.') : table(['Cause', own, other.value], causes.map(cause => [cause.name, cause.first.text, cause.second.text])),
      el('h3', {}, 'Checks'), table(['Check', own, other.value, 'Because of'], checks.map(pair => el('tr', { class: pair.differs && 'differs' },
        [(pair.first ?? pair.second).title, cell(pair.first), cell(pair.second), pair.causes.join(', ')].map(text => el('td', {}, text))))),
    ];
  });
  const other = picker(annexes.filter(annex => annex !== own), 'DE', { change: run });
  showDialog('Compare two annexes', el('label', {}, `${own} against `, other), box);
  run();
}

export function size(apply) {
  const [box, chosen] = [el('div'), []];
  const toggle = path => chosen.includes(path) ? chosen.splice(chosen.indexOf(path), 1) : chosen.push(path);
  const run = into(box, async () => {
    if (chosen.length === 0) throw new Error('Tick at least one input.');
    const { passes, values, lines } = await ask('/page/size', { vary: chosen.join(',') }, asCase());
    return [lines.map(line => el('p', {}, line)), passes && el('button', { class: 'main', click: () => { byId('dialog').close(); apply(values); } }, 'Use these values')];
  });
  const sizable = [...inputs].filter(([path, input]) => input.sizable && draft.file.given[path]);
  showDialog('Find the least design that passes', el('p', { class: 'soft' }, 'Tick the inputs that may change. The one that you tick first is made least first.'),
    el('div', { class: 'cards' }, sizable.map(([path, input]) => el('label', {}, el('input', { type: 'checkbox', value: path, change: () => toggle(path) }), ` ${input.title}`, el('small', {}, path)))),
    el('div', { class: 'buttons' }, el('button', { click: run }, 'Search')), box);
}

export async function save() {
  // A case with an error is saved too, as it was typed.
  const file = await ask('/page/save', {}, asCase()).catch(asCase);
  download(fileName('json'), new Blob([`${JSON.stringify(file, null, 2)}\n`]));
}

export function report() {
  const [box, detail, decimal] = [el('div'), picker(['summary', 'standard', 'full'], 'standard'), picker(['point', 'comma'])];
  const write = into(box, async format => {
    download(fileName(format), await (await request('/api/report', { format, detail: detail.value, decimal: decimal.value }, asCase())).blob());
    return el('p', {}, `Saved ${fileName(format)}.`);
  });
  showDialog('Save a report', el('div', { class: 'buttons' }, el('label', {}, 'Detail ', detail), el('label', {}, 'Decimal sign ', decimal)),
    el('div', { class: 'buttons' }, Object.entries({ pdf: 'PDF', docx: 'Word', html: 'HTML', md: 'Markdown' }).map(([format, name]) => el('button', { click: () => write(format) }, name))), box);
}
