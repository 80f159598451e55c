/** Where a provider's marks say too little or too much. Model-labelled. */
import { groupBy } from '../base/collections.js';
import type { Value } from '../plan/value.js';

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

export const isSecretByShape = matcher(SECRET);
export const isMarkedWholesale = matcher(MARKED_WHOLESALE);

export const TYPES_WITH_SECRETS = new Set(SECRET.flatMap(({ types = [] }) => types));
/** A text without one of these holds no shape that is a secret anywhere. */
export const SHAPE_WORDS = SECRET.flatMap(({ types, when = {} }) => (types ? [] : Object.values(when).flat()));
