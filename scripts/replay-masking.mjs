// Replays every attribute of some plans as an update, and lists each line that is masked though Terraform marks nothing there.
// Usage: npm run bundle && node scripts/replay-masking.mjs PLAN...
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const isMarked = (mask, path) => JSON.stringify(mask?.[/^[\w-]*/.exec(path)[0]] ?? mask === true).includes('true');

function replayed(file) {
  try {
    const plan = JSON.parse(readFileSync(file, 'utf8'));
    for (const { change } of plan.resource_changes) {
      const side = change.after ? 'after' : 'before';
      const values = { after: change[side], after_sensitive: change[`${side}_sensitive`], after_unknown: {} };
      Object.assign(change, { actions: ['update'], before: {}, before_sensitive: {}, ...values });
    }
    return plan;
  } catch {
    return undefined;
  }
}

let [lines, masked] = [0, 0];
for (const file of process.argv.slice(2)) {
  const plan = replayed(file);
  if (!plan) continue;
  const args = [process.env.CLI ?? 'dist/cli/index.js', 'check', '-', '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, {
    input: JSON.stringify(plan),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const marks = new Map(plan.resource_changes.map(({ address, change }) => [address, change.after_sensitive]));
  for (const { address, diff = [] } of JSON.parse(stdout).plans[0].changes) {
    lines += diff.length;
    for (const { path, after = '' } of diff) {
      if (!`${path}${after}`.includes('(sensitive)') || isMarked(marks.get(address), path)) continue;
      masked++;
      console.log(`${file}\t${address}\t${path}\t${after}`);
    }
  }
}
console.log(`${masked} of ${lines} lines are masked without a mark`);
