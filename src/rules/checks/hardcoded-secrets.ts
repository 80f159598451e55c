import { isObject, member, type Json } from '../../base/json.js';
import { isProviderCredential } from '../../impact/catalog/secret-names.js';
import { withoutKeys } from '../../terraform/plan/address.js';
import { blockAddress, type Change } from '../../terraform/plan/change.js';
import { eachExpression } from '../../terraform/plan/configuration/expression.js';
import { code, listing, say } from '../../terraform/plan/values/message.js';
import { formatPath, type Step } from '../../terraform/plan/values/path.js';
import { Value } from '../../terraform/plan/values/value.js';
import type { Source } from '../../terraform/source/source.js';
import { defineCheck, failed, passed, type Context, type Outcome } from '../engine/check.js';
import { selects, selectsBlock, viewOf } from '../engine/selector.js';

/** Stand-ins, as for local emulators, open nothing. */
const isPlaceholder = (text: string): boolean =>
  /^(|test(ing)?|(mock|fake|dummy|placeholder)([_-][a-z_-]*|(access|secret)?key)?|mock[_-].*|disabled|none|unused|not[_ -]?(used|set|needed)|localstack|x+)$/i.test(
    text,
  );

/** It is replaced by hand once the resource exists. */
const saysSetLater = (text: string): boolean =>
  /(^|[^a-z])(set|change|changeme|replace|replaceme|update|fill|todo|tbd|initial|temp|temporary|manual|manually|managed|ignored?|pending|empty|unset|default|example)($|[^a-z\d])/i.test(
    text,
  ) || text.trim().length < 4;

const isCiphertext = (path: readonly Step[], { string = '' }: Value): boolean =>
  /(^|_)(encrypted|sealed|ciphertext)(_|$)/.test(String(path.at(-1))) ||
  /^(ENC\[|vault:v\d+:|-----BEGIN (PGP MESSAGE|AGE ENCRYPTED FILE))/.test(string);

const holdsText = (value: Value): boolean =>
  value.string === undefined ? value.children().some(holdsText) : !isPlaceholder(value.string);

function checkLiterals(
  address: string,
  expressions: Json | undefined,
  isSecret: (path: readonly Step[], literal: Value) => boolean,
): Outcome {
  const paths: string[] = [];
  eachExpression(expressions, ({ constant_value: constant, references }, path) => {
    if (constant === undefined || references !== undefined || (typeof constant !== 'string' && !isObject(constant)))
      return;
    const literal = new Value(constant);
    if (isSecret(path, literal) && holdsText(literal)) paths.push(formatPath(path));
  });
  if (paths.length === 0) return { ...passed('No secret is written out in it.'), address };
  const message = say`${listing(paths.map(code))} ${paths.length > 1 ? 'are secrets' : 'is a secret'} written out in the configuration.`;
  return {
    ...failed(message, 'Rotate it, as it is in git history, and pass it in from a secret store or the environment.'),
    address,
  };
}

/** A literal may only be what the resource starts with. It takes two signs to say so. */
function isStandIn({ string: text }: Value, path: readonly Step[], change: Change, source: Source): boolean {
  if (text === undefined) return false;
  const { ignored = [] } = source.modules.get(withoutKeys(change.module))?.blocks.get(change.local) ?? {};
  const isIgnored = ignored.includes('all') || ignored.includes(String(path[0]));
  const present = change.before.at(path).string;
  const holdsAnother = present !== undefined && present !== text;
  return [isIgnored, holdsAnother, saysSetLater(text)].filter(Boolean).length >= 2;
}

function inResources(context: Context): Outcome[] {
  const { plan } = context;
  const { configuration } = plan;
  const seen = new Set<Json>();
  return plan.resources.flatMap((change) => {
    const block = change.remains && change.hasSensitive ? configuration.blockOf(change) : undefined;
    if (!block || seen.has(block) || selects(context, viewOf(change), plan) !== 'yes') return [];
    seen.add(block);
    // Blocks of a set are reordered in the plan, and one secret marks the whole set: the mark must be on the attribute.
    const isSecret = (path: readonly Step[], literal: Value): boolean => {
      const value = change.after.withOwnMarks().at(path);
      if (!value.sensitive || value.parent?.sensitive || isCiphertext(path, literal)) return false;
      return !isStandIn(literal, path, change, context.source);
    };
    return checkLiterals(blockAddress(change), block.expressions, isSecret);
  });
}

function inModuleCalls(context: Context): Outcome[] {
  const calls = [...context.plan.configuration.modules.values()].filter(({ parent }) => parent?.isLocal);
  return calls
    .filter(({ address }) => selectsBlock(context, context.plan, address))
    .map(({ address, call, variables }) =>
      checkLiterals(address, call.expressions, ([name = '']) => member(member(variables, name), 'sensitive') === true),
    );
}

function inProviders(context: Context): Outcome[] {
  return [...context.plan.configuration.providers.values()].flatMap(({ label, name, source, expressions }) => {
    const address = `provider.${label}`;
    if (!selectsBlock(context, context.plan, address, source ?? name)) return [];
    return checkLiterals(address, expressions, (path, literal) =>
      isProviderCredential(String(path.at(-1)), literal.string ?? ''),
    );
  });
}

export const hardcodedSecrets = defineCheck({
  finds: 'a literal in the configuration for a sensitive attribute, a sensitive module input or a provider credential',
  options: () => ({}),
  reports: 'blocks',
  run: (_, context) => [...inResources(context), ...inModuleCalls(context), ...inProviders(context)],
});
