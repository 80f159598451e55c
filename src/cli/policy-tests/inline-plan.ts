/** Turns the few lines of a policy test into the JSON that Terraform would write. */
import * as z from 'zod/mini';
import { isObject, member, objectOf, type Json, type JsonObject } from '../../base/json.js';
import { attributePath, convert, dictionary, oneOrMore, text } from '../../language/schema.js';
import { formatAddress, localAddress, parseAddress, type ResourceAddress } from '../../terraform/plan/address.js';
import { firstElements, type PathPattern, type Step } from '../../terraform/plan/values/path.js';

export const mapping = z.custom<JsonObject>(isObject, 'must be a mapping.');

const address = convert(
  text,
  (written, refuse) => parseAddress(written) ?? refuse('is not a resource’s address, such as `aws_s3_bucket.logs`.'),
);
const paths = z.optional(oneOrMore(attributePath));

export const inlineChange = z.lazy(() =>
  z.strictObject({
    address,
    action: z._default(z.enum(['create', 'update', 'replace', 'delete', 'forget', 'no-op']), 'create'),
    count: z.optional(z.int().check(z.minimum(1), z.maximum(10_000))),
    before: z.optional(mapping),
    after: z.optional(mapping),
    unknown: paths,
    sensitive: paths,
    'replace-paths': paths,
    'moved-from': z.optional(address),
    importing: z.optional(z.boolean()),
    references: z.optional(dictionary(oneOrMore(text))),
    literals: z.optional(oneOrMore(text)),
    'create-first': z.optional(z.boolean()),
    'module-source': z.optional(text),
    provisioners: z.optional(z.array(z.strictObject({ type: text, arguments: z.optional(mapping) }))),
  }),
);

type InlineChange = z.output<typeof inlineChange>;

function withValue(target: Json | undefined, [step, ...rest]: Step[], value: Json | undefined): Json | undefined {
  if (step === undefined) return value;
  const inner = withValue(member(target, step), rest, value);
  if (typeof step === 'string') return { ...objectOf(target), [step]: inner };
  const list = Array.isArray(target) ? target : [];
  return Array.from({ length: Math.max(list.length, step + 1) }, (_, at) => (at === step ? inner : list[at]) ?? null);
}

const withEach = (
  target: Json | undefined,
  list: PathPattern[] | undefined,
  value: Json | undefined,
): Json | undefined => (list ?? []).reduce((result, path) => withValue(result, firstElements(path), value), target);

function actionsOf({ action, address, 'create-first': createFirst }: InlineChange): string[] {
  if (action === 'replace') return createFirst ? ['create', 'delete'] : ['delete', 'create'];
  return [address.mode === 'data' && action === 'create' ? 'read' : action];
}

function entriesOf(inline: InlineChange): JsonObject[] {
  const { action, count, unknown, sensitive } = inline;
  const remains = action !== 'delete' && action !== 'forget';
  // `after` lists only what changes.
  const after = { ...inline.before, ...inline.after };
  const before = action === 'no-op' ? after : (inline.before ?? {});
  const change = {
    actions: actionsOf(inline),
    before: action === 'create' ? null : before,
    after: remains ? withEach(after, unknown, undefined) : null,
    after_unknown: withEach({}, unknown, true),
    before_sensitive: withEach({}, sensitive, true),
    after_sensitive: withEach({}, sensitive, true),
    replace_paths: inline['replace-paths']?.map(firstElements),
    importing: inline.importing ? {} : undefined,
  };
  const keys = count === undefined ? [inline.address.key] : Array.from({ length: count }, (_, index) => index);
  const previous = inline['moved-from'] && formatAddress(inline['moved-from']);
  return keys.map((key) => ({
    address: formatAddress({ ...inline.address, key }),
    mode: inline.address.mode,
    previous_address: previous,
    change,
  }));
}

interface ModuleBody extends JsonObject {
  resources: JsonObject[];
  module_calls: Record<string, { source: string; module: ModuleBody }>;
}

const emptyModule = (): ModuleBody => ({
  resources: [],
  module_calls: Object.create(null) as ModuleBody['module_calls'],
});

function addBlock(
  root: ModuleBody,
  { address: { module, mode, type, name }, references, literals = [], before, after, ...inline }: InlineChange,
): void {
  const enter = (parent: ModuleBody, call: ResourceAddress['module'][number]): ModuleBody =>
    (parent.module_calls[call.name] ??= {
      source: (call === module.at(-1) ? inline['module-source'] : undefined) ?? `./${call.name}`,
      module: emptyModule(),
    }).module;
  const expressions: [string, Json][] = [
    ...[...(references ?? [])].map(([key, targets]): [string, Json] => [key, { references: targets }]),
    ...literals.map((key): [string, Json] => [key, { constant_value: member({ ...before, ...after }, key) }]),
  ];
  const block = {
    address: localAddress(mode, type, name),
    provider_config_key: type.replace(/_.*/, ''),
    expressions: Object.fromEntries(expressions),
    provisioners: inline.provisioners?.map((each) => ({
      type: each.type,
      expressions: Object.fromEntries(
        Object.entries(each.arguments ?? {}).map(([key, value]) => [key, { constant_value: value }]),
      ),
    })),
  };
  module.reduce(enter, root).resources.push(block);
}

function overlay(base: Json | undefined, over: Json | undefined): Json | undefined {
  if (!isObject(base) || !isObject(over)) return over === undefined ? base : over;
  return Object.fromEntries(
    Object.keys({ ...base, ...over }).map((key) => [key, overlay(member(base, key), member(over, key))]),
  );
}

/** `extra` holds members of the plan's JSON, which are laid over what the changes give. */
export function inlinePlan(changes: InlineChange[], drift: InlineChange[], extra: JsonObject | undefined): JsonObject {
  const root = emptyModule();
  for (const change of changes) addBlock(root, change);
  const plan = {
    format_version: '1.2',
    resource_changes: changes.flatMap(entriesOf),
    resource_drift: drift.flatMap(entriesOf),
    configuration: { root_module: root },
  };
  // The round trip drops undefined members, as Terraform leaves unknown ones out.
  return JSON.parse(JSON.stringify(overlay(plan, extra))) as JsonObject;
}
