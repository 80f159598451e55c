import { groupBy } from '../../base/collections.js';
import { xmlText } from '../../base/printable.js';
import { blocks, isOpen, type FailOn, type Finding, type Report, type Unchecked } from '../model/report.js';
import { clearanceWords, verdictWords } from './wording.js';

interface Case {
  name: string;
  file?: string | undefined;
  result?: { element: 'failure' | 'error' | 'skipped' | 'system-out'; message: string; text: string };
}

function caseOf(finding: Finding, failOn: FailOn): Case {
  const { rule, address, severity, message, fix, location } = finding;
  const unblocking = isOpen(finding) ? 'system-out' : 'skipped';
  const element = blocks(finding, failOn) ? 'failure' : unblocking;
  const text = `${severity}: ${message} ${isOpen(finding) ? `Fix: ${fix}` : (clearanceWords(finding) ?? '')}`;
  return {
    name: address === null ? rule : `${rule}: ${address}`,
    file: location?.file,
    result: { element, message, text },
  };
}

const uncheckedCase = ({ address, reason, fix, location }: Unchecked): Case => ({
  name: `not checked: ${address}`,
  file: location?.file,
  result: { element: 'skipped', message: reason, text: `not checked: ${reason} Fix: ${fix}` },
});

function totals(cases: Case[]): string {
  const tally = (element: string): number => cases.filter(({ result }) => result?.element === element).length;
  return `tests="${cases.length}" failures="${tally('failure')}" errors="${tally('error')}" skipped="${tally('skipped')}"`;
}

function caseLine(suite: string, { name, file, result }: Case): string {
  const start = `    <testcase classname="${xmlText(suite)}" name="${xmlText(name)}"${file === undefined ? '' : ` file="${xmlText(file)}"`}`;
  if (!result) return `${start}/>`;
  const { element, message, text } = result;
  return `${start}><${element}${element === 'system-out' ? '' : ` message="${xmlText(message)}"`}>${xmlText(text)}</${element}></testcase>`;
}

/** A suite for each plan, with a case for each finding and a passing one for each rule without any. */
export function renderJunit(report: Report): string {
  const byPlan = groupBy(report.findings, ({ plan }) => plan);
  const uncheckedByPlan = groupBy(report.unchecked, ({ plan }) => plan);
  const suites = report.plans.map(({ name }): [string, Case[]] => {
    const findings: Finding[] = byPlan.get(name) ?? [];
    const unchecked: Unchecked[] = uncheckedByPlan.get(name) ?? [];
    const fired = new Set([...findings.map(({ rule }) => rule), ...unchecked.flatMap(({ rules }) => rules)]);
    const quiet = report.rules.filter(({ id }) => !fired.has(id)).map(({ id }) => ({ name: id }));
    return [
      name,
      [...findings.map((finding) => caseOf(finding, report.failOn)), ...unchecked.map(uncheckedCase), ...quiet],
    ];
  });
  const message = report.error?.join(' ');
  if (message !== undefined)
    suites.push(['plan-gate', [{ name: 'evaluate', result: { element: 'error', message, text: message } }]]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...(report.unchecked.length > 0 ? [`<!-- Plan Gate: ${verdictWords(report)}. -->`] : []),
    `<testsuites name="Plan Gate" ${totals(suites.flatMap(([, cases]) => cases))}>`,
    ...suites.flatMap(([name, cases]) => [
      `  <testsuite name="${xmlText(name)}" ${totals(cases)}>`,
      ...cases.map((each) => caseLine(name, each)),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}
