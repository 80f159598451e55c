/** Edits of a plan's JSON that keep it in the shape that Terraform writes. */

export const copyOf = (value) => JSON.parse(JSON.stringify(value ?? null));

/** A copy of the plan, after `edit` has changed it in place. */
export function edited(document, edit) {
  const copy = copyOf(document);
  edit(copy);
  return copy;
}

export const isObject = (value) => typeof value === 'object' && value !== null;

export const managedIn = (document) =>
  (document.resource_changes ?? []).filter(({ mode, deposed }) => mode !== 'data' && deposed === undefined);

export const entryAt = (document, address) => managedIn(document).find((entry) => entry.address === address);

export const isPlanned = ({ change }, ...actions) => actions.some((action) => change.actions.includes(action));

/** Every value below this one, with its path. */
export const valuesIn = (node, path = []) =>
  Object.entries(isObject(node) ? node : {}).flatMap(([key, value]) => {
    const own = [...path, Array.isArray(node) ? Number(key) : key];
    return [{ path: own, value }, ...valuesIn(value, own)];
  });

export const valueAt = (node, path) => path.reduce((parent, step) => parent?.[step], node);

export function setAt(node, [step, ...rest], value) {
  if (rest.length > 0 && !isObject(node[step])) node[step] = typeof rest[0] === 'number' ? [] : {};
  if (rest.length > 0) setAt(node[step], rest, value);
  else node[step] = value;
}

/** Writes into `after`, so that a resource that was unchanged is now updated. */
export function setAfter(entry, path, value) {
  setAt(entry.change.after, path, value);
  if (isPlanned(entry, 'no-op')) entry.change.actions = ['update'];
}

export const stepsOf = (address) => address.replaceAll(/\[("(\\.|[^"])*"|\d+)\]/g, '').split('.');

/** The configuration of the module that a resource is in, which is added if it lacks, and the resource's own block. */
export function blockOf(document, { address }) {
  const steps = stepsOf(address);
  let module = ((document.configuration ??= {}).root_module ??= {});
  while (steps[0] === 'module') {
    const [, name] = steps.splice(0, 2);
    module = ((module.module_calls ??= {})[name] ??= { source: `./${name}` }).module ??= {};
  }
  return { module, block: module.resources?.find((block) => block.address === steps.join('.')) };
}

export const blocksIn = (module) => [
  ...(module?.resources ?? []),
  ...Object.values(module?.module_calls ?? {}).flatMap((call) => blocksIn(call.module)),
];

function moveState(module, name) {
  module.address = module.address ? `${name}.${module.address}` : name;
  for (const resource of module.resources ?? []) {
    resource.address = `${name}.${resource.address}`;
    resource.depends_on = resource.depends_on?.map((address) => `${name}.${address}`);
  }
  for (const child of module.child_modules ?? []) moveState(child, name);
}

/** The same plan, made from a root that only calls the old root as a module. */
export const inModule = (document, name) =>
  edited(document, (copy) => {
    const prefix = `module.${name}`;
    for (const entry of [...(copy.resource_changes ?? []), ...(copy.resource_drift ?? [])]) {
      entry.address &&= `${prefix}.${entry.address}`;
      entry.previous_address &&= `${prefix}.${entry.previous_address}`;
      entry.module_address = entry.module_address ? `${prefix}.${entry.module_address}` : prefix;
    }
    for (const each of copy.relevant_attributes ?? []) each.resource = `${prefix}.${each.resource}`;
    for (const values of [copy.planned_values, copy.prior_state?.values].filter((each) => each?.root_module)) {
      moveState(values.root_module, prefix);
      values.root_module = { child_modules: [values.root_module] };
    }
    const module = copy.configuration?.root_module;
    if (!module) return;
    const { variables = {} } = module;
    const expressions = Object.fromEntries(Object.keys(variables).map((key) => [key, { references: [`var.${key}`] }]));
    copy.configuration.root_module = {
      variables,
      module_calls: { [name]: { source: `./${name}`, expressions, module } },
    };
  });
