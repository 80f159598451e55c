/** Why a request to GitHub failed, and whether to try it again. */
import { listOf, member, stringOf, type Json } from '../../base/json.js';
import { shorten } from '../../base/words.js';

export const TIMEOUT_SECONDS = 10;

interface Details {
  /** Undefined unless GitHub itself refused the request. */
  status?: number;
  /** GitHub's own words. */
  said?: string;
  /** `soon` after a passing fault, or the milliseconds that a rate limit asks for. */
  retry?: 'soon' | number;
}

export class RequestFailure extends Error {
  constructor(
    cause: string,
    readonly details: Details = {},
  ) {
    super(cause);
  }
}

const detailsOf = (error: unknown): Details => (error instanceof RequestFailure ? error.details : {});

export const isNotFound = (error: unknown): boolean => detailsOf(error).status === 404;
export const isDenied = (error: unknown): boolean => [401, 403, 404].includes(detailsOf(error).status ?? 0);
export const says = (error: unknown, words: RegExp): boolean => words.test(detailsOf(error).said ?? '');

/** For `catch`, where the run can do without an answer that its token may not ask for. */
export function unlessDenied(error: unknown): undefined {
  if (!isDenied(error)) throw error;
}

/** The cause, with the permission to grant if that is what is missing. */
export function explainFailure(error: unknown, permission: string): string {
  if (!(error instanceof RequestFailure))
    return `Plan Gate stopped on an unexpected ${error instanceof Error ? error.name : typeof error}; please report this`;
  if (error.details.status === 401) return `${error.message}; \`github-token\` is wrong or has expired`;
  return isDenied(error) ? `${error.message}; the token needs \`${permission}\`` : error.message;
}

const LOST_CONNECTION =
  /^(ECONN\w+|EPIPE|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E(NET|HOST)UNREACH|UND_ERR_(SOCKET|\w+_TIMEOUT))$/;

export const brokeOff = (): RequestFailure => new RequestFailure('GitHub’s answer broke off', { retry: 'soon' });

/** For what `fetch`, or the reading of its body, throws. */
export function networkFailure(error: unknown, stage: 'sending' | 'reading'): RequestFailure {
  const { name, cause } = error as Error;
  if (name === 'TimeoutError')
    return new RequestFailure(`GitHub did not answer within ${TIMEOUT_SECONDS} seconds`, { retry: 'soon' });
  if (stage === 'reading') return brokeOff();
  // Any other error's text may quote a header, and so the token.
  const { code = name } = (cause ?? {}) as NodeJS.ErrnoException;
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code))
    return new RequestFailure(`the server’s certificate is not trusted (${code}); set \`NODE_EXTRA_CA_CERTS\``);
  return LOST_CONNECTION.test(code)
    ? new RequestFailure(`the connection to GitHub failed (${code})`, { retry: 'soon' })
    : new RequestFailure(`the request could not be sent (${code}); check the token, the API’s URL and the proxy`);
}

function rateLimitWait(headers: Headers): number {
  const retryAfter = headers.get('retry-after');
  if (retryAfter !== null) return Number(retryAfter) * 1000;
  if (headers.get('x-ratelimit-remaining') !== '0') return 60_000;
  return Math.max(Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now(), 1000);
}

const rateLimited = (answer: string, headers: Headers): RequestFailure =>
  new RequestFailure(`${answer}, a rate limit that outlasted the retries`, { retry: rateLimitWait(headers) });

/** For an answer with a status of 400 or more. */
export function refusal({ status, headers }: Response, body: Json | undefined): RequestFailure {
  const said = stringOf(member(body, 'message'));
  const answer = `GitHub answered ${status}${said === undefined ? '' : ` (${shorten(said, 200)})`}`;
  const namesLimit =
    headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0' || /rate limit/i.test(said ?? '');
  if (status === 429 || (status === 403 && namesLimit)) return rateLimited(answer, headers);
  if (status >= 500) return new RequestFailure(answer, { retry: 'soon' });
  // A proxy's 404 must not pass for GitHub's word that a file does not exist.
  if (said === undefined) return new RequestFailure(`${answer}, without the message that its API always gives`);
  return new RequestFailure(answer, { status, said });
}

/** GraphQL refuses with status 200 and a list of errors. */
export function queryRefusal({ headers }: Response, body: Json | undefined): RequestFailure | undefined {
  const [first] = listOf(member(body, 'errors'));
  if (first === undefined) return undefined;
  const [type, said = 'no reason given'] = [stringOf(member(first, 'type')), stringOf(member(first, 'message'))];
  const answer = `GitHub refused a GraphQL query (${shorten(said, 200)})`;
  if (type?.startsWith('RATE_LIMIT')) return rateLimited(answer, headers);
  return new RequestFailure(answer, { status: type === 'FORBIDDEN' ? 403 : undefined, said });
}
