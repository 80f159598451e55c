import { guardsOf } from '../../impact/loss/guards.js';
import { destroys } from '../../terraform/plan/action.js';
import { listing, pathOf, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { checkEach, inScope } from '../engine/resources.js';

export const applyWillFail = defineCheck({
  finds: 'a delete or replace of a resource whose deletion guard is still on',
  stake: () => 'service',
  options: () => ({}),
  run: (_, context) =>
    checkEach(
      context,
      (change) => {
        const guards = guardsOf(change, 'before', context);
        if (guards.length === 0) return undefined;
        const isOverridden = context.catalog
          .rows('hazards', change.type)
          .some(
            ({ effect, path, value }) =>
              effect === 'overrides-guard' && change.before.select(path)[0]?.scalar === value,
          );
        const on = isOverridden ? [] : guards.filter((guard) => guard.on === 'yes');
        if (on.length === 0) return passed('No guard stands in the way.');
        const facts = listing(on.map(({ value }) => say`${pathOf(value)} is ${value}`));
        return failed(
          say`The delete will be refused, as ${facts}. The apply then stops halfway, and what depends on it may be gone already.`,
          'Undo what destroys it. If it has to go, first turn the guard off in a change of its own, which a person has to allow too. A delete obeys the old value.',
        );
      },
      inScope(context).filter(({ action }) => destroys(action)),
      'before',
    ),
});
