/** What an `aws_iam_policy_document` will give, from its arguments. */
import { groupBy } from '../../base/collections.js';
import { asKnownText, asText } from '../hcl/evaluation/conversion.js';
import { Mapping, objectFrom, Sequence, unsure, type Data } from '../hcl/evaluation/data.js';
import { decodeJson, toJson } from '../hcl/evaluation/functions/encodings.js';
import { hasOnlyIds, HOLE, Hole, holesIn } from '../hcl/evaluation/holes.js';
import { orHoleIfUnsure } from '../hcl/evaluation/or-hole.js';

export const DOCUMENT_TYPE = 'aws_iam_policy_document';

/** A hole stands for any number of them. */
function itemsOf(data: Data | undefined): Data[] {
  if (data === undefined || data === null) return [];
  return data instanceof Sequence ? data.items : [data];
}

const isSet = (data: Data | undefined): data is Data => data !== undefined && data !== null && data !== '';

/** The data source writes a policy variable with `&`, to keep it from Terraform. */
const textsOf = (data: Data | undefined): Data[] =>
  itemsOf(data).flatMap((item) => {
    if (item === null) return [];
    return item instanceof Hole ? item : asText(item).replaceAll('&{', '${');
  });

/** IAM writes a list of one as the element alone. */
function written(texts: Data[]): Data {
  const distinct = [
    ...new Set(texts.filter((text) => !(text instanceof Hole))),
    ...texts.filter((text) => text instanceof Hole),
  ];
  return distinct.length === 1 ? (distinct[0] ?? null) : new Sequence(distinct);
}

function nameIn(block: Data, key: string): string {
  const name = block instanceof Mapping ? asText(block.get(key)) : unsure();
  return hasOnlyIds(name) ? name : unsure();
}

const textsIn = (blocks: Data[], key: string): Data[] =>
  blocks.flatMap((block) => (block instanceof Mapping ? textsOf(block.get(key)) : HOLE));

function byName(blocks: Data[], key: string, memberFrom: (own: Data[]) => Data): Data {
  const groups = (): [string, Data[]][] => [...groupBy(blocks, (block) => nameIn(block, key))];
  return orHoleIfUnsure(() => new Mapping(new Map(groups().map(([name, own]) => [name, memberFrom(own)]))));
}

function principalsOf(blocks: Data[]): Data {
  const principals = byName(blocks, 'type', (own) => written(textsIn(own, 'identifiers')));
  return principals instanceof Mapping && principals.keys.join() === '*' && principals.get('*') === '*'
    ? '*'
    : principals;
}

const conditionsOf = (blocks: Data[]): Data =>
  byName(blocks, 'test', (ofTest) => byName(ofTest, 'variable', (own) => written(textsIn(own, 'values'))));

const PARTS: [member: string, argument: string, write: (items: Data[]) => Data][] = [
  ['Action', 'actions', (items) => written(textsOf(new Sequence(items)))],
  ['NotAction', 'not_actions', (items) => written(textsOf(new Sequence(items)))],
  ['Resource', 'resources', (items) => written(textsOf(new Sequence(items)))],
  ['NotResource', 'not_resources', (items) => written(textsOf(new Sequence(items)))],
  ['Principal', 'principals', principalsOf],
  ['NotPrincipal', 'not_principals', principalsOf],
  ['Condition', 'condition', conditionsOf],
];

function statementOf(block: Data): Data {
  if (!(block instanceof Mapping)) return HOLE;
  const [sid, effect] = [block.get('sid'), block.get('effect')];
  const members = new Map<string, Data>([['Effect', isSet(effect) ? effect : 'Allow']]);
  if (isSet(sid)) members.set('Sid', sid instanceof Hole ? sid : asText(sid));
  for (const [member, argument, write] of PARTS) {
    const items = itemsOf(block.get(argument));
    if (items.length > 0) members.set(member, write(items));
  }
  return new Mapping(members);
}

function documentsIn(data: Data | undefined): (Mapping | Hole)[] {
  return itemsOf(data)
    .filter(isSet)
    .map((text) => orHoleIfUnsure(() => decodeJson(asText(text), false)))
    .map((document) => (document instanceof Mapping ? document : HOLE));
}

const statementsIn = (document: Mapping | Hole): Data[] =>
  document instanceof Hole ? [HOLE] : itemsOf(document.get('Statement'));

const sidOf = (statement: Data): Data | undefined => (statement instanceof Mapping ? statement.get('Sid') : HOLE);

/** A later statement replaces an earlier one with the same id. One whose id is not known may replace any that has one. */
function merged(earlier: Data[], later: Data[]): Data[] {
  const sids = later.map(sidOf).filter(isSet);
  const isKnownId = (sid: Data): boolean => typeof sid === 'string' && holesIn(sid).length === 0;
  const kept = earlier.flatMap((statement) => {
    const sid = sidOf(statement);
    if (!isSet(sid) || sids.length === 0) return statement;
    if (isKnownId(sid) && sids.includes(sid)) return [];
    return isKnownId(sid) && sids.every(isKnownId) ? statement : HOLE;
  });
  return [...kept, ...later];
}

/** The JSON, which is right in meaning but not in layout. `argument` gives the data source's arguments. */
export function documentFrom(argument: (name: string) => Data | undefined): string {
  const sources = ['source_json', 'source_policy_documents'].flatMap((name) => documentsIn(argument(name)));
  const overrides = ['override_policy_documents', 'override_json'].flatMap((name) => documentsIn(argument(name)));
  const own = itemsOf(argument('statement')).map(statementOf);
  // The provider refuses two sources with the same id.
  const statements = [own, ...overrides.map(statementsIn)].reduce(merged, sources.flatMap(statementsIn));
  const [version, id] = [argument('version'), argument('policy_id')];
  const ids = [...sources.map((each) => (each instanceof Hole ? undefined : each.get('Id'))), id];
  const lastId = [...ids, ...overrides.map((each) => (each instanceof Hole ? undefined : each.get('Id')))].findLast(
    isSet,
  );
  const document = {
    Version: isSet(version) ? asKnownText(version) : '2012-10-17',
    ...(lastId === undefined ? {} : { Id: lastId }),
    ...(statements.length > 0 ? { Statement: new Sequence(statements) } : {}),
  };
  return toJson(objectFrom(document), true);
}
