import { groupBy, once } from '../../base/collections.js';
import { and, not, some, type Truth } from '../../base/truth.js';
import { providerOfType } from '../../impact/catalog/known-types.js';
import { removes } from '../../terraform/plan/action.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, listing, pathOf, say, type Message, type Part } from '../../terraform/plan/values/message.js';
import { isInDisabledModule } from '../../terraform/source/locate.js';
import { inputWords, locationOf, originOf, reasonOf } from '../engine/cause-words.js';
import { defineCheck, failed, passed, unknown, type Context, type Outcome, type Problem } from '../engine/check.js';
import { inScope, qualified } from '../engine/resources.js';
import { priorViewOf, REPLACE, selects, viewOf, type ActionName, type ResourceView } from '../engine/selector.js';
import { shiftAdvice } from '../engine/shift-advice.js';

const LOSSES: ActionName[][] = [['delete'], REPLACE, ['forget']];

const OR_MIGRATE = 'or create the new resource beside the old one and migrate first.';

const FIXES = {
  replace: `Undo the change that forces the replacement, ${OR_MIGRATE}`,
  delete: 'Restore it in the configuration. If it was renamed, add a `moved` block.',
  forget: 'Restore its block and take out the `removed` block, so that Terraform keeps managing it.',
};

const KEEP_SELECTED = 'Keep the address, tags and attributes that the rule selects on, or widen the rule to follow it.';

const untaint = ({ address }: Change): Message =>
  say`If the object is healthy, run ${{ address, command: 'terraform untaint' }} and plan again.`;

const isDisabled = ({ reason, module }: Change, { source }: Context): boolean =>
  reason === 'delete_because_no_module' && isInDisabledModule(source, module);

function removalOutcome(change: Change, context: Context): Outcome {
  if (context.subject === 'output')
    return failed('The output will be removed.', 'Restore it, or first make sure that nothing reads it.');
  const { kind } = change.action;
  const cause = context.causeOf(change);
  const move = kind === 'delete' ? context.moves().get(change) : undefined;
  const isInherited = cause !== undefined && cause.change !== change;
  const message = isInherited
    ? say`Will be replaced because of ${originOf(cause, context.source)}.`
    : say`Will be ${reasonOf(change, context)}.`;
  const specific = (fix: Part): Problem => ({ ...failed(message, fix), specificFix: true });
  if (move) {
    const fix = say`It looks renamed to ${addressOf(move.twin.address)}. Add the suggested \`moved\` block to keep it.`;
    return { ...specific(fix), fault: { role: 'guess', name: `new ${move.twin.address}` } };
  }
  if (cause?.wasDeletedOutside)
    return specific(
      say`Do not apply this. Restore ${addressOf(cause.change.address)}, from its recovery window or a backup, and plan again. If it is still to be created, import it.`,
    );
  const shift = context.shifts().get(change);
  if (shift) return specific(shiftAdvice(shift));
  if (cause?.change.reason === 'replace_because_tainted') return specific(untaint(cause.change));
  if (cause?.change.reason === 'replace_by_request') return failed(message, 'Plan without `-replace`.');
  if (cause?.input) {
    const fix = say`Undo the change of ${inputWords(cause.input)}, ${OR_MIGRATE}`;
    const isOwnArgument = !isInherited && cause.input.argument !== undefined;
    return { ...failed(message, fix), location: isOwnArgument ? locationOf(cause, context.source) : undefined };
  }
  if (change.reason === 'delete_because_enabled_false' || isDisabled(change, context))
    return failed(message, 'Enable it again, unless the loss is meant.');
  if (isInherited)
    return failed(message, 'Undo that change, or create the new resources beside the old ones and migrate first.');
  const forcing = kind === 'replace' ? change.replacePaths.map((path) => change.after.at(path)) : [];
  if (forcing.length > 0 && !forcing.some(({ hasUnknown }) => hasUnknown))
    return failed(message, say`Undo the change of ${listing(forcing.map(pathOf))}, ${OR_MIGRATE}`);
  return failed(message, FIXES[kind === 'replace' || kind === 'forget' ? kind : 'delete']);
}

