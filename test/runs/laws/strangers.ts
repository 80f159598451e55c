/** Adds copies of resources that are other objects: in another account or region, or of another type. */
import { blocksIn, copyOf, edited, inModule, isObject, managedIn } from './documents.js';

const providerOf = ({ address, type }) => (type ?? address.split('.').at(-2)).split('_')[0];

/** How a provider's second configuration says that it is another account, and how the ids there differ. */
const ACCOUNTS = {
  aws: {
    signsIn: { assume_role: [{ role_arn: { constant_value: 'arn:aws:iam::987654321098:role/ci' } }] },
    ids: [/(arn:aws:[\w-]+:[\w-]*:)\d{12}/g, '$1987654321098'],
  },
  google: {
    signsIn: { project: { constant_value: 'elsewhere' } },
    ids: [/(projects\/|"project":")[\w-]+/g, '$1elsewhere'],
  },
  azurerm: {
    signsIn: { subscription_id: { constant_value: 'ffffffff-0000-0000-0000-000000000000' } },
    ids: [/(\/subscriptions\/)[\w-]+/g, '$1ffffffff-0000-0000-0000-000000000000'],
  },
  kubernetes: { signsIn: { config_context: { constant_value: 'elsewhere' } }, ids: [/("uid":")/g, '$1elsewhere-'] },
};

const replaced = (object, [pattern, text]) => JSON.parse(JSON.stringify(object).replace(pattern, text));

/** An id that a cloud makes up is never the same for two objects. */
const MADE_UP = [/\b((?:sg|sgr|vpc|subnet|vol|i|rtb|nat|igw|acl)-)(\w+)/g, '$1ff$2'];
const REGIONS = [/(arn:aws:[\w-]+:|"region":"|\/regions\/)[a-z]+-[a-z]+-?\d/g, '$1far-away-9'];

/** Each gives the copy of an object, or undefined where there can be none. */
const PLACES = {
  'another account': (entry, object) => {
    const account = ACCOUNTS[providerOf(entry)];
    // A bucket's name is the same bucket in every account.
    const isGlobal = /^(aws_s3|google_storage|google_(organization|folder))/.test(entry.type);
    return account && !isGlobal ? replaced(replaced(object, account.ids), MADE_UP) : undefined;
  },
  'another region': (entry, object) => {
    const hasRegion = typeof object.region === 'string' || /^arn:aws:[\w-]+:[a-z]/.test(object.arn ?? '');
    const isRegional = hasRegion && !entry.type.startsWith('aws_s3');
    return isRegional ? replaced(replaced(object, REGIONS), MADE_UP) : undefined;
  },
  'another type': (_, object) => {
    const name = [object.name, object.bucket, object.identifier, object.role, object.metadata?.[0]?.name].find(
      (text) => typeof text === 'string',
    );
    return name && { name, id: name };
  },
};

const OTHER_TYPES = { aws: 'aws_glue_workflow', google: 'google_pubsub_schema', azurerm: 'azurerm_dashboard' };

function changeOf(action, object) {
  const { id, arn, self_link, ...settings } = object;
  const computed = Object.entries({ id, arn, self_link }).filter(([, value]) => value !== undefined);
  const unknown = Object.fromEntries(computed.map(([key]) => [key, true]));
  const sides = { 'no-op': [object, object, {}], create: [null, settings, unknown], delete: [object, null, {}] };
  const [before, after, after_unknown] = sides[action];
  return { actions: [action], before, after, after_unknown };
}

function withSecondConfiguration(document, blocks, place) {
  const configurations = (document.configuration.provider_config ??= {});
  for (const block of blocks.filter((each) => ACCOUNTS[providerOf(each)])) {
    const name = providerOf(block);
    configurations[name] ??= { name };
    const own = place === 'another region' ? { region: { constant_value: 'far-away-9' } } : ACCOUNTS[name].signsIn;
    configurations[`${name}.elsewhere`] = { ...configurations[name], alias: 'elsewhere', expressions: own };
    block.provider_config_key = `${name}.elsewhere`;
  }
}

function withStrangers(document, addresses, { place, action, side }) {
  const moved = inModule(document, 'elsewhere');
  const copies = managedIn(moved).flatMap((entry) => {
    const isWanted = addresses.includes(entry.address.slice('module.elsewhere.'.length));
    const object = isWanted && isObject(entry.change[side]) && PLACES[place](entry, entry.change[side]);
    if (!object) return [];
    const type = place === 'another type' ? (OTHER_TYPES[providerOf(entry)] ?? 'terraform_data') : entry.type;
    const address = entry.address.replace(`.${entry.type}.`, `.${type}.${type === entry.type ? '' : entry.type}`);
    const { mode, module_address, provider_name, index } = entry;
    return { address, mode, module_address, provider_name, index, type, change: changeOf(action, object) };
  });
  if (copies.length === 0) return undefined;

  return edited(document, (copy) => {
    copy.resource_changes.push(...copies);
    if (place === 'another type') return;
    const call = copyOf(moved.configuration?.root_module?.module_calls?.elsewhere) ?? { module: {} };
    const blocks = blocksIn(call.module);
    const isDeclared = ({ address }) => blocks.some((block) => `${address}[`.includes(`.${block.address}[`));
    // What stays has a block, even where the original has none.
    const missing = copies.filter((each) => action !== 'delete' && !isDeclared(each));
    for (const { address, type, module_address } of missing) {
      const local = address.slice(module_address.length + 1).replace(/\[.*/, '');
      const block = { address: local, mode: 'managed', type, name: local.slice(type.length + 1) };
      let module = call.module;
      for (const [, name] of [...module_address.matchAll(/module\.([\w-]+)/g)].slice(1))
        module = ((module.module_calls ??= {})[name] ??= { module: {} }).module;
      if (!module.resources?.some((each) => each.address === local)) (module.resources ??= []).push(block);
    }
    const root = ((copy.configuration ??= {}).root_module ??= {});
    withSecondConfiguration(copy, [...blocksIn(call.module), ...copyOf(copies)], place);
    if (action !== 'delete') (root.module_calls ??= {}).elsewhere = call;
  });
}

export function strangers(document) {
  const all = managedIn(document).map(({ address }) => address);
  const kinds = Object.keys(PLACES).flatMap((place) =>
    ['no-op', 'create', 'delete'].flatMap((action) => ['before', 'after'].map((side) => ({ place, action, side }))),
  );
  return [all, ...all.map((address) => [address])].flatMap((addresses) =>
    kinds.map((kind) => ({
      name: `${kind.action} in ${kind.place} of ${addresses === all ? 'everything' : addresses[0]}, as ${kind.side}`,
      make: () => withStrangers(document, addresses, kind),
    })),
  );
}
