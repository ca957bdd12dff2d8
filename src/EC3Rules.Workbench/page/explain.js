// The explanation of a check or a quantity, down to the inputs.
import { el, showDialog, table } from './dom.js';
import { asCase } from './draft.js';
import { ask } from './server.js';

export const ratio = value => value == null ? '' : value > 1 && value < 1.001 ? '1.001' : value.toFixed(3);
const figure = value => typeof value === 'number' ? `${Number(value.toPrecision(4))}` : `${value}`;

function tree(step, depth = 0) {
  const line = [el('b', {}, `${step.path} = ${figure(step.value)} ${step.unit}`), ' ', step.title, ' ', el('small', {}, el('code', {}, step.rule), ' ', step.clause ?? '')];
  return step.uses.length === 0 ? el('div', { class: 'tree' }, el('p', {}, line))
    : el('details', { class: 'tree', open: depth < 3 }, el('summary', {}, line), step.uses.map(used => tree(used, depth + 1)));
}

export async function explain(path) {
  try {
    const { check, summary, decisions = [], sensitivities = [], trees } = await ask('/page/explain', { path }, asCase());
    showDialog(check?.title ?? trees[0].title,
      check && el('p', {}, el('b', { class: check.verdict }, `${ratio(check.utilisation)} ${check.verdict}`), ` ${check.clause}. ${check.reason ?? ''} ${summary?.replace('It governs through', 'It rests on') ?? ''}`),
      trees.length > 0 && [el('h3', {}, 'Derivation'), trees.map(step => tree(step))],
      decisions.length > 0 && [el('h3', {}, 'Decisions'), table(['Quantity', 'Decision', 'Rule'], decisions.map(row => [`${row.path} = ${row.value}`, row.text, el('small', {}, `${row.clause} ${row.source}`)]))],
      sensitivities.length > 0 && [el('h3', {}, 'Change for 1 % more of an input'), table(['Input', 'Utilisation'], sensitivities.map(row => [row.path, `${row.elasticity > 0 ? '+' : ''}${row.elasticity.toFixed(2)} %`]))]);
  } catch (refusal) {
    showDialog(path, el('p', { class: 'error' }, refusal.message));
  }
}
