/** Who a role's member is: everyone, or someone of another organisation. */
import { truth, type Truth } from '../../../base/truth.js';
import { valuesAt } from '../../catalog/rows.js';
import { ownAccounts } from '../aws/policies.js';
import { PLACEHOLDER } from '../model/statement.js';
import { perPlan, type Reading } from '../reader.js';

/** Anyone can have an account with Google or AWS, and on GKE that is enough to count as signed in. */
export const isEveryone = (member: string): boolean =>
  /^(\*|all|allUsers|allAuthenticatedUsers|(User|Group):system:(anonymous|unauthenticated|authenticated)|.*\/groups\/global\/\w+)$/.test(
    member,
  );

/** A service account belongs to a project, and not to a domain. */
const domainOf = (member: string): string | undefined =>
  member.includes('gserviceaccount.com')
    ? undefined
    : /^(?:domain:|(?:user:|group:)?[^:@\s]+@)([\w.-]+)$/.exec(member)?.[1]?.toLowerCase();

/** The domains whose people have a role already. */
const trustedDomains = perPlan(({ owners, catalog }): Set<string> => {
  const members = owners.types.flatMap((type) =>
    catalog
      .rows('grants', type)
      .flatMap(({ each, who }) =>
        owners
          .ofType(type)
          .flatMap(({ before }) =>
            (each ? valuesAt(before, [each]) : [before]).flatMap((element) => valuesAt(element, who)),
          ),
      ),
  );
  const organisations = owners
    .ofType('google_organization')
    .map(({ before }) => `domain:${before.get('domain').string ?? ''}`);
  return new Set(
    [...members.map(({ string = '' }) => string), ...organisations].flatMap((member) => domainOf(member) ?? []),
  );
});

const FREE_MAIL = /^(gmail|googlemail|outlook|hotmail|yahoo)\.com$/;

/** Unknown where the plan does not show whose own it is. */
export function isOutsider(member: string, reading: Reading): Truth {
  if (member === PLACEHOLDER) return 'unknown';
  // Every identity of a pool, whatever its subject.
  if (/^principalSet:.*workloadIdentityPools\/[^/]+\/\*$/.test(member)) return 'yes';
  const account = /^(?:arn:[\w-]+:iam::)?(\d{12})\b/.exec(member)?.[1];
  const party = account ?? domainOf(member);
  if (party === undefined) return 'no';
  const known = account === undefined ? trustedDomains(reading) : ownAccounts(reading);
  return known.size === 0 && !FREE_MAIL.test(party) ? 'unknown' : truth(!known.has(party));
}
