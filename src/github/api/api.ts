/** The one way to GitHub. Every request names the shape of its answer, and gets that or a RequestFailure. */
import * as z from 'zod/mini';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { setTimeout as sleep } from 'node:timers/promises';
import { parsedJson } from '../../base/json.js';
import { VERSION } from '../../base/version.js';
import { brokeOff, networkFailure, queryRefusal, refusal, RequestFailure, TIMEOUT_SECONDS } from './failure.js';

const ATTEMPTS = 3;
/** The time that one run may lose to failed requests and waits. After that, nothing is retried. */
const PATIENCE = 75_000;
const MOST_PAGES = 100;
const DOWNLOAD_SECONDS = 60;

/** One of Octokit's typed methods, such as `rest.pulls.get`. */
interface Method<P> {
  (parameters?: P): Promise<{ data: unknown }>;
  endpoint: Octokit['rest']['users']['getAuthenticated']['endpoint'];
}

/** Octokit's types for paging know only its own methods, so a wrapped one poses as this. */
type AnyList = Octokit['rest']['users']['list'];

const routeOf = ({ endpoint }: Method<never>): string => `${endpoint.DEFAULTS.method} ${endpoint.DEFAULTS.url}`;

function transmit(
  url: string | URL | Request,
  init: RequestInit | undefined,
  seconds = TIMEOUT_SECONDS,
): Promise<Response> {
  // The default honours the runner's proxy settings.
  const send = defaults.request?.fetch as typeof fetch;
  return send(url, { ...init, signal: AbortSignal.timeout(seconds * 1000) }).catch((error: unknown) =>
    Promise.reject(networkFailure(error, 'sending')),
  );
}

async function bytesOf({ body }: Response, limit: number): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += piece.length) > limit) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** Octokit would hand on a body that breaks off as an empty success, so the body is read and judged here. */
const wholeFetch: typeof fetch = async (url, init) => {
  const response = await transmit(url, init);
  const text = await response.text().catch((error: unknown) => Promise.reject(networkFailure(error, 'reading')));
  const body = parsedJson(text);
  if (response.status >= 400) throw refusal(response, body);
  if (body === undefined && /^\s*([[{]|$)/.test(text)) throw brokeOff();
  const refused = queryRefusal(response, body);
  if (refused) throw refused;
  return new Response(text, { status: response.status, headers: response.headers });
};

/** Octokit wraps whatever its `fetch` throws. */
function unwrap(error: unknown): never {
  throw (error as Error).cause instanceof RequestFailure ? (error as Error).cause : error;
}

function shaped<T>(shape: z.ZodMiniType<T>, data: unknown, request: string): T {
  const result = shape.safeParse(data);
  if (result.success) return result.data;
  throw new RequestFailure(`GitHub’s answer to ${request} does not have the shape that its API describes`);
}

export class Api {
  private lost = 0;
  private readonly octokit: Octokit;
  /** Failures that have had their attempts, so that an enclosing operation does not multiply them. */
  private readonly spent = new WeakSet<RequestFailure>();

  constructor(
    private readonly token: string | undefined,
    readonly repo: { owner: string; repo: string },
    env: NodeJS.ProcessEnv,
  ) {
    const quiet = (): void => undefined;
    this.octokit = new Octokit({
      auth: token,
      baseUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
      userAgent: `plan-gate/${VERSION}`,
      request: { fetch: wholeFetch },
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
  }

  get rest(): Octokit['rest'] {
    return this.octokit.rest;
  }

  /** Runs an operation again after a rate limit, a 5xx or a fault of the network, and after nothing else. */
  async retrying<T>(operation: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const started = Date.now();
      try {
        return await operation();
      } catch (error) {
        if (!(error instanceof RequestFailure) || this.spent.has(error)) throw error;
        const { retry } = error.details;
        if (retry === undefined) throw error;
        const wait = retry === 'soon' ? 500 * attempt ** 2 : retry;
        this.lost += Date.now() - started;
        this.spent.add(error);
        if (attempt === ATTEMPTS || !(this.lost + wait <= PATIENCE)) throw error;
        this.lost += wait;
        await sleep(wait);
      }
    }
  }

  /** For a write that must not be repeated blindly: one that failed may have taken effect. */
  async requestOnce<P, T>(method: Method<P>, parameters: NoInfer<P>, shape: z.ZodMiniType<T>): Promise<T> {
    const { data } = await method(parameters).catch(unwrap);
    return shaped(shape, data, routeOf(method));
  }

  request<P, T>(method: Method<P>, parameters: NoInfer<P>, shape: z.ZodMiniType<T>): Promise<T> {
    return this.retrying(() => this.requestOnce(method, parameters, shape));
  }

  /** The pages of a list, each fetched when it is asked for. */
  async *pages<P, T>(method: Method<P>, parameters: NoInfer<P>, shape: z.ZodMiniType<T>): AsyncGenerator<T> {
    // Octokit takes a body of `null` for an empty page, so the shape is checked before it sees the answer.
    const fetchPage = (options: P): Promise<object> =>
      this.retrying(async () => {
        const response = await method(options).catch(unwrap);
        return { ...response, data: [shaped(shape, response.data, routeOf(method))] };
      });
    const checked = Object.assign(fetchPage, { endpoint: method.endpoint }) as unknown as AnyList;
    const query = { ...parameters, per_page: 100 };
    let fetched = 0;
    for await (const { data } of this.octokit.paginate.iterator(checked, query)) {
      if (++fetched > MOST_PAGES) throw new RequestFailure(`${routeOf(method)} has more than ${MOST_PAGES} pages`);
      yield* data as unknown as T[];
    }
  }

  /** Every item of a list. */
  async list<P, T>(method: Method<P>, parameters: NoInfer<P>, item: z.ZodMiniType<T>): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages(method, parameters, z.array(item))) items.push(...page);
    return items;
  }

  /** Undefined if it is over the limit. GitHub redirects to a store on another host, which must not get the token. */
  downloadArtifact(id: number, limit: number): Promise<Buffer | undefined> {
    const { url, headers } = this.rest.actions.downloadArtifact.endpoint({
      ...this.repo,
      artifact_id: id,
      archive_format: 'zip',
    });
    const signed = { ...(headers as Record<string, string>), authorization: `token ${this.token ?? ''}` };
    return this.retrying(async () => {
      const answer = await transmit(url, { headers: signed, redirect: 'manual' });
      const store = answer.headers.get('location');
      if (answer.status >= 400) throw refusal(answer, parsedJson(await answer.text().catch(() => '')));
      if (store !== null) await answer.body?.cancel();
      const response = store === null ? answer : await transmit(new URL(store, url), {}, DOWNLOAD_SECONDS);
      if (!response.ok) throw new RequestFailure(`GitHub’s store answered ${response.status}`, { retry: 'soon' });
      return bytesOf(response, limit).catch((error: unknown) => Promise.reject(networkFailure(error, 'reading')));
    });
  }

  /** Octokit works out the endpoint, on Enterprise Server too. */
  query<T>(query: string, variables: Record<string, unknown>, shape: z.ZodMiniType<T>): Promise<T> {
    return this.retrying(async () => {
      const data = await this.octokit.graphql(query, variables).catch((error: unknown) => {
        // Octokit trips over an answer that is `null`.
        if (!(error instanceof TypeError)) unwrap(error);
      });
      return shaped(shape, data, 'a GraphQL query');
    });
  }
}
