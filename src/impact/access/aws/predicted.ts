/** The policy that an unknown value will be, with a stand-in for each id that is not known yet. */
import type { References } from '../../../terraform/graph/references.js';
import { Budget } from '../../../terraform/hcl/evaluation/budget.js';
import { Sequence, type Data } from '../../../terraform/hcl/evaluation/data.js';
import { hasOnlyIds, HOLE, replaceHoles } from '../../../terraform/hcl/evaluation/holes.js';
import { orHole } from '../../../terraform/hcl/evaluation/or-hole.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { dataOf } from '../../../terraform/predict/planned-data.js';
import { DOCUMENT_TYPE, documentFrom } from '../../../terraform/predict/policy-document.js';
import type { Predictions } from '../../../terraform/predict/predictions.js';
import { documentIn, masked } from '../../../terraform/predict/values.js';
import type { Reading } from '../reader.js';

/** Starts the name of something that the plan makes. No real name has it, so only a wildcard matches it. */
export const OURS = '\ue004';

/** For the types whose service is not their second word. */
const SERVICES: [RegExp, string][] = [
  [/^aws_cloudwatch_log_/, 'logs'],
  [/^aws_cloudwatch_event_/, 'events'],
  [/^aws_sfn_/, 'states'],
  [/^aws_db_/, 'rds'],
  [/^aws_kinesis_firehose_/, 'firehose'],
  [/^aws_efs_/, 'elasticfilesystem'],
];

const ON_EVERY_ACCOUNT = new Map([
  ['partition', 'aws'],
  ['dns_suffix', 'amazonaws.com'],
]);

function standInFor(name: string, predictions: Predictions): string {
  const { change, value } = predictions.behindHole(name) ?? {};
  const plain = (text: string): string => OURS + text.replace(/[*?:/]/g, '_');
  if (!change || !value) return plain(name);
  // What takes the place of an object has that object's access.
  const old = change.before.at(value.path).string;
  const usual = change.type === 'aws_partition' ? ON_EVERY_ACCOUNT.get(String(value.step)) : undefined;
  if (old || usual) return old || (usual ?? '');
  if (!String(value.step).endsWith('arn')) return plain(name);
  const service = SERVICES.find(([pattern]) => pattern.test(change.type))?.[1] ?? change.type.split('_')[1] ?? '';
  const [region, account] = [/^(s3|iam|cloudfront)$/.test(service) ? '' : OURS, service === 's3' ? '' : OURS];
  return `arn:aws:${service}:${region}:${account}:${plain(change.address)}`;
}

/** Leaves only the name of what a stand-in is for. */
export const withoutStandIns = (text: string): string =>
  text.replace(/arn:aws:[\w-]*:\ue004?:\ue004?:(?=\ue004)/g, '').replaceAll(OURS, '');

const MOST_NESTED = 10;

/** The documents that an attribute is set from. Undefined if anything else that changes goes into it. */
function documentsBehind(change: Change, value: Value, references: References): Change[] | undefined {
  const documents = references.targetsOf(change, value.path)?.map((target) => {
    const { changes, attribute = 'json' } = target;
    const [own] = changes.length === 1 ? changes : (target.keyedLike(change.address) ?? []);
    return own?.type === DOCUMENT_TYPE && attribute.endsWith('json') ? own : undefined;
  });
  return documents?.every((document) => document !== undefined) ? documents : undefined;
}

/** Without the source, the plan's references still show which document a policy is, and which go into that. */
function byReferences(change: Change, value: Value, references: References): { data: Data; isSensitive: boolean } {
  const budget = new Budget(500_000);
  let isSensitive = false;
  const textOf = (document: Change, depth: number): Data => {
    isSensitive ||= document.hasSensitive;
    return documentFrom((name) => {
      const list = document.after.get(name);
      if (!name.endsWith('_documents') || !list.hasUnknown || depth >= MOST_NESTED) return dataOf(list, budget);
      const elements = list.kind === 'list' ? list.children() : [list];
      const behind = documentsBehind(document, list, references) ?? [];
      if (behind.length !== elements.filter(({ kind }) => kind === 'unknown').length) return dataOf(list, budget);
      const next = (): Data => {
        const inner = behind.shift();
        return inner ? textOf(inner, depth + 1) : HOLE;
      };
      return new Sequence(elements.map((element) => dataOf(element, budget, next)));
    });
  };
  const [only, ...others] = documentsBehind(change, value, references) ?? [];
  // A function may make anything of the document.
  const isPlain = references
    .functionsIn(change, value.path)
    .every((name) => /^(one|try|element|join|concat|coalesce)$/.test(name));
  const data = only && others.length === 0 && isPlain ? orHole(() => textOf(only, 0)) : HOLE;
  return { data, isSensitive };
}

/** Undefined if the gate cannot tell what it will say. */
export function predictedPolicy(change: Change, value: Value, { predictions, references }: Reading): Value | undefined {
  const predicted = predictions?.at(change, value);
  const isUsable = predicted !== undefined && documentIn(predicted.data) !== undefined;
  const { data, isSensitive } = isUsable ? predicted : byReferences(change, value, references());
  const document = documentIn(data);
  const withStandIns = (text: string): string | undefined =>
    predictions && hasOnlyIds(text) ? replaceHoles(text, ({ name }) => standInFor(name, predictions)) : undefined;
  return document && value.holdingMasked(masked(document, withStandIns), isSensitive);
}
