/** Makes one value unknown, as a reference to a new resource does. */
import {
  blockOf,
  edited,
  entryAt,
  isObject,
  managedIn,
  setAfter,
  setAt,
  stepsOf,
  valueAt,
  valuesIn,
} from './documents.js';

const COMPUTED = ['id', 'arn'];
const LATER = { references: ['terraform_data.later.output', 'terraform_data.later'] };

/** The path of the argument that holds a value. Only blocks nest in a configuration. */
function argumentOf(expressions, path) {
  const isBlock = (length) => Array.isArray(valueAt(expressions, path.slice(0, length)));
  let length = 1;
  while (isBlock(length) && path.length > length + 1 && valueAt(expressions, path.slice(0, length + 1))) length += 2;
  return path.slice(0, length);
}

/** A plan that was written by hand may lack the block. */
function addBlock(module, { address, change }) {
  const constants = Object.entries(change.after).map(([name, value]) => [name, { constant_value: value }]);
  const references = Object.keys(change.after_unknown).map((name) => [
    name,
    COMPUTED.includes(name) ? undefined : LATER,
  ]);
  const expressions = Object.fromEntries([...constants, ...references]);
  const block = { address: stepsOf(address).slice(-2).join('.'), expressions };
  (module.resources ??= []).push(block);
  return block;
}

function setFromLater(document, entry, path) {
  const { module, block = addBlock(module, entry) } = blockOf(document, entry);
  setAt((block.expressions ??= {}), argumentOf(block.expressions, path), LATER);
  module.resources.push({ address: 'terraform_data.later', mode: 'managed', type: 'terraform_data', name: 'later' });
  document.resource_changes.push({
    address: [entry.module_address ?? [], 'terraform_data.later'].flat().join('.'),
    module_address: entry.module_address,
    provider_name: 'terraform.io/builtin/terraform',
    change: { actions: ['create'], before: null, after: {}, after_unknown: { id: true, output: true } },
  });
}

export const unknownValues = (document) =>
  managedIn(document).flatMap(({ address, change }) =>
    valuesIn(change.after)
      .filter(({ path, value }) => value !== null && value !== '' && !COMPUTED.includes(path[0]))
      .filter(({ value }) => !isObject(value) || Object.keys(value).length > 0)
      .map(({ path }) => ({
        name: `${address} ${path.join('.')} is unknown`,
        address,
        make: () =>
          edited(document, (copy) => {
            const entry = entryAt(copy, address);
            setAfter(entry, path, undefined);
            setAt(entry.change, ['after_unknown', ...path], true);
            setFromLater(copy, entry, path);
          }),
      })),
  );
