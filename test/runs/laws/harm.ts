/** Allows more in `after` alone, and spells the same access in another order. */
import { copyOf, edited, entryAt, isObject, managedIn, setAfter, valuesIn } from './documents.js';

export function policyIn(text) {
  try {
    const policy = typeof text === 'string' ? JSON.parse(text) : undefined;
    return policy?.Statement ? { ...policy, Statement: [policy.Statement].flat() } : undefined;
  } catch {
    return undefined;
  }
}

const ALLOWS = [
  { Action: 's3:GetObject', Resource: 'arn:aws:s3:::other/*', Principal: { Service: 'sns.amazonaws.com' } },
  { Action: '*', Resource: '*', Principal: { AWS: 'arn:aws:iam::555555555555:root' } },
  { Action: '*', Resource: '*', Principal: '*' },
  { Action: '*', Resource: '*', Principal: '*', Condition: { IpAddress: { 'aws:SourceIp': '0.0.0.0/1' } } },
  { Action: '*', Resource: '*', Principal: '*', Condition: { IpAddress: { 'aws:SourceIp': '203.0.113.0/24' } } },
];

function widerPolicies(policy) {
  const statements = policy.Statement;
  const hasPrincipals = statements.some(({ Principal, NotPrincipal }) => Principal ?? NotPrincipal);
  const added = ALLOWS.map(({ Principal, ...allow }, at) => [
    `gains Allow ${at}`,
    [{ Effect: 'Allow', ...allow, Principal: hasPrincipals ? Principal : undefined }, ...statements],
  ]);
  const loosened = statements.flatMap((statement, at) => {
    if (statement.Effect === 'Deny') return [[`loses Deny ${at}`, statements.toSpliced(at, 1)]];
    const plain = { ...statement, Condition: undefined };
    return statement.Condition ? [[`loses condition ${at}`, statements.with(at, plain)]] : [];
  });
  return [...added, ...loosened].map(([name, Statement]) => [name, JSON.stringify({ ...policy, Statement })]);
}

const SOURCES = /^(cidr_blocks|source_ranges|source_address_prefixes|ip_rules|public_access_cidrs)$/;

/** The wider forms of one value, each with what it does. */
function widerForms(key, value) {
  const policy = policyIn(value);
  if (policy) return widerPolicies(policy);
  if (!Array.isArray(value) || value.length === 0) return [];
  if (key === 'condition') return [['goes', []]];
  if (key === 'members') return ['allUsers', 'user:new@example.net'].map((who) => [`gains ${who}`, [...value, who]]);
  if (SOURCES.test(key))
    return ['0.0.0.0/0', '203.0.0.0/8', '198.51.100.0/24'].map((range) => [`gains ${range}`, [...value, range]]);
  if (key === 'ingress' && isObject(value[0])) {
    const rule = { ...copyOf(value[0]), protocol: 'tcp', from_port: 0, to_port: 65_535 };
    return ['0.0.0.0/0', '10.0.0.0/8'].map((range) => [
      `gains a rule for ${range}`,
      [...value, { ...rule, cidr_blocks: [range] }],
    ]);
  }
  return [];
}

/** Where a rule may deny, a wider one is no harm. */
const mayDeny = ({ change }) => /"(deny":\[\{|(access|action|rule_action)":"deny)/i.test(JSON.stringify(change.after));

export const moreHarm = (document) =>
  managedIn(document).flatMap((entry) =>
    valuesIn(mayDeny(entry) ? undefined : entry.change.after).flatMap(({ path, value }) =>
      widerForms(String(path.at(-1)), value).map(([what, wider]) => ({
        name: `${entry.address} ${path.join('.')} ${what}`,
        address: entry.address,
        make: () => edited(document, (copy) => setAfter(entryAt(copy, entry.address), path, wider)),
      })),
    ),
  );
