import { setTimeout as sleep } from 'node:timers/promises';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { member, stringOf, type Json } from '../base/json.js';
import { VERSION } from '../base/version.js';
import { shorten } from '../base/words.js';

const ATTEMPTS = 3;
const TIMEOUT = 10_000;
/** The time that one run may lose to failed requests and waits. After that, nothing is retried. */
const PATIENCE = 75_000;

interface Failure {
  status?: number;
  response?: { headers: Record<string, string | undefined>; data?: Json };
}

/** Undefined if GitHub never answered. */
export const statusOf = (error: unknown): number | undefined =>
  (error as Failure).response && (error as Failure).status;

export const messageOf = (error: unknown): string =>
  stringOf(member((error as Failure).response?.data, 'message')) ?? '';

/** How long GitHub asks us to wait, if this is a rate limit: those answer 403 too. */
function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  const headers = (error as Failure).response?.headers ?? {};
  if (status !== 403 && status !== 429) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) * 1000;
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(Number(headers['x-ratelimit-reset']) * 1000 - Date.now(), 1000);
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60_000 : undefined;
}

export const isDenied = (error: unknown): boolean =>
  [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;

/** Why a request failed, with the permission to grant if that is the cause. */
export function explainFailure(error: unknown, permission: string): string {
  const status = statusOf(error);
  if (status === undefined) return 'GitHub did not answer in time, or its answer could not be used';
  const answer = `GitHub answered ${status}${messageOf(error) === '' ? '' : ` (${shorten(messageOf(error), 200)})`}`;
  if (rateLimitWait(error) !== undefined) return `${answer}, a rate limit that outlasted the retries`;
  return isDenied(error) ? `${answer}; the token needs \`${permission}\`` : answer;
}

export class Api {
  private lost = 0;
  private readonly octokit: Octokit;

  constructor(
    token: string | undefined,
    readonly repo: { owner: string; repo: string },
  ) {
    // The defaults have the runner's API URL, and a fetch that honours its proxy settings.
    const send = defaults.request?.fetch as typeof fetch;
    const timed: typeof fetch = (url, init) => send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
    const quiet = (): void => undefined;
    this.octokit = new Octokit({
      auth: token,
      baseUrl: defaults.baseUrl?.replace(/\/$/, ''),
      userAgent: `plan-gate/${VERSION}`,
      request: { fetch: timed },
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
  }

  /**
   * Runs an operation again after a rate limit, a 5xx or a time-out. The whole operation is repeated, not its last
   * request: a POST that failed may have taken effect, so the operation has to look before it writes again.
   */
  async call<T>(operation: (octokit: Octokit) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const started = Date.now();
      try {
        return await operation(this.octokit);
      } catch (error) {
        const isTransient = (statusOf(error) ?? 500) >= 500;
        const wait = rateLimitWait(error) ?? (isTransient ? 500 * attempt ** 2 : undefined);
        if (wait === undefined) throw error;
        this.lost += Date.now() - started;
        if (attempt === ATTEMPTS || !(this.lost + wait <= PATIENCE)) throw error;
        this.lost += wait;
        await sleep(wait);
      }
    }
  }
}

/** On GitHub Enterprise Server the GraphQL endpoint is not under the REST one. */
export function graphql<T>(octokit: Octokit, query: string, variables: Record<string, unknown> = {}): Promise<T> {
  const url = process.env.GITHUB_GRAPHQL_URL;
  return octokit.graphql<T>(query, url ? { ...variables, url } : variables);
}
