/** The whole review as one page that needs no network. */
import { hash } from 'node:crypto';
import { backticked, count, series } from '../../../base/words.js';
import { isOpen, type Finding, type Report } from '../../model/report.js';
import { accessRows } from '../access-rows.js';
import { cascadesIn, cascadeWords } from '../cascades.js';
import { planNamesIn, type PlanNames } from '../plan-names.js';
import { gravestFindingRows, lossRows, type Row } from '../rows.js';
import { summaryOf } from '../summary.js';
import { remedyWords, UNCHECKED_TITLE, uncheckedRows } from '../unchecked-rows.js';
import {
  approvalRequest,
  changeWords,
  clearanceWords,
  costWords,
  refusalWords,
  uncomparedWords,
  verdictWords,
} from '../wording.js';
import { SCRIPT, STYLE } from './assets.js';
import { block, changesSection, placeOf } from './changes.js';
import { markup, Markup, sentence } from './markup.js';
import { picture } from './picture.js';

/** A longer list of addresses starts folded. */
const MOST_IN_VIEW = 10;

const allowing = (source: string): string => `'sha256-${hash('sha256', source, 'base64')}'`;

const paragraphs = (sentences: string[]): Markup[] => sentences.map((words) => markup`<p>${sentence(words)}</p>`);

const section = (title: string, parts: (Markup | false)[]): Markup | false =>
  parts.length > 0 && markup`<section><h2>${title}</h2>${parts}</section>\n`;

function listOf(items: Markup[], noun: string): Markup {
  const list = markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
  return items.length <= MOST_IN_VIEW
    ? list
    : markup`<details><summary>${count(items.length)} ${noun}</summary>${list}</details>`;
}

const located = ({ address, location }: Pick<Finding, 'address' | 'location'>): Markup =>
  markup`${address !== null && markup`<code>${address}</code>`}${placeOf(location)}`;

const inPlans = (plans: string[], names: PlanNames): Markup[] =>
  names.within(plans).map((words) => markup` <small>${sentence(words)}</small>`);

function summaryCards(report: Report, names: PlanNames): Markup[] {
  const { topics, advice } = summaryOf(report, lossRows(report));
  const cards = topics.map(({ title, lines, rest }) => {
    const items = lines.map(
      ({ blocks, words, location, plans }) =>
        markup`<li>${blocks && markup`<b class="verb">blocks</b> `}${sentence(words)}${placeOf(location)}${inPlans(plans, names)}</li>`,
    );
    return markup`<div class="card ${lines[0]?.blocks ? 'error' : 'warning'}"><p><b>${title}</b></p><ul>${items}${rest !== undefined && markup`<li>${sentence(rest)}</li>`}</ul></div>`;
  });
  return [...cards, ...paragraphs(advice === undefined ? [] : [`What to do: ${advice}`])];
}

function uncheckedCard(report: Report, names: PlanNames): Markup[] {
  const items = uncheckedRows(report).map(
    ({ words, location, plans }) => markup`${sentence(words)}${placeOf(location)}${inPlans(plans, names)}`,
  );
  const remedy = paragraphs([remedyWords(report)]);
  return items.length > 0
    ? [markup`<div class="card warning"><p><b>${UNCHECKED_TITLE}</b></p>${listOf(items, 'blocks')}${remedy}</div>`]
    : [];
}

function findingCard({ item, items, plans }: Row<Finding>, names: PlanNames): Markup {
  const { rule, severity, status, message, fix } = item;
  const verb = status === 'failed' ? severity : status;
  const head = markup`<p><b class="verb">${verb}</b> <b>${rule}</b> ${items.length === 1 && located(item)}${inPlans(plans, names)}</p>`;
  const words = [message, isOpen(item) ? `Fix: ${fix}` : [], clearanceWords(item) ?? []].flat();
  return markup`<div class="card ${isOpen(item) ? severity : 'cleared'}">${head}${paragraphs(words)}${items.length > 1 && listOf(items.map(located), 'resources')}</div>`;
}

function causeCards(report: Report, names: PlanNames): Markup[] {
  return cascadesIn(lossRows(report)).map((cascade) => {
    const replaced = cascade.followers.flatMap(({ items }) => items).map(located);
    return markup`<div class="card replace"><p>${sentence(cascadeWords(cascade))}${placeOf(cascade.cause.location)}${inPlans(cascade.plans, names)}</p>${replaced.length > 1 && listOf(replaced, 'resources follow')}</div>`;
  });
}

function accessTable(report: Report, names: PlanNames): Markup[] {
  const rows = accessRows(report).map(({ item, label, plans }) => {
    const where = markup`${located(item)}${inPlans(plans, names)}`;
    return markup`<tr class="${item.finds ? 'error' : 'no-op'}"><td><b class="verb">${label}</b></td><td>${sentence(item.words)} <small>${sentence(item.example ?? '')}</small></td><td>${where}</td></tr>`;
  });
  return rows.length > 0 ? [markup`<table>${rows}</table>`] : [];
}

function approvalParts(report: Report): (Markup | false)[] {
  const request = approvalRequest(report);
  const people = request?.who.map(({ rules, people: who }) => `For ${series(rules.map(backticked))}: ${who}.`) ?? [];
  const refused = report.refusedApprovals.map(refusalWords);
  const ask = request
    ? [
        ...paragraphs(['If this is intended, submit an approving review with this line.']),
        block([`/approve ${request.codes.join(' ')}`]),
      ]
    : [];
  return [...ask, ...paragraphs([...people, ...refused, ...uncomparedWords(report)])];
}

function footerOf({ rules, policies, commits = [] }: Report): Markup {
  const rows = rules.map(
    ({ id, examined, description }) =>
      markup`<tr><td><code>${id}</code></td><td>${count(examined)}</td><td>${sentence(description)}</td></tr>`,
  );
  const origin = [
    ...policies.map((name) => `Policy ${backticked(name)}`),
    ...commits.map((sha) => `Commit ${backticked(sha)}`),
  ];
  return markup`<footer><details><summary>The rules, and how much each examined</summary><table>${rows}</table></details><p>${sentence(origin.join(' · '))}</p></footer>`;
}

export function renderHtml(report: Report): string {
  const { plans, error = [], notes } = report;
  const title = `Plan Gate: ${verdictWords(report)}`;
  const names = planNamesIn(report);
  const tone = report.verdict === 'pass' && report.unchecked.length > 0 ? 'warning' : report.verdict;
  const manyPlans = plans.length > 1;
  const policy = `default-src 'none'; style-src ${allowing(STYLE)}; script-src ${allowing(SCRIPT)}; base-uri 'none'; form-action 'none'`;
  const counts = report.error ? [] : [changeWords(report)];
  const pictures = plans.flatMap(({ name, graph }) =>
    graph ? markup`${manyPlans && markup`<h3>${name}</h3>`}${picture(graph)}` : [],
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><header class="${tone}"><h1>${sentence(title)}</h1>${paragraphs([...error, ...counts, ...costWords(report), ...notes])}</header>
<main>${[
    section('What is at stake', [...summaryCards(report, names), ...uncheckedCard(report, names)]),
    section(
      'Findings',
      gravestFindingRows(report.findings, report).map((row) => findingCard(row, names)),
    ),
    section('Root causes', causeCards(report, names)),
    section('Access', accessTable(report, names)),
    section('Approval', approvalParts(report)),
    section('What depends on what', pictures),
    changesSection(report),
  ]}</main>${footerOf(report)}<script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}
