import type { Step } from '../plan/path.js';

/** Lists whose order is their meaning, by attribute name. Model-labelled. */
const ORDERED =
  /^(ordered_\w+|args|arguments|commands?|entry_?[pP]oint|inline|layers|stages?|steps?|runcmd|bootcmd|init_?[cC]ontainers?|dns_servers|domain_name_servers|name_?servers)$/;

/** Sets, and lists that their APIs sort: IAM statements and their parts, firewall rules, tags, a container's variables. */
const UNORDERED =
  /^(Statement|(Not)?(Action|Resource)|AWS|Service|Federated|environment|secrets|ingress|egress|security_rule|tags?|members|set|set_sensitive|parameter|setting|(ipv6_)?cidr_blocks|\w+_ids|\w+_arns|security_groups)$/;

/** Undefined where nothing is known: a plan writes sets and lists alike. */
export function orderMatters(name: Step | undefined): boolean | undefined {
  if (ORDERED.test(String(name))) return true;
  return UNORDERED.test(String(name)) ? false : undefined;
}
