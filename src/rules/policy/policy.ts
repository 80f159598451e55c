import * as z from 'zod/mini';
import { append } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { hasKey, isObject, listOf, member, objectOf, stringOf, type Json, type JsonObject } from '../../base/json.js';
import { loadPatternEngine } from '../../base/pattern-engine.js';
import { backticked, series, suggest } from '../../base/words.js';
import type { Catalog } from '../../impact/catalog/catalog.js';
import { expressionIn, parseTemplate, type Expression } from '../../language/cel/expression.js';
import { loadCel } from '../../language/cel/library.js';
import type { RootSettings } from '../../terraform/roots/roots.js';
import { CHECKS } from '../checks/registry.js';
import type { Check } from '../engine/check.js';
import type { RuleSelectors } from '../engine/selector.js';
import { isDeclared, type Subject } from '../engine/subjects.js';
import { collectCatalog } from './catalog.js';
import { locatedProblems, validate, type Complain, type Document, type Problem } from './document.js';
import { headerKeys, packDocument, PACKS, readDocument, withExtendedFiles, type Readers } from './extends.js';
import { collectRoots, rootsSchema } from './roots.js';
import { commonKeys, RESERVED_RULES, ruleSchema, type Rule } from './rule.js';
import { waiverSchema, type Waiver } from './waiver.js';
import { warningsOn, warningsOnWaiver, type Warning } from './warnings.js';

export interface Policy {
  name: string;
  /** The rules that are on. */
  rules: Rule[];
  /** The ids of those that are off. */
  off: string[];
  waivers: Waiver[];
  catalog: Catalog;
  roots: RootSettings;
  /** Each file of another repository, with the commit that it was read at. */
  remotes: string[];
  warnings: Warning[];
  /** What every file says, comments and layout aside. */
  content: Json[];
}

export const DEFAULT_PACK = 'recommended';
export const DEFAULT_POLICY_FILES = ['.github/plan-gate.yml', '.github/plan-gate.yaml', '.github/plan-gate.json'];

const fileSchema = z.strictObject({
  ...headerKeys,
  catalog: z.nullish(z.record(z.string(), z.unknown())),
  roots: z.nullish(rootsSchema),
  rules: z.nullish(z.record(z.string(), z.unknown())),
  waivers: z.nullish(z.array(z.unknown())),
});

/** One document's part of a rule. */
interface Piece {
  document: Document;
  body: JsonObject;
}

function collectPieces(documents: Document[], complain: Complain): Map<string, Piece[]> {
  const rules = new Map<string, Piece[]>();
  for (const document of documents) {
    for (const [id, body] of Object.entries(objectOf(member(document.data, 'rules')))) {
      const refuse = (text: string): void => complain(document, { path: ['rules', id], text });
      const inherited = rules.get(id)?.[0]?.body.check;
      if (RESERVED_RULES.has(id)) refuse('is reserved: it is always on, and cannot be changed. Remove it.');
      else if (!isObject(body)) refuse('must be a mapping, such as `{ check: protect }` or `{ severity: off }`.');
      else if (body.check !== undefined && body.check !== inherited) rules.set(id, [{ document, body }]);
      else if (inherited !== undefined) append(rules, id, { document, body });
      else
        refuse(
          `has no \`check\`, and no inherited rule has this id. ${rules.size > 0 ? suggest(id, [...rules.keys()]) : 'Add one.'}`,
        );
    }
  }
  return rules;
}

const raises = ({ document, body }: Piece, at: number): boolean =>
  !PACKS.includes(document.name) && (at === 0 || body.severity === 'error' || body['on-unknown'] === 'error');

