import { backticked, series } from '../../../base/words.js';
import type { Report } from '../../model/report.js';
import { approvalRequest, refusalWords, unapprovableWords, uncomparedWords } from '../wording.js';
import type { Section } from './fit.js';
import { fenced, prose } from './gfm.js';
import { line, RANK } from './section.js';

export function approvalSection(report: Report): Section {
  const request = approvalRequest(report);
  const items = report.refusedApprovals.slice(0, 10).map((refusal) => line(`🚫 ${prose(refusalWords(refusal))}`));
  if (request) {
    const { who, codes, remaining } = request;
    const people = who
      .slice(0, 10)
      .map(({ rules, people: names }) =>
        prose(`${who.length > 1 ? `For ${series(rules.map(backticked), 'and', 5)}` : 'Who can approve'}: ${names}.`),
      );
    const rest = unapprovableWords(remaining);
    const ask = [
      'If this is intended, submit an approving review with this line. The next run of this check picks it up.',
      fenced('', [`/approve ${codes.join(' ')}`]),
    ];
    items.unshift(line([...ask, [...people, ...rest].join('<br>')].join('\n\n')));
  }
  items.push(...uncomparedWords(report).map((words) => line(prose(words))));
  return {
    items,
    frame: (texts) => ['### Approval', ...texts].join('\n\n'),
    noun: () => 'part of the approval section',
    rank: RANK.approval,
    share: 0.5,
  };
}
