import { isObject, member, type Json } from '../../base/json.js';
import { isProviderCredential } from '../../impact/catalog/secret-names.js';
import { blockAddress } from '../../terraform/plan/change.js';
import { eachExpression } from '../../terraform/plan/expression.js';
import { code, listing, say } from '../../terraform/plan/message.js';
import { formatPath, type Step } from '../../terraform/plan/path.js';
import { Value } from '../../terraform/plan/value.js';
import { defineCheck, failed, passed, type Context, type Outcome } from '../engine/check.js';
import { selects, selectsBlock, viewOf } from '../engine/selector.js';

/** Stand-ins, as for local emulators, open nothing. */
const isPlaceholder = (text: string): boolean =>
  /^(|test(ing)?|(mock|fake|dummy|placeholder)([_-][a-z_-]*|(access|secret)?key)?|mock[_-].*|disabled|none|unused|not[_ -]?(used|set|needed)|localstack|x+)$/i.test(
    text,
  );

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

function inResources(context: Context): Outcome[] {
  const { plan } = context;
  const { configuration } = plan;
  const seen = new Set<Json>();
  return plan.resources.flatMap((change) => {
    const block = change.remains && change.hasSensitive ? configuration.blockOf(change) : undefined;
    if (!block || seen.has(block) || selects(context, viewOf(change), plan) !== 'yes') return [];
    seen.add(block);
    // Blocks of a set are reordered in the plan, and one secret marks the whole set: the mark must be on the attribute.
    const isSecret = (path: readonly Step[]): boolean => {
      const value = change.after.withOwnMarks().at(path);
      return value.sensitive && !value.parent?.sensitive;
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