/** Later keys replace earlier ones, but `except` adds. */
function merge(pieces: Piece[]): JsonObject {
  const merged = pieces.reduce<JsonObject>((keys, { body }) => ({ ...keys, ...body }), {});
  // Someone who lowers a pack's rule to a warning does not expect a doubt to block.
  const setsOnUnknown = pieces.findLast(({ body }) => body['on-unknown'] !== undefined);
  const isFromPack = setsOnUnknown !== undefined && PACKS.includes(setsOnUnknown.document.name);
  if (isFromPack && merged.severity === 'warning' && merged['on-unknown'] === 'error') merged['on-unknown'] = 'warning';
  const excepts = pieces.flatMap(({ body }) => (body.except === undefined ? [] : [body.except]));
  // The last piece's selectors go first, so that a problem's position in the list is its position in that file.
  return excepts.length > 1 ? { ...merged, except: excepts.reverse().flat() } : merged;
}

/** What makes no sense together. */
function misfits(check: Check, subject: Subject, rule: RuleSelectors): Problem[] {
  const allowed = check.subjects ?? ['resource'];
  if (!allowed.includes(subject))
    return [
      { path: ['subject'], text: `does not go with this check, which takes ${series(allowed.map(backticked), 'or')}.` },
    ];
  // With its default subject a check takes any selector, since stored policies rely on that.
  if (subject === allowed[0]) return [];
  const useless = [
    'class',
    ...(subject === 'data' ? [] : ['tags']),
    ...(isDeclared(subject) && subject !== 'provisioner' ? ['action'] : []),
  ];
  return (['match', 'except'] as const).flatMap((key) =>
    useless
      .filter((field) => rule[key]?.some((selector) => field in selector))
      .map((field) => ({ path: [key], text: `has \`${field}\`, which the subject \`${subject}\` does not have.` })),
  );
}

function unsetParams({ uses }: Expression, params: Rule['params']): Problem[] {
  return uses.params
    .filter((name) => !Object.hasOwn(params, name))
    .map((name) => ({
      path: ['require'],
      text: `reads \`params.${name}\`, which is not set. ${suggest(name, Object.keys(params))}`,
    }));
}

async function parseRule(
  id: string,
  pieces: Piece[],
  { waivers, params, catalog }: Pick<Rule, 'waivers' | 'params' | 'catalog'>,
  complain: Complain,
): Promise<Rule | undefined> {
  const written = merge(pieces);
  const checkName = stringOf(written.check) ?? '';
  const check = CHECKS.get(checkName);
  await check?.prepare?.();
  const { value, problems } = validate(check ? ruleSchema(check) : z.object(commonKeys), written);
  if (check?.needsOneOf?.every((key) => written[key] === undefined)) {
    problems.push({ path: [], text: `needs ${series(check.needsOneOf.map(backticked), 'or')}.` });
  }
  if (check?.unapprovable !== undefined && value?.approval)
    problems.push({ path: ['approval'], text: `does not go with this check: ${check.unapprovable}. Use a waiver.` });
  const subject = value?.subject ?? check?.subjects?.[0] ?? 'resource';
  if (check && value) problems.push(...misfits(check, subject, value));
  const expression = value && expressionIn(value);
  if (expression) problems.push(...unsetParams(expression, params));
  for (const { path, text } of problems) {
    const piece = pieces.findLast(({ body }) => Object.hasOwn(body, path[0] ?? 'check')) ?? pieces[0];
    if (piece) complain(piece.document, { path: ['rules', id, ...path], text });
  }
  if (!check || !value || value.severity === 'off') return undefined;
  const { severity = 'error', scope = 'changed', match, except, approval } = value;
  if (`${value.message} ${value.fix}`.includes('{{')) await loadCel();
  const [message, fix] = [value.message, value.fix].map((words) =>
    words === undefined ? words : parseTemplate(words),
  );
  return {
    id,
    checkName,
    check,
    options: value,
    subject,
    severity,
    scope,
    match,
    except,
    approval,
    message,
    fix,
    params,
    catalog,
    written,
    isRaised: pieces.some(raises),
    description: value.description ?? `Finds ${check.finds}.`,
    onUnknown: value['on-unknown'] ?? (check.strict?.(value) ? severity : 'warning'),
    waivers: waivers.filter(({ rule }) => rule === id),
  };
}

