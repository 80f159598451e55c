/** Whether a list's order has a meaning. */
import type { Value } from '../../terraform/plan/values/value.js';

/** Lists whose order is their meaning, by attribute name. Model-labelled. */
const ORDERED =
  /^(ordered_\w+|args|arguments|commands?|entry_?[pP]oint|inline|layers|stages?|steps?|runcmd|bootcmd|init_?[cC]ontainers?|dns_servers|domain_name_servers|name_?servers)$/;

/** Attributes that are sets. */
const SETS =
  /^(ingress|egress|security_rule|tags?|members|set|set_sensitive|parameter|setting|(ipv6_)?cidr_blocks|\w+_ids|\w+_arns|security_groups)$/;

/** Lists in documents that their APIs sort: IAM statements and their parts, and a container's variables. */
const SORTED_IN_DOCUMENTS = /^(Statement|(Not)?(Action|Resource)|AWS|Service|Federated|environment|secrets)$/;

/** Undefined where nothing is known: a plan writes sets and lists alike. */
export function orderMatters(list: Value): boolean | undefined {
  const name = String(list.step);
  if (list.origin.nesting > 0) return !SORTED_IN_DOCUMENTS.test(name);
  // Of several files, such as Helm's values, the later one wins.
  if (ORDERED.test(name) || list.get(0).string?.includes('\n')) return true;
  return SETS.test(name) ? false : undefined;
}
