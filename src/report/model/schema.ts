import * as z from 'zod/mini';
import { isObject } from '../../base/json.js';
import { predictedSchema } from '../../change/contract/predicted.js';
import { diffLineSchema } from '../../change/diff/line.js';
import { CONCERNS } from '../../impact/catalog/access-format.js';
import { CLASSES } from '../../impact/catalog/format.js';
import { STAKES } from '../../rules/engine/check.js';

/** The report's format. Lazy, since only reading a stored report needs more than its types. */
export const reportSchema = z.lazy(() => {
  const number = z.int().check(z.minimum(0));
  const optionalText = z.optional(z.string());
  const hashes = z.optional(z.array(z.string()));
  const flag = z.optional(z.literal(true));

  const location = z.object({ file: z.string(), line: z.int().check(z.minimum(1)) });

  /** An element of a partly unknown list: the paths in it that were unknown, and a hash of the rest. */
  const element = z.object({ unknown: z.array(z.string()), hash: z.string() });
  const plannedValue = z.union([z.string(), z.array(element)]);

  /** By attribute path: a hash of the planned value, `unknown`, or the elements. A zod record would drop `__proto__`. */
  const planned = z.custom<Record<string, z.output<typeof plannedValue>>>(
    (value) => isObject(value) && Object.values(value).every((each) => plannedValue.safeParse(each).success),
  );

  const difference = { diff: z.optional(z.array(diffLineSchema)), diffOmitted: z.optional(number) };
  const action = z.enum(['create', 'update', 'replace', 'delete', 'forget', 'no-op', 'read', 'open', 'unrecognised']);

  const change = z.object({
    address: z.string(),
    action,
    previousAddress: optionalText,
    importing: flag,
    deposed: optionalText,
    createFirst: flag,
    forgetsOld: flag,
    /** Its class, if it is stateful. */
    holds: z.optional(z.enum(CLASSES)),
    reason: optionalText,
    /** The setting that keeps the real object although Terraform deletes the resource. */
    leftInPlace: optionalText,
    /** The edit that a cascade goes back to, on each replacement in it. */
    cause: z.optional(
      z.object({
        address: z.string(),
        attributes: z.array(z.string()),
        words: z.string(),
        location: z.optional(location),
      }),
    ),
    /** The name and id of the object that is there now. */
    object: optionalText,
    renamedTo: optionalText,
    /** The block that would keep it, and what else that takes. */
    moved: z.optional(z.object({ from: z.string(), to: z.string(), needs: optionalText })),
    dependents: z.optional(number),
    /** Source that was not read may hold more. */
    mayHaveMoreDependents: flag,
    /** For a new resource, the existing blocks that it refers to. */
    dependsOn: z.optional(z.array(z.string())),
    /** The other states that read this output, or one that this resource feeds. */
    readers: z.optional(z.array(z.object({ state: z.string(), output: z.string(), location }))),
    /** The nearest dependents. `parent` is a position in this list, or -1 for the resource itself. */
    blastRadius: z.optional(z.array(z.object({ address: z.string(), instances: number, parent: z.int() }))),
    location: z.optional(location),
    ...difference,
    identity: optionalText,
    planned: z.optional(planned),
    /** A hash of each thing that the catalog says it loses. */
    lost: hashes,
    /** For a data source that is read at apply: what a plan that has already read it must show. */
    onceRead: z.optional(planned),
    /** What its unknown attributes are predicted to be, as hashes. */
    predicted: z.optional(predictedSchema),
    /** For a policy document that is read at apply: the diff of another change shows what it will give. */
    isShownElsewhere: flag,
  });

  const access = z.object({
    /** The edited resource. */
    address: z.string(),
    kind: z.enum(['gain', 'loss', 'unknown']),
    words: z.string(),
    /** A request that is newly allowed. */
    example: optionalText,
    finds: z.optional(z.array(z.enum(CONCERNS))),
    /** The higher, the graver. */
    gravity: number,
    location: z.optional(location),
  });

  const counts = z.object({
    create: number,
    update: number,
    replace: number,
    delete: number,
    forget: number,
    import: number,
    move: number,
    drift: number,
  });

  const plan = z.object({
    name: z.string(),
    digest: z.string(),
    approvalCode: optionalText,
    /** It has hashes of what is lost and of what is read at apply. The reports of earlier releases do not. */
    coversLosses: flag,
    /** If hidden values were compared: what tells the key from others. */
    keyed: optionalText,
    /** How many hidden values the approval code does not cover, for want of a key. */
    uncompared: z.optional(number),
    counts,
    changes: z.array(change),
    outputs: z.array(change),
    invocations: z.array(change),
    drift: z.array(change),
    /** The data sources that are read only at apply. */
    reads: z.optional(z.array(change)),
    /** Gains first, and the gravest of them at the top. Then what is taken away, and then what is not known. */
    access: z.optional(z.array(access)),
    /** The blocks that change, and their nearest dependents. An edge leads to a dependent, by positions in `nodes`. */
    graph: z.optional(
      z.object({
        nodes: z.array(z.object({ address: z.string(), instances: number, action })),
        edges: z.array(z.object({ from: number, to: number })),
        omitted: number,
      }),
    ),
    /** A file that stands for the plan where a finding has no location. */
    file: z.string(),
    /** The root that it is a plan of, from the repository's top. */
    root: optionalText,
    /** It stands for a root that the change deletes, and nothing was planned. */
    rootDeleted: flag,
  });

  const approvers = z.object({
    from: z.array(z.string()),
    count: z.int().check(z.minimum(1)),
    allowAuthor: z.boolean(),
  });
  const open = z.enum(['failed', 'unknown']);

  const finding = z.object({
    rule: z.string(),
    plan: z.string(),
    address: z.nullable(z.string()),
    severity: z.enum(['error', 'warning']),
    status: z.enum(['failed', 'unknown', 'waived', 'approved']),
    message: z.string(),
    fix: z.string(),
    stake: z.optional(z.enum(STAKES)),
    fingerprint: z.string(),
    /** What stood in its place in earlier releases, where that differs, so that their codes still fit. */
    formerFingerprints: hashes,
    /** The same for the release that bound codes to losses, but not yet to predictions. */
    unpredictedFingerprint: optionalText,
    /** A hash of each thing that the rule found to be lost. */
    lost: hashes,
    location: z.optional(location),
    /** The other pull requests that it is about. */
    pullRequests: z.optional(z.array(number)),
    waiver: z.optional(z.object({ reason: z.string(), expires: optionalText, expired: flag })),
    /** Every entry of `needs` must be met. `by` is empty where a code was passed to the run itself. */
    approval: z.optional(
      z.object({
        needs: z.array(approvers).check(z.minLength(1)),
        by: z.optional(z.array(z.string())),
        was: z.optional(open),
      }),
    ),
  });

  const unchecked = z.object({
    plan: z.string(),
    address: z.string(),
    reason: z.string(),
    /** What would let the gate check it. */
    fix: z.string(),
    /** The rules that had no answer. */
    rules: z.array(z.string()),
    location: z.optional(location),
  });

  return z.object({
    version: z.literal(1),
    verdict: z.enum(['pass', 'fail']),
    /** Why the gate could not evaluate. */
    error: z.optional(z.array(z.string())),
    failOn: z.enum(['error', 'warning', 'never']),
    values: z.enum(['show', 'hide']),
    /** The commits that were planned, where the action made the report. */
    commits: z.optional(z.array(z.string())),
    /** The pull request that the action made it for, and the comment that shows it. */
    origin: z.optional(
      z.object({
        pullRequest: number,
        /** The branch that the pull request then went into. */
        base: optionalText,
        comment: z.optional(z.object({ key: z.string().check(z.regex(/^[\da-f]{1,64}$/)), title: optionalText })),
      }),
    ),
    /** The action joined it from other reports. */
    merged: flag,
    /** No root is changed, so no plan was needed. */
    noRootChanged: flag,
    /** The pull request was approved before it had these changes. Its `reviewed-plan` findings say which they are. */
    needsNewApproval: flag,
    policies: z.array(z.string()),
    plans: z.array(plan),
    findings: z.array(finding),
    /** The changes for which a rule had no answer, and gave no finding. The reports of earlier releases lack it. */
    unchecked: z._default(z.array(unchecked), () => []),
    rules: z.array(z.object({ id: z.string(), description: z.string(), examined: number })),
    costs: z.array(z.object({ digest: z.string(), currency: z.string(), before: z.number(), after: z.number() })),
    /** Reviews that ask to approve and do not count. */
    refusedApprovals: z.array(z.object({ by: z.string(), reason: z.string() })),
    notes: z.array(z.string()),
  });
});
