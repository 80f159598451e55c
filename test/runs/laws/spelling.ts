/** Says the same in another order, or inside a module. */
import { edited, inModule, isObject, managedIn, valueAt, valuesIn } from './documents.js';
import { policyIn } from './harm.js';

const SETS =
  /^(ingress|egress|members|security_rule|allow|deny|managed_policy_arns|inline_policy|.*cidr_blocks|source_ranges)$/;

function reversed(node) {
  if (Array.isArray(node)) return node.map(reversed).reverse();
  if (!isObject(node)) return node;
  return Object.fromEntries(
    Object.entries(node)
      .map(([key, value]) => [key, reversed(value)])
      .reverse(),
  );
}

function reverseStatements(document, side) {
  for (const { change } of managedIn(document))
    for (const { path, value } of valuesIn(change[side]).filter((each) => policyIn(each.value)))
      valueAt(change[side], path.slice(0, -1))[path.at(-1)] = JSON.stringify(reversed(JSON.parse(value)));
}

function reverseSets(document, side) {
  for (const { change } of managedIn(document)) {
    const sets = valuesIn(change[side]).filter(({ path, value }) => Array.isArray(value) && SETS.test(path.at(-1)));
    // The marks lie in trees of the same shape. Inner sets go first, while their paths still hold.
    for (const { path, value } of sets.reverse())
      for (const tree of [side, `${side}_unknown`, `${side}_sensitive`]) {
        const elements = valueAt(change[tree], path);
        if (Array.isArray(elements) && elements.length === value.length) elements.reverse();
      }
  }
}

const ORDERS = {
  resources: (document) => document.resource_changes?.reverse(),
  'statements before': (document) => reverseStatements(document, 'before'),
  'statements after': (document) => reverseStatements(document, 'after'),
  'sets before': (document) => reverseSets(document, 'before'),
  'sets after': (document) => reverseSets(document, 'after'),
};

export const spellings = (document) => [
  ...Object.entries(ORDERS).map(([name, edit]) => ({ name: `reversed ${name}`, make: () => edited(document, edit) })),
  { name: 'in a module', make: () => inModule(document, 'wrapped') },
];
