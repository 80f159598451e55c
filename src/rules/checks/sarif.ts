import * as z from 'zod/mini';
import { groupBy, once, unique } from '../../base/collections.js';
import { oneOrMore, text } from '../../language/schema.js';
import { matchesAny } from '../../language/wildcard.js';
import { usersOf } from '../../terraform/graph/dependents.js';
import { withoutKeys } from '../../terraform/plan/address.js';
import { blockAddress, type Change } from '../../terraform/plan/change.js';
import { code, say } from '../../terraform/plan/values/message.js';
import { Value } from '../../terraform/plan/values/value.js';
import { defineCheck, failed, passed, unknown, type Context, type Problem } from '../engine/check.js';
import { checkEach, naming } from '../engine/resources.js';
import type { Tie } from '../engine/scan-ties.js';
import { isTool } from '../engine/scans.js';
import { selects, selectsBlock, viewOf } from '../engine/selector.js';
import { LEVELS, type ScanResult } from '../tools/sarif.js';

/** One result, with what this plan makes of it. */
interface Tied {
  result: ScanResult;
  tie: Tie;
  failure: Problem;
}

function failureOf(tool: string, { id, helpUrl }: ScanResult, message: string): Problem {
  const words = { bare: new Value(message.replace(/\.$/, '')), from: [] };
  return failed(
    say`${code(tool)} reports ${code(id)}: ${words}.`,
    helpUrl === undefined ? 'Mend what the scanner reports.' : say`See ${code(helpUrl)}.`,
  );
}

/** Earlier releases gave a finding for each time that a result was repeated. Their approval codes are hashes of those. */
const repeated = (outcomes: Problem[], { times }: ScanResult): Problem[] =>
  outcomes.flatMap((outcome) => Array<Problem>(times).fill(outcome));

/** A scanner names a block, and not an instance. It is about them all only if it was reported once for each. */
function onInstances({ result, failure }: Tied, instances: Change[], key: Problem['key'], context: Context): Problem[] {
  const { scanned, scope } = context;
  const remaining = instances.filter(({ remains }) => remains);
  const inScope = remaining.filter(({ changed }) => changed || scope === 'all');
  const each = checkEach(context, () => failure, inScope).map((outcome) => ({ ...outcome, key }));
  const isAboutAll = result.times >= scanned.instanceCount(result);
  if (isAboutAll || each.length === 0)
    return each.map((outcome) => ({ ...outcome, formerly: repeated([outcome], result) }));

  const elsewhere = scanned.planCount(result) > 1 ? ', or about the same block in another plan' : '';
  const which = remaining.length > 1 ? say`one of these: ${naming(remaining)}` : 'this resource';
  const message = say`${failure.message} It is about ${which}${elsewhere}. The scanner does not say which.`;
  const formerly = repeated(each, result);
  if (remaining.length === 1) return each.map((outcome) => ({ ...outcome, message, formerly }));

  const oneOf = each.flatMap(({ change }) => change ?? []);
  const [block, ...others] = unique(remaining.map(blockAddress));
  const address = others.length === 0 ? block : undefined;
  return [{ ...failure, message, key, address, waivedAs: { kind: 'one-of', changes: oneOf }, covers: oneOf, formerly }];
}

const changesIn = (module: string, { plan }: Context): Change[] =>
  plan.changes.filter((change) => module === '' || `${withoutKeys(change.module)}.`.startsWith(`${module}.`));

/** The changes that use a block that is no resource. */
function changesUsing(address: string, context: Context): Change[] {
  const [, module = '', name = ''] = /^((?:module\.[^.]+\.)*)(.*)$/.exec(`${address}.`) ?? [];
  const isReferredTo = /^(data|ephemeral|local|output|provider|var)\./.test(name);
  if (isReferredTo) return usersOf(context.graph(), address).filter(({ changed }) => changed);
  // What is left is a module call, a resource with no instance, or a block such as `terraform` that is about its whole module.
  const isResource = /^(?!check\.|removed\.)[^.]+\.[^.]+\.$/.test(name);
  return isResource ? [] : changesIn(module.slice(0, -1), context);
}

/** A result on what this plan does not change or use is left for the pull request that does. */
function onBlock({ failure }: Tied, address: string | undefined, users: Change[], context: Context): Problem[] {
  const { plan, scope } = context;
  const output = address?.startsWith('output.') ? plan.outputs.get(address.slice('output.'.length)) : undefined;
  const isUsed = users.length > 0 || (output !== undefined && output.action.kind !== 'no-op');
  const selectsUser = context.match && users.some((change) => selects(context, viewOf(change), plan) !== 'no');
  const isSelected = selectsBlock(context, plan, address) || selectsUser === true;
  return (scope === 'all' || isUsed) && isSelected ? [{ ...failure, address, covers: users }] : [];
}

