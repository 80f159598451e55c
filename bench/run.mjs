// Times the bundled CLI, whole process, beside a baseline: the last release, another policy, or a Node process that only
// reads and parses the same files. If conftest is on PATH, it is timed too, with the same three rules.
// Usage: npm run bench [-- PART-OF-A-CASE-NAME]
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import {
  ACCESS_SHAPES,
  commitRoots,
  writeAccessPlan,
  writeBuckets,
  writePlan,
  writePolicyPair,
  writeRepository,
  writeWidePlan,
} from './generate.mjs';

// `growth` bounds the time over that of the case before: four times the size may take four times as long, and a little noise.
const hard = (shape, name, policy) => [
  { name, shape, policy, size: 2500 },
  { name, shape, policy, size: 10_000, growth: 4.5 },
];
// From Node 22 on, short-lived objects may fill up to 128 MiB, depending on the machine's memory. The memory bounds are
// about what the gate keeps, so both sides of such a ratio run with the room that Node 20 gives.
const FIXED_YOUNG_GENERATION = '--max-semi-space-size=16';
const GATE = resolve('dist/cli/index.js');
const RELEASE = 'a39eb3b';
const OVER_RELEASE = { policy: 'recommended', isOverRelease: true, time: 1.25 };
const CASES = [
  { name: 'three guards', size: 100, runs: 21 },
  { name: 'three guards', size: 1000, runs: 11 },
  { name: 'three guards', size: 10_000, runs: 9, memory: 1 },
  { name: 'three guards', size: 100_000, runs: 3, memory: 0.35 },
  {
    name: 'recommended, over the release',
    real: 'test/recorded/impact-aws/plan.json',
    size: 22,
    runs: 61,
    ...OVER_RELEASE,
    processor: 1,
  },
  { name: 'recommended, over the release', size: 10_000, runs: 31, ...OVER_RELEASE },
  { name: 'production', size: 10_000, runs: 9, policy: 'production' },
  {
    name: 'an expression, over the same condition',
    size: 10_000,
    runs: 7,
    policy: resolve('bench/expression.yml'),
    over: resolve('bench/condition.yml'),
    time: 1.3,
  },
  { name: '500 plans', size: 200, copies: 500, runs: 3 },
  ...[500, 5000].map((roots) => ({
    name: `a removed output, ${roots} root modules`,
    size: 100,
    roots,
    policy: 'recommended',
  })),
  ...hard('destroyed', 'everything destroyed'),
  ...hard('chain', 'one chain, all replaced'),
  ...hard('cascade', 'one chain, with one cause'),
  ...hard('created', 'everything created'),
  ...hard('counts', 'two `count` blocks, all replaced'),
  ...hard('secrets', 'a secret each, all updated'),
  ...hard('kept', 'a secret in every unchanged resource'),
  ...hard('wide', 'one very wide resource', resolve('bench/wide.yml')),
  ...[
    { name: 'access: `*`, then `??????`', shape: 'stars', size: 50 },
    { name: 'access: `*`, then `??????`', shape: 'question marks', size: 50, growth: 1.5 },
    { name: 'access: edited rules of one security group', shape: 'rules', size: 200 },
    { name: 'access: edited rules of one security group', shape: 'rules', size: 2000, growth: 11 },
    { name: 'access: roles that each use up their budget', shape: 'intricate', size: 5 },
    { name: 'access: roles that each use up their budget', shape: 'intricate', size: 50, growth: 5 },
    { name: 'new buckets: known policies, then predicted', shape: 'known', size: 1000, runs: 5 },
    { name: 'new buckets: known policies, then predicted', shape: 'predicted', size: 1000, runs: 5, growth: 2 },
  ].map((each) => ({ ...each, policy: 'recommended' })),
];

const scratch = mkdtempSync(join(tmpdir(), 'plan-gate-bench-'));
const [baseline, meter] = [join(scratch, 'baseline.cjs'), join(scratch, 'meter.cjs')];
writeFileSync(
  baseline,
  "for (const file of process.argv.slice(2)) JSON.parse(require('fs').readFileSync(file, 'utf8'));",
);
writeFileSync(meter, "process.on('exit', () => require('fs').writeSync(3, JSON.stringify(process.resourceUsage())));");

// Loading extra certificates would add the same fixed cost to both sides, and flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function measure(command, args, cwd = scratch) {
  const start = performance.now();
  const run = spawnSync(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'inherit', 'pipe'] });
  if (run.status !== 0 && run.status !== 1)
    throw new Error(`${command} ${args[2]} ended with ${run.status ?? run.signal}`);
  const time = performance.now() - start;
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(String(run.output[3]) || '{}');
  return { time, memory: maxRSS / 1024, processor: userCPUTime + systemCPUTime };
}

