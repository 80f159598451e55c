import { unique } from '../../base/collections.js';
import type { Change } from '../../terraform/plan/change.js';
import { code, listing, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import type { OutputUse, Reader } from '../../terraform/source/source.js';
import { defineCheck, failed, passed, unknown, type Context, type Outcome } from '../engine/check.js';
import { checkEach, inScope } from '../engine/resources.js';

export const placeOf = ({ location: { file, line } }: Reader): Part => code(`${file}:${line}`);

/** Undefined if every file that could read the output was searched. */
export function unsearched({ unread, isCutShort }: OutputUse, start: string): Outcome | undefined {
  if (isCutShort)
    return unknown(
      `${start}, and the repository has too many folders to search for its readers.`,
      'Check out only the folders that hold Terraform.',
    );
  if (unread.length === 0) return undefined;
  return unknown(
    say`${start}, and ${listing(unread.map(code))} may read it but could not be parsed.`,
    'Check that with `terraform validate`.',
  );
}

function checkReaders(use: OutputUse): Outcome {
  const { readers } = use;
  const exposed = readers.filter(({ isGuarded }) => !isGuarded);
  const broken = exposed.filter(({ doubt }) => doubt === undefined);
  if (broken.length > 0) {
    const states = unique(broken.map(({ state }) => state));
    return failed(
      say`It is removed, but ${listing(states.map(code))} still ${states.length > 1 ? 'read' : 'reads'} it, at ${listing(broken.map(placeOf))}. The next plan there will fail.`,
      'Keep the output until those states no longer read it.',
    );
  }
  const gap = unsearched(use, 'It is removed');
  if (gap) return gap;
  const doubts = exposed.map(
    (reader) =>
      say`${placeOf(reader)} reads an output of this name, but ${reader.doubt ?? ''}, so no match is certain.`,
  );
  if (doubts.length > 0) return passed(sentences(doubts));
  return passed(readers.length > 0 ? 'Every read of it has a fallback.' : 'No other state in the repository reads it.');
}

/** Checks each of these outputs by who reads it. */
export const checkOutputs = (context: Context, outputs: Change[], check: (use: OutputUse) => Outcome): Outcome[] =>
  checkEach(
    context,
    ({ address }) => {
      const use = context.source.consumers?.get(address.slice('output.'.length));
      return use && check(use);
    },
    outputs,
  );

export const stateConsumers = defineCheck({
  finds: 'a root output that is removed while another state in the repository still reads it',
  options: () => ({}),
  subjects: ['output'],
  run(_, context) {
    const removed = inScope(context).filter(({ action }) => action.kind === 'delete');
    return checkOutputs(context, removed, checkReaders);
  },
});
