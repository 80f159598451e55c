/** Judges a saved plan and applies it. It has no flag that loosens the verdict, so only a person can overrule that. */
import { createInterface } from 'node:readline';
import { Gate } from '../../gate/gate.js';
import type { PlanFile } from '../../io/plans/plan-file.js';
import { eachPlan } from '../../io/plans/plans.js';
import { SavedPlan } from '../../io/plans/saved-plan.js';
import { loadPolicy } from '../../io/policy.js';
import { today } from '../../io/run.js';
import type { Workspace } from '../../io/system/workspace.js';
import type { Report } from '../../report/model/report.js';
import { renderText, summaryLines } from '../../report/render/text.js';
import { enforcing } from '../../rules/policy/both-versions.js';
import { RESERVED_RULES } from '../../rules/policy/rule.js';
import { stateSize } from '../../terraform/plan/plan.js';
import { inMemory } from '../../terraform/reader/bytes.js';
import { EXIT, parseArguments, print, usageError, type Command } from './command.js';
import { mostAtRisk, type Name } from './most-at-risk.js';
import { wantsColour } from './publish.js';

const BLOCKED = 'This plan is blocked.';
const EMPTY_STATE =
  'This plan creates stateful resources from an empty state. That is right for a first apply, but it is also how a lost state or the wrong workspace looks.';
const MOCKED =
  'This plan was made from a dependency’s `mock_outputs`, and would apply those made-up values. Apply the dependency first, and plan again.';

/** Flags after `--` are Terraform's. A word that is no flag could be another plan. */
function splitArguments(args: string[]): { name: string; flags: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const own = args.slice(0, end).find((arg) => arg.startsWith('-'));
  if (own !== undefined)
    throw usageError(
      `apply takes no ${own.replace(/=.*/, '')}: it uses the repository’s policy, and only a person at a terminal can overrule that. Put Terraform’s flags after \`--\`.`,
    );
  const { positionals } = parseArguments(args.slice(0, end), {}, { name: 'PLANFILE', least: 1, most: 1 });
  const flags = args.slice(end + 1);
  const word = flags.find((flag) => !/^--?\w/.test(flag));
  if (word !== undefined)
    throw usageError(`${word} is not a flag. After \`--\`, write each flag as -NAME or -NAME=VALUE.`);
  return { name: positionals[0] ?? '', flags };
}

/** A script or an agent must find no code here to approve itself with. */
const withoutApprovals = (report: Report): Report => ({
  ...report,
  plans: report.plans.map((plan) => ({ ...plan, approvalCode: undefined, uncompared: undefined })),
  findings: report.findings.map((finding) => ({ ...finding, approval: undefined })),
});

/** `doubts` are the reasons to ask a person. */
async function judge(name: string, json: Buffer, workspace: Workspace): Promise<{ report: Report; doubts: string[] }> {
  const policy = enforcing(await loadPolicy(workspace, undefined));
  const gate = new Gate({ policy, failOn: 'error', values: 'show', today: today() });
  const seen = { isStateEmpty: false, hasMocks: false };
  const open = (): PlanFile => ({ bytes: inMemory(json), close: () => undefined });
  await eachPlan(workspace, [name], { open }, (plan, source) => {
    seen.isStateEmpty = stateSize(plan) === 0;
    seen.hasMocks = (source.mocks?.length ?? 0) > 0;
    // The apply would use the mocks, so they are judged as real values.
    gate.add(plan, { ...source, mocks: undefined });
  });
  const report = withoutApprovals(gate.finish());
  const createsStateful = report.plans.some(({ changes }) =>
    changes.some(({ action, holds }) => action === 'create' && holds !== undefined && holds !== 'logs'),
  );
  const doubts = [
    ...(report.verdict === 'pass' ? [] : [BLOCKED]),
    ...(seen.isStateEmpty && createsStateful ? [EMPTY_STATE] : []),
    ...(seen.hasMocks ? [MOCKED] : []),
  ];
  return { report, doubts };
}

function adviceWithoutTerminal(doubts: string[]): string {
  // A person would not want the mocks either, so the caller is first told how to get real values.
  if (doubts.every((doubt) => doubt === MOCKED))
    return `${MOCKED} If you cannot, stop and ask a person. Do not apply this plan in another way.`;
  const opening = doubts.includes(BLOCKED) ? '' : 'The rules pass, but a person has to confirm this. ';
  return `${opening}${doubts.join(' ')} Do not apply it in another way. Stop, and ask a person to read the review and to run this command at a terminal.`;
}

/** Ctrl-C and the end of the input are a no. */
function isConfirmed({ shown, address }: Name, workspace: Workspace): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((done) => {
    terminal.on('close', () => done(false));
    terminal.on('SIGINT', () => terminal.close());
    const subject = shown === address ? address : `${address}, whose name is ${shown}`;
    print(workspace, [
      `Most at risk: ${subject}`,
      `To apply it all the same, type ${shown} and press Enter. Anything else stops.`,
    ]);
    terminal.question('> ', (answer) => {
      done([shown, address].includes(answer.trim()));
      terminal.close();
    });
  });
}

export const apply: Command = async (args, workspace) => {
  const { name, flags } = splitArguments(args);
  const { streams } = workspace.host;
  const saved = new SavedPlan(workspace, name);
  const { json, program } = await saved.show();
  const { report, doubts } = await judge(name, json, workspace);
  streams.write('stdout', renderText(report, wantsColour(workspace.host)));
  if (doubts.length === 0) return saved.apply(program, flags);

  const refuse = (advice: string): number => {
    streams.write('stderr', `\nNothing was applied. ${advice}\n`);
    return EXIT.blocked;
  };
  if (report.findings.some(({ rule }) => RESERVED_RULES.has(rule)))
    return refuse('The gate cannot trust this plan. Mend the cause, and plan again.');
  if (!streams.isTerminal('stdin') || !streams.isTerminal('stdout')) return refuse(adviceWithoutTerminal(doubts));
  // The summary has scrolled away by now.
  streams.write('stdout', `\n${[...summaryLines(report, wantsColour(workspace.host)), ...doubts].join('\n')}\n`);
  return (await isConfirmed(mostAtRisk(report), workspace))
    ? saved.apply(program, flags)
    : refuse('The name was not typed.');
};