function outcomesOf(tied: Tied, instancesOf: (block: string) => Change[], context: Context): Problem[] {
  const { result, tie, failure } = tied;
  if (tie.kind === 'plan') {
    const outcome = { ...failure, key: tie.location.file };
    return [{ ...outcome, formerly: repeated([outcome], result) }];
  }
  const key = say`${result.id} ${new Value(context.scanned.messageOf(result))}`;
  const withKey = (outcomes: Problem[]): Problem[] => outcomes.map((outcome) => ({ ...outcome, key }));
  if (tie.kind === 'modules')
    return tie.modules.flatMap((module) =>
      withKey(onBlock(tied, module || undefined, changesIn(module, context), context)),
    );

  const instances = tie.blocks.flatMap(instancesOf);
  if (instances.length > 0) return onInstances(tied, instances, key, context);
  return tie.blocks.flatMap((block) => withKey(onBlock(tied, block, changesUsing(block, context), context)));
}

const AMBIGUOUS = ' Its path fits several folders, so it may be about another root.';

/** A result that fits no plan is reported once, with the last. */
function untied(result: ScanResult, failure: Problem, { scanned, plan }: Context): Problem[] {
  if (scanned.planCount(result) > 0 || !scanned.isLast(plan)) return [];
  const file = result.places?.length === 1 ? result.places[0]?.file : result.file;
  const outcome = {
    ...failure,
    location: file === undefined ? undefined : { file, line: result.line ?? 1 },
    key: file,
  };
  return [{ ...outcome, waivedAs: { kind: 'run' }, formerly: repeated([outcome], result) }];
}

function checkResults(results: [tool: string, ScanResult][], context: Context): Problem[] {
  const { scanned, plan } = context;
  const instances = once(() => groupBy(plan.resources, blockAddress));
  const instancesOf = (block: string): Change[] => instances().get(block) ?? [];
  // A file and its copy in a cache give the same result twice, so the outcomes are kept by what they are about.
  const byIdentity = new Map<string, Problem[]>();

  for (const [tool, result] of results) {
    const failure = failureOf(tool, result, scanned.messageOf(result));
    const ties = scanned.tiesIn(plan, result);
    const fitsSeveral = (result.places?.length ?? 0) > 1 && !plan.isSketch;
    const doubt = fitsSeveral ? AMBIGUOUS : '';
    const placed = (tie: Tie): Problem[] =>
      outcomesOf({ result, tie, failure }, instancesOf, context).map((outcome) => ({
        ...outcome,
        message: say`${outcome.message}${doubt}`,
        location: tie.location,
      }));

    const identity = JSON.stringify([
      tool,
      result.id,
      result.message,
      ties.length > 0 ? ties : [result.file, result.line],
    ]);
    const outcomes =
      byIdentity.get(identity) ?? (ties.length > 0 ? ties.flatMap(placed) : untied(result, failure, context));
    byIdentity.set(identity, outcomes);
    scanned.record(result, outcomes.length > 0);
  }
  return [...byIdentity.values()].flat();
}

export const sarif = defineCheck({
  finds: 'the results of another scanner, in the files given as `sarif`',
  options: () => ({ tool: z.optional(text), level: z.optional(z.enum(LEVELS)), ignore: z.optional(oneOrMore(text)) }),
  reports: 'both',
  run({ tool, level = 'warning', ignore = [] }, context) {
    const own = context.scanned.scans.filter((scan) => isTool(tool, scan));
    if (own.length === 0) {
      const message = say`There are no results${tool === undefined ? '' : say` of ${code(tool)}`} to check.`;
      const fix = 'Run the scanner first, and pass its SARIF file as `sarif` (`--sarif`).';
      return context.scanned.isLast(context.plan) ? [unknown(message, fix)] : [];
    }
    const counts = (result: ScanResult): boolean =>
      LEVELS.indexOf(result.level) >= LEVELS.indexOf(level) && !matchesAny(ignore, result.id);
    const results = own.flatMap((scan) =>
      scan.results.filter(counts).map((result): [string, ScanResult] => [scan.tool, result]),
    );
    const outcomes = checkResults(results, context);
    return outcomes.length > 0 ? outcomes : [passed('The scanner reports nothing that counts.')];
  },
});