const node = (...args) => measure(process.execPath, ['--require', meter, ...args]);
const median = (runs, key) => runs.map((run) => run[key]).sort((left, right) => left - right)[runs.length >> 1];
const hasConftest = spawnSync('conftest', ['--version']).status === 0;
const released = join(scratch, 'dist/cli/index.js');
execFileSync('tar', ['-x', '-C', scratch], {
  input: execFileSync('git', ['archive', RELEASE, 'dist/cli'], { maxBuffer: 2 ** 28 }),
});

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log(
  `| Case | Resources | MB | Baseline | Plan Gate | Time | Processor | Memory | Growth |${hasConftest ? ' conftest |' : ''}`,
);
console.log(`| --- |${' --: |'.repeat(hasConftest ? 9 : 8)}`);
let previous;
for (const {
  name,
  shape = 'typical',
  size,
  copies = 1,
  roots = 0,
  runs = 3,
  policy = resolve('bench/guards.yml'),
  over,
  real,
  isOverRelease,
  ...bounds
} of CASES) {
  if (!`${name} ${size}.`.includes(process.argv[2] ?? '')) continue;
  const files = real
    ? [resolve(real)]
    : Array.from({ length: copies }, (_, copy) => join(scratch, `plan-${copy}.json`));
  if (shape === 'wide') writeWidePlan(files[0], size);
  else if (shape === 'known' || shape === 'predicted') writeBuckets(files[0], size, shape === 'known');
  else if (shape in ACCESS_SHAPES) writeAccessPlan(files[0], shape, size);
  else if (!real) writePlan(files[0], shape, size);
  if (roots > 0) writeRepository(scratch, files[0], roots);
  for (const file of files.slice(1)) copyFileSync(files[0], file);
  const [plain, gate, conftest] = [[], [], []];
  const checking = (rules) => ['check', ...files, '--policy', rules, '--format', 'json'];
  const checked = (rules, program = GATE) => node(program, ...checking(rules));
  // In turns, so that a slow spell of the machine hits both.
  for (let run = 0; run < runs; run++) {
    if (isOverRelease) plain.push(checked(policy, released));
    else plain.push(over ? checked(over) : node(baseline, ...files));
    gate.push(checked(policy));
    // conftest needs several GiB for the largest plan, so it runs on that only once.
    if (hasConftest && name === 'three guards' && (size < 100_000 || run === 0))
      conftest.push(
        measure('conftest', ['test', files[0], '--policy', resolve('bench/guards.rego'), '--namespace', 'guards']),
      );
  }
  const bounded = (value, bound) => {
    if (value > bound) process.exitCode = 1;
    return `${value.toFixed(2)}×${value > bound ? ` (over ${bound})` : ''}`;
  };
  const ratios = gate.map(({ time, processor }, run) => ({
    time: time / plain[run].time,
    processor: processor / plain[run].processor,
  }));
  const keptBy = (...args) =>
    median(
      Array.from({ length: 3 }, () => node(FIXED_YOUNG_GENERATION, ...args)),
      'memory',
    );
  const memory = bounds.memory && keptBy(GATE, ...checking(policy)) / keptBy(baseline, ...files);
  const growth =
    previous?.name === name && bounds.growth ? bounded(median(gate, 'time') / previous.time, bounds.growth) : '';
  previous = { name, time: median(gate, 'time') };
  const usage = (each) => `${Math.round(median(each, 'time'))} ms, ${Math.round(median(each, 'memory'))} MiB`;
  const cells = [
    name,
    (size * copies).toLocaleString('en'),
    ((statSync(files[0]).size * copies) / 1e6).toFixed(1),
    usage(plain),
    usage(gate),
    bounded(median(ratios, 'time'), bounds.time),
    bounded(median(ratios, 'processor'), bounds.processor),
    memory ? bounded(memory, bounds.memory) : '',
    growth,
  ];
  const peer = conftest.length > 0 && median(conftest, 'time');
  if (hasConftest)
    cells.push(peer ? `${Math.round(peer)} ms, ${(peer / median(gate, 'time')).toFixed(1)}× the gate` : '');
  console.log(`| ${cells.join(' | ')} |`);
  for (const file of [...(real ? [] : files), join(scratch, 'roots'), join(scratch, 'main.tf')])
    rmSync(file, { recursive: true, force: true });
}

if ('two policies'.includes(process.argv[2] ?? '')) {
  writePolicyPair(join(scratch, 'policies.json'), 200);
  const runs = Array.from({ length: 5 }, () => node(GATE, 'check', 'policies.json', '--format', 'json'));
  const seconds = median(runs, 'time') / 1000;
  console.log(`\nTwo policies of 200 statements: ${seconds.toFixed(2)} s`);
}

const ROOTS = { count: 5000, runs: 5 };
for (const tool of ['Terraform', 'Terragrunt'].filter((name) =>
  `changed roots, ${name}`.includes(process.argv[2] ?? ''),
)) {
  const folder = mkdtempSync(join(scratch, 'repository-'));
  commitRoots(folder, tool, ROOTS.count);
  const args = ['--require', meter, GATE, 'roots', '--changed-since', 'HEAD~'];
  const runs = Array.from({ length: ROOTS.runs }, () => measure(process.execPath, args, folder));
  const seconds = median(runs, 'time') / 1000;
  console.log(`\nChanged roots among ${ROOTS.count}, ${tool}: ${seconds.toFixed(2)} s`);
}
rmSync(scratch, { recursive: true });
