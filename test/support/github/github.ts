import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { expect, onTestFinished } from 'vitest';
import { REPOSITORY, user } from './payloads.js';
import { Repository } from './repository.js';
import { serveStore } from './results.js';
import { answer } from './routes.js';

export { user };
export { FORBIDDEN } from './routes.js';
// Read now, since the action has another environment in place while it runs.
const EXCHANGES = process.env.GITHUB_EXCHANGES;
export const BOT = 'github-actions[bot]';

/** The paths of the REST and GraphQL APIs, and the web address. */
export const HOSTS = {
  'github.com': { rest: '', graphql: '/graphql', server: 'https://github.com' },
  'Enterprise Server': { rest: '/api/v3', graphql: '/api/graphql', server: 'https://github.example' },
};

/** Streamed, as upload-artifact writes it: an entry's sizes come after its data. */
function zipOf(files: Record<string, string | Buffer>) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, content] of Object.entries(files)) {
    // Node's own deflate is many times quicker than fflate's.
    const entry = Object.assign(new ZipPassThrough(name), { compression: 8 });
    entry.process = (data, isLast) => entry.ondata(null, deflateRawSync(data, { level: 1 }), isLast);
    zip.add(entry);
    entry.push(Buffer.from(content), true);
  }
  zip.end();
  return Buffer.concat(pieces);
}

function pageOf(items, url: URL) {
  const [size, page] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)];
  url.searchParams.set('page', String(page + 1));
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return [200, items.slice((page - 1) * size, page * size), headers];
}

/** A stand-in for GitHub on loopback. It holds the private repository `octo/infra`, which starts with pull request 7. */
export class GitHub {
  url = '';
  host = HOSTS['github.com'];
  login = BOT;
  repository = new Repository();
  /** The files of main's first commit. */
  baseFiles: Record<string, string> = {};
  pulls = [];
  queue = [];
  /** Main's tip before the latest push. */
  lastPush = '';
  statuses = [];
  runs = [];
  /** Where artifacts are downloaded from: another origin. */
  storeUrl = '';
  uploads = new Map();
  storeRefuses = false;
  private minutes = 0;
  knownLabels: string[] = [];
  permissions = { writer: 'write', admin: 'admin', author: 'write', reader: 'read' };
  /** Undefined: the token cannot see teams. */
  teams: Record<string, string[]> | undefined;
  requests: string[] = [];
  /** Any of these fails the test. */
  problems: string[] = [];
  private tokens = new Map();
  private faults = [];
  private ids = 0;

  constructor() {
    this.lastPush = this.repository.branches.main = this.repository.commit('Start', [], this.baseFiles);
    this.open(7);
  }

  nextId = () => ++this.ids;
  /** A clock that moves on whenever it is read. */
  now = () => new Date(Date.UTC(2020, 0, 1, 0, ++this.minutes)).toISOString().replace('.000', '');
  pullNumbered = (number) => this.pulls.find((pull) => pull.number === Number(number));

  get pull() {
    return this.pulls[0];
  }

  get comments() {
    return this.pull.comments;
  }

  /** A token with a job's `permissions`. */
  grant(permissions) {
    const token = `ghs_token${this.nextId()}`;
    this.tokens.set(`token ${token}`, permissions);
    return token;
  }

  open(number: number, { baseBranch = 'main', head = undefined, author = 'author', edits = undefined } = {}) {
    const base = this.repository.branches[baseBranch];
    const pull = { number, author, baseBranch, base, branch: `topic-${number}`, head: base, state: 'open' };
    this.pulls.push(Object.assign(pull, { comments: [], reviews: [], labels: [] }));
    return edits ? this.edit(edits, pull) : this.push(pull, head);
  }

  /** A direct push to main. Null deletes a file. */
  pushToMain(edits) {
    const { repository } = this;
    this.lastPush = repository.branches.main;
    repository.branches.main = repository.commit(
      `Edit ${this.nextId()}`,
      [this.lastPush],
      repository.edited(this.lastPush, edits),
    );
  }

