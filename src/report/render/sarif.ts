import { VERSION } from '../../base/version.js';
import { shorten } from '../../base/words.js';
import { PLAN_INTEGRITY, RESERVED_RULES } from '../../rules/policy/rule.js';
import { isOpen, type Finding, type Report } from '../model/report.js';
import { renderJson } from './json.js';
import { urlPath } from './markdown/gfm.js';
import { verdictWords } from './wording.js';

/** GitHub refuses a run with more. Findings come most serious first. */
const MOST_RESULTS = 25_000;

/** In a SARIF message, `[text](target)` is a link. */
const plainText = (text: string): { text: string } => ({ text: text.replaceAll('](', '] (') });

function resultOf(finding: Finding, planFile: string): object {
  const { rule, address, plan, severity, status, message, fix, fingerprint } = finding;
  // A removed block has no lines left, and GitHub drops a result without a location.
  const { file, line } = finding.location ?? { file: planFile, line: 1 };
  return {
    ruleId: rule,
    level: severity,
    message: plainText(`${address ?? plan}: ${message} Fix: ${fix}`),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: urlPath(file) },
          region: { startLine: line, startColumn: 1, endLine: line, endColumn: 2 },
        },
        logicalLocations: address === null ? undefined : [{ fullyQualifiedName: address, kind: 'resource' }],
      },
    ],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { plan, status },
  };
}

/** They are no results, since an alert would say that something is wrong. */
function uncheckedNotifications(report: Report): object[] | undefined {
  const entries = report.unchecked
    .slice(0, MOST_RESULTS)
    .map(({ address, reason, fix }) => `${address} was not checked: ${reason} Fix: ${fix}`);
  const texts = [`Plan Gate: ${verdictWords(report)}.`, ...entries];
  return entries.length > 0 ? texts.map((text) => ({ level: 'warning', message: plainText(text) })) : undefined;
}

export function renderSarif(report: Report): string {
  const files = new Map(report.plans.map(({ name, file }) => [name, file]));
  // GitHub needs at least one rule, even from a run that could not evaluate.
  const known =
    report.rules.length > 0
      ? report.rules
      : [{ id: PLAN_INTEGRITY, description: RESERVED_RULES.get(PLAN_INTEGRITY) ?? '' }];
  const rules = known.map(({ id, description }) => {
    const text = plainText(shorten(description, 1000));
    return { id, shortDescription: text, fullDescription: text, help: text };
  });
  const notifications =
    report.error?.map((text) => ({ level: 'error', message: plainText(text) })) ?? uncheckedNotifications(report);
  // Code scanning ignores `suppressions`, so a waived or approved finding is left out. That closes its alert.
  const open = report.findings.filter(isOpen);
  const run = {
    tool: { driver: { name: 'Plan Gate', version: VERSION, rules } },
    invocations: [{ executionSuccessful: !report.error, toolExecutionNotifications: notifications }],
    // An empty list would say that all is well, and close the open alerts.
    results: report.error
      ? undefined
      : open.slice(0, MOST_RESULTS).map((each) => resultOf(each, files.get(each.plan) ?? each.plan)),
  };
  return renderJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
