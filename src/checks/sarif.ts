import * as z from 'zod/mini';
import { groupBy } from '../base/collections.js';
import { defineCheck, failed, passed, unknown, type Context, type Outcome, type Verdict } from '../judging/check.js';
import { judgeEach } from '../judging/resources.js';
import { isTool } from '../judging/scans.js';
import { oneOrMore, text } from '../language/schema.js';
import { reachesBlock } from '../judging/selector.js';
import { matchesAny } from '../language/wildcard.js';
import { withoutKeys } from '../plan/address.js';
import { blockAddress, type Change } from '../plan/change.js';
import { code, say } from '../plan/message.js';
import { Value } from '../plan/value.js';
import { LEVELS, type ScanResult } from '../tools/sarif.js';

function verdictOf(tool: string, { id, message, helpUrl }: ScanResult): Verdict {
  const words = { bare: new Value(message.replace(/\.$/, '')), from: [] };
  return failed(
    say`${code(tool)} reports ${code(id)}: ${words}.`,
    helpUrl === undefined ? 'Mend what the scanner reports.' : say`See ${code(helpUrl)}.`,
  );
}

/** A result on a block that this plan does not change is left for the pull request that does. */
function onBlock(address: string, verdict: Verdict, instances: Map<string, Change[]>, context: Context): Outcome[] {
  const { plan, scope } = context;
  const own = instances.get(address);
  if (own)
    return judgeEach(
      context,
      () => verdict,
      own.filter((change) => change.remains && (scope === 'all' || change.changed)),
    );
  const inside = plan.changes.filter((change) => `${withoutKeys(change.module)}.`.startsWith(`${address}.`));
  const output = address.startsWith('output.') ? plan.outputs.get(address.slice('output.'.length)) : undefined;
  const changes = inside.length > 0 || (output !== undefined && output.action.kind !== 'no-op');
  return (scope === 'all' || changes) && reachesBlock(context, plan, address)
    ? [{ ...verdict, address, covers: inside }]
    : [];
}

export const sarif = defineCheck({
  finds: 'the results of another scanner, in the files given as `sarif`',
  options: () => ({ tool: z.optional(text), level: z.optional(z.enum(LEVELS)), ignore: z.optional(oneOrMore(text)) }),
  reports: 'both',
  run({ tool, level = 'warning', ignore = [] }, context) {
    const { scans, ties, untied, isLast } = context.scanned;
    const own = scans.filter((scan) => isTool(tool, scan));
    if (own.length === 0) {
      const message = say`There are no results${tool === undefined ? '' : say` of ${code(tool)}`} to check.`;
      return isLast ? [unknown(message, 'Run the scanner first, and pass its SARIF file as `sarif` (`--sarif`).')] : [];
    }
    const instances = groupBy(context.plan.resources, blockAddress);
    const counts = (result: ScanResult): boolean =>
      LEVELS.indexOf(result.level) >= LEVELS.indexOf(level) && !matchesAny(ignore, result.id);
    const outcomes = own.flatMap((scan) =>
      scan.results.filter(counts).flatMap((result): Outcome[] => {
        const verdict = verdictOf(scan.tool, result);
        const tie = ties.get(result);
        const { id, message, file, line = 1 } = result;
        if (tie)
          return tie.blocks
            .flatMap((address) => onBlock(address, verdict, instances, context))
            .map((outcome) => ({ ...outcome, location: tie.location, key: say`${id} ${new Value(message)}` }));
        // Only after the last plan is it sure that no plan has its block.
        return isLast && untied.has(result)
          ? [{ ...verdict, location: file === undefined ? undefined : { file, line }, key: file }]
          : [];
      }),
    );
    return outcomes.length > 0 ? outcomes : [passed('The scanner reports nothing that counts.')];
  },
});