  edit(edits, pull = this.pull) {
    const files = this.repository.edited(pull.head, edits);
    return this.push(
      Object.assign(pull, { hasEdits: true }),
      this.repository.commit(`Edit ${this.nextId()}`, [pull.head], files),
    );
  }

  /** The "Update branch" button, which also moves the approvals to the new head. */
  updateBranch(pull = this.pull) {
    const { repository } = this;
    const base = (pull.base = repository.branches[pull.baseBranch]);
    this.push(pull, repository.commit('Update branch', [pull.head, base], repository.merged(base, pull.head)));
    for (const review of pull.reviews) if (review.state === 'APPROVED') review.commit_id = pull.head;
  }

  private filesAfterMerging(pull, base: string) {
    return pull.hasEdits ? this.repository.merged(base, pull.head) : this.repository.commits.get(base).files;
  }

  /** A new head, and GitHub's test merge of it. The pull request's `base` stays, as it does in payloads. */
  push(pull = this.pull, head = this.repository.commit(`Edit ${this.nextId()}`, [pull.head])) {
    const base = this.repository.branches[pull.baseBranch];
    const mergeCommit = this.repository.commit(
      'Test merge',
      [base, head],
      pull.hasEdits && this.repository.merged(base, head),
    );
    return Object.assign(pull, { head, mergeCommit, updatedAt: this.now() });
  }

  /** Squashed, so that only its branch's name ties the commit to the pull request. */
  enqueue(pull = this.pull) {
    const base = this.queue.at(-1)?.head ?? this.repository.branches.main;
    const branch = `gh-readonly-queue/main/pr-${pull.number}-${base}`;
    const head = (this.repository.branches[branch] = this.repository.commit(
      `Squash ${pull.number}`,
      [base],
      pull.hasEdits && this.filesAfterMerging(pull, base),
    ));
    this.queue.push({ branch, base, head });
  }

  /** Squashes them into main, in one push. */
  merge(...pulls) {
    const { repository } = this;
    this.lastPush = repository.branches.main;
    for (const pull of pulls) {
      const files = this.filesAfterMerging(pull, repository.branches.main);
      repository.branches.main = repository.commit(`Merged ${pull.number}`, [repository.branches.main], files);
      Object.assign(pull, { state: 'closed', mergedAt: this.now(), mergeCommit: repository.branches.main });
    }
  }

  startRun(
    workflow: string,
    event: string,
    sha: string,
    branch = this.pulls.find(({ head }) => head === sha)?.branch ?? 'main',
  ) {
    const started = this.now();
    const times = { created_at: started, run_started_at: started, updated_at: started };
    const state = { status: 'in_progress', conclusion: null, run_attempt: 1 };
    this.runs.push({
      id: this.nextId(),
      path: `.github/workflows/${workflow}`,
      event,
      head_sha: sha,
      head_branch: branch,
      head_repository: { id: REPOSITORY.id },
      ...times,
      ...state,
      artifacts: [],
    });
    return this.runs.at(-1);
  }

  /** `content` is the archive, or the files to put in one. */
  upload(run, name: string, content, more = {}) {
    const bytes = Buffer.isBuffer(content) ? content : zipOf(content);
    const artifact = {
      id: this.nextId(),
      name,
      size_in_bytes: bytes.length,
      expired: false,
      created_at: this.now(),
      bytes,
      ...more,
    };
    run.artifacts = [...run.artifacts.filter((each) => each.name !== name), artifact];
    return artifact;
  }

  finishRun(run, conclusion = 'success') {
    return Object.assign(run, { status: 'completed', conclusion, updated_at: this.now() });
  }

  /** GitHub keeps the run's id and creation time. It may also delete the artifacts, which is left to the test. */
  rerun(run) {
    const started = this.now();
    const state = { status: 'in_progress', conclusion: null, run_attempt: run.run_attempt + 1 };
    return Object.assign(run, state, { run_started_at: started, updated_at: started });
  }

