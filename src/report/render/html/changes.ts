/** Every change with its whole diff, and the controls that filter them. */
import { groupBy, unique } from '../../../base/collections.js';
import { formatModule, splitModules, tokenise, withoutKeys } from '../../../terraform/plan/address.js';
import type { ChangeReport, Finding, PlanReport, Report } from '../../model/report.js';
import { diffLines } from '../diff-lines.js';
import { moveOf } from '../rows.js';
import { flagWords, lossWords, movedBlock, RENAME_WORDS, verbOf } from '../wording.js';
import { markup, sentence, type Markup } from './markup.js';

/** With more changes than this, only the losses start unfolded. */
const MOST_UNFOLDED = 100;
const ORDER = ['unrecognised', 'delete', 'replace', 'forget', 'update', 'create', 'no-op'];
const LINE_CLASSES: Partial<Record<string, string>> = { '+': 'added', '-': 'removed', '!': 'changed', '#': 'note' };

interface Entry {
  plan: string;
  change: ChangeReport;
  /** The action, or what kind of entry it is if it is no resource's. */
  verb: string;
  /** The calls that it lies in, outermost first. */
  modules: string[];
  rules: string[];
}

export const placeOf = (location: Finding['location']): Markup | undefined =>
  location && markup` <small>${location.file}:${location.line}</small>`;

export const block = (lines: string[]): Markup | false =>
  lines.length > 0 &&
  markup`<pre>${lines.map((line) => markup`<span class="${LINE_CLASSES[line.charAt(0)]}">${line}</span>`)}</pre>`;

function modulesOf(address: string): string[] {
  const { module } = splitModules(tokenise(withoutKeys(address)) ?? []);
  return module.length === 0 ? ['root'] : module.map((_, at) => formatModule(module.slice(0, at + 1)));
}

function entriesOf(plan: PlanReport, findings: Finding[]): Entry[] {
  const byAddress = groupBy(findings, ({ address }) => address);
  const entry = (change: ChangeReport, verb: string): Entry => {
    const rules = unique(byAddress.get(change.address)?.map(({ rule }) => rule) ?? []);
    return { plan: plan.name, change, verb, modules: modulesOf(change.address), rules };
  };
  const resources = plan.changes.toSorted((left, right) => ORDER.indexOf(left.action) - ORDER.indexOf(right.action));
  const others = { read: plan.reads ?? [], invoke: plan.invocations, output: plan.outputs, drift: plan.drift };
  return [
    ...resources.map((change) => entry(change, verbOf(change))),
    ...Object.entries(others).flatMap(([verb, changes]) => changes.map((change) => entry(change, verb))),
  ];
}

function bodyOf({ change, verb }: Entry): Markup {
  const { object, reason, cause, action } = change;
  const move = moveOf(change);
  const words = [
    ...(object === undefined ? [] : [`It has the ${object}.`]),
    ...(reason === undefined ? [] : [lossWords(change)]),
    ...(cause && cause.address !== change.address ? [`It follows from ${cause.words}.`] : []),
    ...(verb === 'drift' && action === 'delete' ? ['It was deleted outside Terraform.'] : []),
  ];
  const suggestion =
    move && markup`<p>${RENAME_WORDS}</p>${block(movedBlock(move))}<p>${sentence(move.needs ?? '')}</p>`;
  return markup`${words.length > 0 && markup`<p>${sentence(words.join(' '))}</p>`}${suggestion}${block(diffLines(change, 'whole'))}`;
}

const tokens = (values: string[]): string => values.map((value) => Buffer.from(value).toString('base64url')).join(' ');

function chooser(name: string, values: string[]): Markup {
  const options = unique(values).map((value) => markup`<option value="${tokens([value])}">${value}</option>`);
  return markup`<select id="${name}" aria-label="Filter by ${name}"><option value="">All ${name}s</option>${options}</select>`;
}

export function changesSection({ plans, findings }: Report): Markup | false {
  const byPlan = groupBy(findings, ({ plan }) => plan);
  const entries = plans.flatMap((plan) => entriesOf(plan, byPlan.get(plan.name) ?? []));
  const rows = entries.map((entry) => {
    const { change, verb, modules, rules, plan } = entry;
    const isOpen = entries.length <= MOST_UNFOLDED || (change.reason !== undefined && rules.length > 0);
    const remarks = [...flagWords(change), ...rules, ...(plans.length > 1 ? [`in \`${plan}\``] : [])];
    const data = markup`data-action="${tokens([verb])}" data-module="${tokens(modules)}" data-finding="${tokens(rules)}"`;
    return markup`<details class="change ${change.action}" ${data}${isOpen && markup` open`}><summary><b class="verb">${verb}</b> <code>${change.address}</code>${placeOf(change.location)}${remarks.map((words) => markup` <small>· ${sentence(words)}</small>`)}</summary>${bodyOf(entry)}</details>\n`;
  });
  const choosers = [
    chooser(
      'action',
      entries.map(({ verb }) => verb),
    ),
    chooser('module', entries.flatMap(({ modules }) => modules).sort()),
    chooser(
      'finding',
      entries.flatMap(({ rules }) => rules),
    ),
  ];
  // Without the script the controls would do nothing, so it is the script that shows them.
  const filters = markup`<div id="filters" hidden><input id="search" type="search" placeholder="Search addresses and values" aria-label="Search">${choosers}<button id="unfold" type="button">Fold or unfold</button><small id="shown" role="status"></small></div>`;
  return entries.length > 0 && markup`<section><h2>Changes</h2>${filters}\n${rows}</section>`;
}
