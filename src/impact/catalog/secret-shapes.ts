/** Where a provider's marks say too little or too much. Model-labelled. */
import { groupBy, memoize } from '../../base/collections.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isGeneratedSecret, isGeneratedType } from './generated-values.js';
import { isVague } from './secret-names.js';

interface Row {
  /** The resource types whose top level has this shape. Without any, it is an object anywhere, in documents too. */
  types?: string[];
  /** The object has these members with one of these values. */
  when?: Record<string, (string | boolean | undefined)[]>;
  members: string[];
}

// prettier-ignore
const SECRET: Row[] = [
  { when: { kind: ['Secret'] }, members: ['data', 'stringData'] },
  { types: ['kubernetes_secret', 'kubernetes_secret_v1', 'kubernetes_secret_v1_data'], members: ['data', 'binary_data'] },
  { types: ['aws_ssm_parameter'], when: { type: ['SecureString'] }, members: ['value'] },
  { types: ['azurerm_key_vault_secret'], members: ['value'] },
  { types: ['github_actions_secret', 'github_actions_environment_secret', 'github_actions_organization_secret', 'github_dependabot_secret'], members: ['plaintext_value'] },
  { types: ['helm_release'], members: ['set_sensitive'] },
  { types: ['local_sensitive_file'], members: ['content', 'content_base64'] },
  { types: ['random_password'], members: ['result', 'bcrypt_hash'] },
  { types: ['tfe_variable'], when: { sensitive: [true] }, members: ['value'] },
  { types: ['vault_generic_secret', 'vault_kv_secret', 'vault_kv_secret_v2'], members: ['data', 'data_json'] },
];

/** The provider marks every value here, secret or not. */
// prettier-ignore
const MARKED_WHOLESALE: Row[] = [
  { types: ['aws_ssm_parameter'], when: { type: ['String', 'StringList'] }, members: ['value'] },
  { types: ['azurerm_virtual_machine'], members: ['os_profile'] },
  { types: ['tfe_variable'], when: { sensitive: [false, undefined] }, members: ['value'] },
  { types: ['gitlab_project_variable', 'gitlab_group_variable', 'gitlab_instance_variable'], when: { masked: [false, undefined] }, members: ['value'] },
];

function matcher(rows: Row[]): (value: Value) => boolean {
  const byMember = groupBy(
    rows.flatMap((row) => row.members.map((name) => ({ name, row }))),
    ({ name }) => name,
  );
  return ({ parent, step, origin }) =>
    byMember.get(String(step))?.some(({ row: { types, when = {} } }) => {
      const isThere = !types || (!parent?.parent && types.includes(origin.type));
      return (
        isThere && Object.entries(when).every(([name, any]) => any.some((each) => each === parent?.get(name).scalar))
      );
    }) ?? false;
}

const isListed = matcher(SECRET);

/** Whether a type's name says that it is a credential, as `harness_platform_delegatetoken` does. */
const isCredentialType = memoize((type: string) =>
  /_.*(token|secret|password|credential|(api|access|private|license|auth|client)_?key)s?(_|$)/.test(type),
);

/** In a type named for a secret, `key` is more often the secret's name. */
const holdsCredential = ({ parent, step, origin: { type }, kind }: Value): boolean =>
  kind === 'scalar' &&
  !parent?.parent &&
  isCredentialType(type) &&
  isVague(String(step)) &&
  (step !== 'key' || !type.includes('secret'));

const RENDERED = ['manifest', 'manifest_bundle', 'manifests', 'notes', 'rendered'];

/**
 * Text that a provider renders may repeat a secret that is nowhere else in the plan: a write-only value, or a password
 * that a chart makes up and prints in its notes.
 */
function isRenderedFromSecrets(value: Value): boolean {
  const { step, origin } = value;
  if (!RENDERED.includes(String(step)) || origin.nesting > 0) return false;
  const hasWriteOnly = value.top
    .children()
    .some((each) => /_wo_(version|revision)$/.test(String(each.step)) && !each.blank);
  return hasWriteOnly || (step === 'notes' && origin.type.startsWith('helm_'));
}

/** The keys of IAM's conditions whose values are shared secrets. */
export const SECRET_CONDITION = /^(sts:ExternalId|aws:Referer)$/i;

/** A referer is a site's address, unless it is used as a password between a CDN and its bucket. */
const isSite = (text: string): boolean => /:\/\/|^[\w*.-]+\.[a-z]{2,}(\/|$)|^\*?$/.test(text);

/** In a policy's JSON, or in a `condition` block of `aws_iam_policy_document`. */
function isSecretOfCondition(value: Value): boolean {
  const holder = typeof value.step === 'number' ? value.parent : value;
  const key = holder?.step === 'values' ? holder.parent?.get('variable').string : holder?.step;
  if (value.string === undefined || typeof key !== 'string' || !SECRET_CONDITION.test(key)) return false;
  return !/^(true|false|\*)$/.test(value.string) && !(/referer/i.test(key) && isSite(value.string));
}

export const isSecretByShape = (value: Value): boolean =>
  isListed(value) ||
  isGeneratedSecret(value) ||
  isSecretOfCondition(value) ||
  holdsCredential(value) ||
  isRenderedFromSecrets(value);
export const isMarkedWholesale = matcher(MARKED_WHOLESALE);

const LISTED_TYPES = new Set(SECRET.flatMap(({ types = [] }) => types));

export const mayHoldUnmarkedSecret = (type: string): boolean =>
  LISTED_TYPES.has(type) || isGeneratedType(type) || isCredentialType(type);
/** A text without one of these holds no shape that is a secret anywhere. */
export const SHAPE_WORDS = SECRET.flatMap(({ types, when = {} }) => (types ? [] : Object.values(when).flat()));
