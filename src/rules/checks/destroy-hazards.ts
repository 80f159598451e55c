import { hazardsOf, lostTo, obeyedWords } from '../../impact/loss/hazards.js';
import { listing, say, sentences } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, unknown } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

export const destroyHazards = defineCheck({
  finds:
    'a setting that makes a delete lose more, when it is turned on or when a delete would obey it; and a cut in backup retention',
  stake: () => 'data',
  options: () => ({}),
  run: (_, context) =>
    checkEach(context, (change) => {
      if (context.catalog.rows('hazards', change.type).length === 0) return undefined;
      const { obeyed, turnedOn: possible } = hazardsOf(change, context);
      const turnedOn = possible.filter(({ isUnknown }) => !isUnknown);
      const hazards = [...obeyed, ...turnedOn];
      if (hazards.length === 0)
        return possible.length > 0
          ? unknown(sentences(possible.map(({ problem }) => problem)))
          : passed('No hazard is turned on.');
      const remedies = listing((obeyed.length > 0 ? obeyed : hazards).map(({ remedy }) => remedy));
      const fix =
        obeyed.length > 0
          ? say`Take a backup first, or ${remedies} in an apply before the delete.`
          : say`Unless the data is disposable, ${remedies}.`;
      return {
        ...failed(sentences([...obeyedWords(obeyed), ...turnedOn.map(({ problem }) => problem)]), fix),
        lost: lostTo(hazards),
      };
    }),
});
