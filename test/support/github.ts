import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

export const [HEAD, BASE, MERGED] = ['a', 'b', 'c'].map((digit) => digit.repeat(40));
export const BOT = 'github-actions[bot]';

export const user = (login: string) => ({ login, type: login.endsWith('[bot]') ? 'Bot' : 'User' });
const NOT_FOUND = [404, { message: 'Not Found' }];
export const FORBIDDEN = { status: 403, body: { message: 'Resource not accessible by integration' } };

/** A stand-in for GitHub on loopback, holding one repository, `octo/infra`, with one pull request, 7. */
export class GitHub {
  url = '';
  prefix = '';
  login = BOT;
  comments = [];
  reviews = [];
  labels: string[] = [];
  statuses = [];
  baseFiles: Record<string, string> = {};
  permissions = { writer: 'write', admin: 'admin', author: 'write', reader: 'read' };
  /** Undefined: the token cannot see teams. */
  teams: Record<string, string[]> | undefined;
  pull = { number: 7, state: 'open', merged_at: null, user: user('author'), head: { ref: 'topic', sha: HEAD } };
  requests: string[] = [];
  private faults = [];

  /** Answers the next `times` matching requests with this. With `anyway`, they take effect all the same. */
  fail(pattern: RegExp, fault, times = Infinity) {
    this.faults.push({ pattern, times, ...fault });
  }

  review(login: string, state: string, body: string, editor?: string) {
    const id = this.reviews.length + 1;
    this.reviews.push({ id, node_id: `R${id}`, user: user(login), state, body, editor });
    return this.reviews.at(-1);
  }

  private page(items, url: URL) {
    const [size, page] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)];
    url.searchParams.set('page', String(page + 1));
    return [
      200,
      items.slice((page - 1) * size, page * size),
      page * size < items.length ? { link: `<${url}>; rel="next"` } : {},
    ];
  }

  private graphql({ query, variables }) {
    if (query.includes('viewer')) return [200, { data: { viewer: { login: this.login } } }];
    const { editor } = this.reviews.find((review) => review.node_id === variables.id);
    return [200, { data: { node: { editor: editor ? { login: editor } : null } } }];
  }

  private answer(method: string, url: URL, body) {
    if (url.pathname === (this.prefix ? '/api/graphql' : '/graphql')) return this.graphql(body);
    if (!url.pathname.startsWith(this.prefix)) return NOT_FOUND;
    const route = `${method} ${decodeURIComponent(url.pathname.slice(this.prefix.length)).replace('/repos/octo/infra', '')}`;
    const named = (names: string[]) => names.map((name) => ({ name }));
    const routes: [RegExp, (...parts: string[]) => unknown[]][] = [
      [/^GET \/user$/, () => (this.login.endsWith('[bot]') ? [403, FORBIDDEN.body] : [200, user(this.login)])],
      [/^GET \/issues\/7\/comments$/, () => this.page(this.comments, url)],
      [
        /^POST \/issues\/7\/comments$/,
        () => {
          this.comments.push({ id: this.comments.length + 1, user: user(this.login), body: body.body });
          return body.body.length > 65_536
            ? (this.comments.pop(), [422, { message: 'Validation Failed' }])
            : [201, this.comments.at(-1)];
        },
      ],
      [
        /^PATCH \/issues\/comments\/(\d+)$/,
        (id) => [
          200,
          Object.assign(
            this.comments.find((each) => each.id === +id),
            body,
          ),
        ],
      ],
      [/^GET \/issues\/7\/labels$/, () => this.page(named(this.labels), url)],
      [/^POST \/issues\/7\/labels$/, () => [200, named((this.labels = [...this.labels, ...body.labels]))]],
      [
        /^DELETE \/issues\/7\/labels\/(.+)$/,
        (name) => [200, named((this.labels = this.labels.filter((each) => each !== name)))],
      ],
      [/^POST \/statuses\/(\w+)$/, (sha) => (this.statuses.push({ sha, ...body }), [201, body])],
      [/^GET \/pulls\/7$/, () => [200, this.pull]],
      [
        /^GET \/pulls\/7\/reviews$/,
        () =>
          this.page(
            this.reviews.map((review) => ({ ...review, editor: undefined })),
            url,
          ),
      ],
      [/^GET \/commits\/(\w+)\/pulls$/, (sha) => [200, sha === MERGED ? [this.pull] : []]],
      [
        /^GET \/collaborators\/(.+)\/permission$/,
        (login) => (this.permissions[login] ? [200, { permission: this.permissions[login] }] : NOT_FOUND),
      ],
      [/^GET \/orgs\/octo\/teams\/(\w+)$/, (slug) => (this.teams?.[slug] ? [200, { slug }] : NOT_FOUND)],
      [
        /^GET \/orgs\/octo\/teams\/(\w+)\/memberships\/(.+)$/,
        (slug, login) => (this.teams?.[slug]?.includes(login) ? [200, { state: 'active' }] : NOT_FOUND),
      ],
      [
        /^GET \/contents\/(.+)$/,
        (path) => {
          if (url.searchParams.get('ref') !== BASE) return [404, { message: 'No commit found for the ref' }];
          const text = this.baseFiles[path];
          return text === undefined
            ? NOT_FOUND
            : [200, { type: 'file', encoding: 'base64', content: Buffer.from(text).toString('base64') }];
        },
      ],
    ];
    const [pattern, respond] = routes.find(([each]) => each.test(route)) ?? [];
    return respond ? respond(...pattern.exec(route).slice(1)) : NOT_FOUND;
  }

  static async start() {
    const github = new GitHub();
    const server = createServer(async (request, response) => {
      const text = Buffer.concat(await request.toArray()).toString();
      const [url, sent] = [new URL(request.url, `http://${request.headers.host}`), text ? JSON.parse(text) : undefined];
      const line = `${request.method} ${url.pathname}`;
      github.requests.push(line);
      const fault = github.faults.find((each) => each.pattern.test(line) && each.times-- > 0);
      if (fault?.hang) return;
      const real = !fault || fault.anyway ? github.answer(request.method, url, sent) : [];
      const [status, body, headers] = fault ? [fault.status, fault.body ?? {}, fault.headers] : real;
      // For scripts/check-openapi.mjs.
      const exchange = { method: request.method, url: request.url.replace('/api/v3', ''), sent, status, body };
      if (process.env.GITHUB_EXCHANGES && !fault)
        appendFileSync(process.env.GITHUB_EXCHANGES, `${JSON.stringify(exchange)}\n`);
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    github.url = `http://127.0.0.1:${server.address().port}`;
    return github;
  }
}
