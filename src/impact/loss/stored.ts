/** A generated value, such as a password, that other resources hold. The code would only generate another. */
import { groupBy, memoize, once } from '../../base/collections.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { addressOf } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { valuesAt } from '../catalog/rows.js';
import type { Evidence } from './evidence.js';

/** A shorter text may stand elsewhere by chance. */
const SHORTEST = 8;

function textsIn(value: Value): Value[] {
  const document = value.decoded();
  const inner = document.children().flatMap(textsIn);
  return value.string === undefined ? inner : [value, ...inner];
}

/** Returns the evidence for the values at some paths of a resource that is destroyed. */
export function holdersIn(plan: Plan): (paths: PathPattern[], change: Change) => Evidence {
  const texts = once(() =>
    plan.resources
      .filter(({ remains }) => remains)
      .flatMap((holder) => textsIn(holder.beforeUncached()).map((value) => ({ holder, value }))),
  );
  const byText = once(() => groupBy(texts(), ({ value }) => value.string));
  const secrets = once(() => texts().filter(({ value }) => value.sensitive));
  // A password is often a part of a connection string.
  const containing = memoize((text: string) => secrets().filter(({ value }) => value.string?.includes(text)));

  return (paths, change) => {
    const found = valuesAt(change.before, paths).flatMap(({ string = '', sensitive }) => {
      if (string.length < SHORTEST) return [];
      // A value that is no secret, such as a name's suffix, counts only where a secret is made of it.
      const whole = (byText().get(string) ?? []).filter(({ value }) => sensitive || value.sensitive);
      return whole.length > 0 || !sensitive ? whole : containing(string);
    });
    const holders = new Set(found.map(({ holder }) => holder).filter((holder) => holder !== change));
    return { holds: holders.size > 0 ? 'yes' : 'no', names: [...holders].map(({ address }) => addressOf(address)) };
  };
}