  artifact(id) {
    return this.runs.flatMap(({ artifacts }) => artifacts).find((each) => each.id === Number(id));
  }

  pullsWith(sha: string) {
    return this.pulls.filter((pull) =>
      pull.mergedAt
        ? pull.mergeCommit === sha
        : pull.state === 'open' && this.repository.history(pull.head).includes(sha),
    );
  }

  review(login: string, state: string, body: string, { editor = undefined, pull = this.pull } = {}) {
    const id = this.nextId();
    pull.reviews.push({
      id,
      node_id: `PRR_${id}`,
      user: user(login),
      state,
      body,
      editor,
      commit_id: pull.head,
      submitted_at: this.now(),
    });
    return pull.reviews.at(-1);
  }

  /**
   * Answers the next `times` matching requests with a `status` and `body`, not at all (`hang`), or with half of the
   * real answer (`cut`). With `anyway`, they take effect all the same.
   */
  fail(pattern: RegExp, fault, times = Infinity) {
    this.faults.push({ pattern, times, ...fault });
  }

  mend() {
    this.faults = [];
  }

  private async answer({ method, headers }, url: URL, body) {
    const granted = this.tokens.get(headers.authorization);
    if (!granted) return [401, { message: 'Bad credentials' }];
    const may = (name: string, access: string) => granted[name] === 'write' || granted[name] === access;
    const { rest, graphql } = this.host;
    const path = url.pathname === graphql ? '/graphql' : url.pathname.slice(rest.length).replace(/^\/graphql$/, '');
    const request = { github: this, url, body, may, page: (items) => pageOf(items, new URL(url)) };
    const known = (url.pathname === graphql || url.pathname.startsWith(rest)) && (await answer(request, method, path));
    if (!known) this.problems.push(`Unknown request: ${method} ${url.pathname}`);
    return known || [404, { message: 'Not Found' }];
  }

  private async serve(request, response) {
    const text = Buffer.concat(await request.toArray()).toString();
    const [url, sent] = [new URL(request.url, `http://${request.headers.host}`), text ? JSON.parse(text) : undefined];
    const line = `${request.method} ${url.pathname}`;
    this.requests.push(line);
    const fault = this.faults.find((each) => each.pattern.test(line) && each.times-- > 0);
    if (fault?.hang) return;
    const real = !fault || fault.anyway || fault.cut ? await this.answer(request, url, sent) : [];
    const [status, body, headers] = fault && !fault.cut ? [fault.status, fault.body, fault.headers] : real;
    // For scripts/check-openapi.mjs.
    const exchange = { method: request.method, url: request.url.replace('/api/v3', ''), sent, status, body };
    if (EXCHANGES && !fault) appendFileSync(EXCHANGES, `${JSON.stringify(exchange)}\n`);
    const json = Buffer.from(JSON.stringify(body === undefined ? {} : body));
    response.writeHead(status, { 'content-type': 'application/json', 'content-length': json.length, ...headers });
    if (fault?.cut) response.write(json.subarray(0, json.length >> 1), () => response.destroy());
    else response.end(json);
  }

  static async start(settings = {}) {
    const github = Object.assign(new GitHub(), settings);
    const server = createServer((request, response) =>
      github.serve(request, response).catch((error) => (github.problems.push(error.stack), response.destroy())),
    );
    const store = createServer((request, response) =>
      serveStore(github, request, response).catch((error) => (github.problems.push(error.stack), response.destroy())),
    );
    for (const each of [server, store]) await new Promise((resolve) => each.listen(0, '127.0.0.1', resolve));
    github.storeUrl = `http://127.0.0.1:${store.address().port}`;
    onTestFinished(() => {
      for (const each of [server, store]) each.close().closeAllConnections();
      expect(github.problems).toEqual([]);
    });
    github.url = `http://127.0.0.1:${server.address().port}`;
    return github;
  }
}