/** Slipping out of the rule today would let tomorrow's plan destroy the resource unseen. */
function escapeOutcome(change: Change, importer: Change | undefined, leaves: Truth, doubt: Part | undefined): Problem {
  const { previousAddress } = change;
  const edit = previousAddress === undefined ? 'This update' : say`Moving it from ${addressOf(previousAddress)}`;
  const cause = importer ? say`Importing it as ${addressOf(importer.address)}` : edit;
  if (leaves === 'unknown' && doubt !== undefined)
    return unknown(say`${cause} may take it out of this rule’s protection. ${doubt}`, KEEP_SELECTED);
  if (leaves === 'unknown') {
    return unknown(
      say`${cause} may take it out of this rule’s protection: the rule selects on a value known only after apply.`,
    );
  }
  return failed(
    say`${cause} takes it out of this rule’s protection, so a later plan could destroy it unchecked.`,
    KEEP_SELECTED,
  );
}

/** Returns the import that takes a forgotten object over, as when a type is renamed and cannot be moved. */
function importersIn({ plan, catalog, identities }: Context): (forgotten: Change) => Change | undefined {
  const objectOf = ({ type, before }: Change): string =>
    JSON.stringify([
      providerOfType(type),
      catalog.classOfType(type) ?? type.replace(/_v\d+$/, ''),
      before.get('id').scalar,
    ]);
  const imports = once(() =>
    groupBy(
      plan.changes.filter((change) => change.importing && change.before.has('id') && !removes(change.action)),
      objectOf,
    ),
  );
  return (change) => {
    const namesakes = change.action.kind === 'forget' ? imports().get(objectOf(change)) : undefined;
    return namesakes?.find((importer) => identities.inOnePlace([change, 'before'], [importer, 'before']) === 'yes');
  };
}

function checkKept(change: Change, importer: Change | undefined, context: Context): Outcome | undefined {
  const { plan } = context;
  if (change.action.kind === 'create') return undefined;
  const prior = priorViewOf(change);
  if (removes(change.action) && !importer) {
    const views = change.previousAddress === undefined ? [prior] : [prior, viewOf(change, 'before')];
    const applies = some(views, (view) => selects(context, view, plan));
    return applies === 'no'
      ? undefined
      : qualified(removalOutcome(change, context), applies, context.doubts?.get(change));
  }
  const leavesAt = (view: ResourceView): Truth =>
    some(LOSSES, (actions) => {
      const was = selects(context, { ...prior, actions }, plan);
      return was === 'no' ? was : and(was, not(selects(context, { ...view, actions }, plan)));
    });
  if (LOSSES.every((actions) => selects(context, { ...prior, actions }, plan) === 'no')) return undefined;
  const leaves = leavesAt(viewOf(importer ?? change));
  if (leaves === 'no') return passed('It is kept, and stays under the rule.');
  const isAboutMove =
    change.previousAddress !== undefined &&
    leavesAt({ ...viewOf(change), address: prior.address, type: prior.type }) === 'no';
  return {
    ...escapeOutcome(change, importer, leaves, context.doubts?.get(change)),
    waivedAs: isAboutMove ? { kind: 'move' } : undefined,
  };
}

export const protect = defineCheck({
  finds:
    'a delete, replace or forget of a matching resource, and an update or move that takes one out of the rule’s reach',
  options: () => ({}),
  stake: () => 'data',
  subjects: ['resource', 'output'],
  skips: ['update'],
  strict: () => true,
  run(_, context) {
    const importerOf = importersIn(context);
    return inScope(context).flatMap((change): Outcome[] => {
      const outcome = checkKept(change, importerOf(change), context);
      return outcome ? [{ ...outcome, change }] : [];
    });
  },
});
