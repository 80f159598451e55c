/** The law that a prediction comes true. `PREDICTED=FOLDER` tries it on recordings of your own, and prints the counts. */
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { Mapping, Sequence } from '../../../src/terraform/hcl/evaluation/data.js';
import { hasHoles, Hole, piecesOf } from '../../../src/terraform/hcl/evaluation/holes.js';
import { documentIn, masked } from '../../../src/terraform/predict/values.js';
import { read, ROOT } from '../../support/files.js';
import { predictionsIn } from '../../support/predictions.js';

const listOf = (value) => (Array.isArray(value) ? value : [value]);

function fitsText(predicted: string, applied: string) {
  const pieces = piecesOf(predicted.replaceAll(/"(\ue002v[\w-]*\ue003)"/g, '$1'));
  const pattern = pieces.map((piece) => (typeof piece === 'string' ? piece.replace(/[^\w ]/g, '\\$&') : '.*'));
  return new RegExp(`^${pattern.join('')}$`, 's').test(applied);
}

/** A provider stores a policy in its own layout, so with `isLoose` a list is a set, and one item is a list of one. */
function fits(predicted, applied, isLoose: boolean): boolean {
  if (predicted instanceof Hole) return true;
  if (predicted instanceof Mapping) {
    if (typeof applied !== 'object' || applied === null) return predicted.keys.length === 0;
    const isPredicted = (key) => applied[key] === '' || predicted.keys.some((own) => fitsText(own, key));
    const hasMember = ([own, member]) =>
      member === null ||
      member instanceof Hole ||
      Object.keys(applied).some((key) => fitsText(own, key) && fits(member, applied[key], isLoose));
    return predicted.entries.every(hasMember) && (predicted.isOpen || Object.keys(applied).every(isPredicted));
  }
  if (predicted instanceof Sequence || (isLoose && Array.isArray(applied))) {
    const [own, others] = [predicted.items ?? [predicted], listOf(applied ?? [])];
    const isApplied = (item) => item instanceof Hole || others.some((other) => fits(item, other, isLoose));
    return own.every(isApplied) && others.every((other) => own.some((item) => fits(item, other, isLoose)));
  }
  if (typeof predicted !== 'string') return String(predicted ?? '') === String(applied ?? '');
  if (fitsText(predicted, String(applied ?? ''))) return true;
  const document = (isLoose || predicted.includes('\ue002l')) && documentIn(predicted);
  return Boolean(document) && fits(document, JSON.parse(applied), true);
}

/** Leaves out what the plan knew. A provider may still change that, and the gate has no part in it. */
function addedTo(planned, data) {
  if (!planned.hasUnknown) return new Hole();
  const isOfBlocks = planned.kind === 'list' && planned.get(0).kind === 'object';
  if (isOfBlocks) return new Sequence(data.items.map((item, at) => addedTo(planned.get(at), item)));
  if (planned.kind !== 'object') return data;
  return new Mapping(
    new Map(data.entries.map(([key, member]) => [key, addedTo(planned.get(key), member)])),
    'object',
    true,
  );
}

const cwd = process.env.PREDICTED ?? join(ROOT, 'test/predicted');
const folders = globSync('**/applied.json', { cwd, absolute: true }).map(dirname).sort();

test.each(folders)('every prediction in %s comes true', async (folder) => {
  const applied = JSON.parse(read(folder, 'applied.json'));
  const all = (await predictionsIn(folder, cwd)).filter(({ address, data }) => address in applied && data !== null);
  // Terraform alone makes the value of a `terraform_data`, so there every character has to be right.
  const compared = all.flatMap(({ address, name, planned, data }) => {
    const isExact = address.startsWith('terraform_data.') && data instanceof Mapping;
    const own = applied[address][name];
    if (!isExact) return [{ at: `${address}.${name}`, data: addedTo(planned, data), applied: own, isLoose: true }];
    return data.entries.map(([key, member]) => ({
      at: `${address}.${key}`,
      data: member,
      applied: own[key],
      isLoose: false,
    }));
  });
  const wrong = compared.filter((each) => !fits(each.data, each.applied, each.isLoose));
  const isTelling = ({ data }) =>
    !(data instanceof Hole) && !(typeof data === 'string' && hasHoles(data.slice(0, 3)) && !data.includes('\ue002l'));
  if (process.env.PREDICTED)
    console.log(
      `${folder}: ${compared.length} compared, ${compared.filter(isTelling).length} telling, ${wrong.length} wrong`,
    );
  else expect(compared.filter(isTelling).length).toBeGreaterThan(compared.length / 3);
  expect(
    wrong
      .map(
        ({ at, data, applied: own }) =>
          `${at}: ${JSON.stringify(masked(data, String).value)} is ${JSON.stringify(own)}`,
      )
      .join('\n'),
  ).toBe('');
});