function collectWaivers(documents: Document[], ids: string[], complain: Complain): Waiver[] {
  return documents.flatMap((document) =>
    listOf(member(document.data, 'waivers')).flatMap((written, index) => {
      const { value, problems } = validate(waiverSchema, written);
      const rule = stringOf(member(written, 'rule'));
      if (rule !== undefined && !ids.includes(rule)) {
        const text = RESERVED_RULES.has(rule)
          ? 'names a rule that cannot be waived.'
          : `names no rule. ${suggest(rule, ids)}`;
        problems.push({ path: ['rule'], text });
      }
      for (const { path, text } of problems) complain(document, { path: ['waivers', index, ...path], text });
      return value ? { ...value, where: `${document.name}:${document.lineOf?.(['waivers', index]) ?? 1}` } : [];
    }),
  );
}

/** Throws one GateError with every problem in the policy and in what it extends. */
async function buildPolicy(root: Document, read: Readers): Promise<Policy> {
  const problems = new Map<Document, Problem[]>();
  const complain: Complain = (document, problem) => append(problems, document, problem);
  const documents = await withExtendedFiles(root, read, complain);
  const content = documents.map(({ data }): Json => data);
  if (hasKey(content, 'matches')) await loadPatternEngine();
  for (const document of documents)
    for (const problem of validate(fileSchema, document.data ?? {}).problems) complain(document, problem);
  const pieces = collectPieces(documents, complain);
  const waivers = collectWaivers(documents, [...pieces.keys()], complain);
  const params = documents.reduce<JsonObject>((all, { data }) => ({ ...all, ...objectOf(member(data, 'params')) }), {});
  const catalog = collectCatalog(documents, complain);
  const warnings: Warning[] = [];
  const rules: Rule[] = [];
  const off: string[] = [];
  for (const [id, each] of pieces) {
    const rule = await parseRule(id, each, { waivers, params, catalog }, complain);
    if (rule) rules.push(rule);
    else off.push(id);
    const own = each.findLast(({ document }) => !PACKS.includes(document.name))?.document;
    const where = own && `${own.name}:${own.lineOf?.(['rules', id]) ?? 1}: in the rule ${backticked(id)},`;
    if (rule && where)
      warnings.push(...warningsOn(rule).map((warning) => ({ ...warning, text: `${where} ${warning.text}` })));
  }
  if (problems.size > 0)
    throw new GateError([...problems].flatMap(([document, own]) => locatedProblems(document, own)));
  if (rules.length === 0) {
    throw new GateError(
      `${root.name}: no rule is on, so nothing would be checked. Add a rule, or \`extends: [recommended]\`.`,
    );
  }
  for (const waiver of waivers) {
    const found = warningsOnWaiver(
      waiver,
      rules.find(({ id }) => id === waiver.rule),
    );
    warnings.push(
      ...found.map((warning) => ({
        ...warning,
        text: `${waiver.where}: in the waiver of ${backticked(waiver.rule)}, ${warning.text}`,
      })),
    );
  }
  const remotes = documents.flatMap(({ name, commit }) => (commit === undefined ? [] : `${name} (${commit})`));
  return { name: root.name, rules, off, waivers, catalog, roots: collectRoots(documents), remotes, warnings, content };
}

export function packPolicy(pack: string): Promise<Policy> {
  const none = (): Promise<never> => Promise.reject(new Error('a pack extends only packs'));
  return buildPolicy(packDocument(pack), { file: none, remote: none });
}

/** The policy in the first of `paths` that exists. */
export async function findPolicy(paths: string[], read: Readers): Promise<Policy | undefined> {
  for (const path of paths) {
    const bytes = await read.file(path);
    if (bytes) return buildPolicy(readDocument(bytes, path), read);
  }
  return undefined;
}
