"use strict";
exports.id = 248;
exports.ids = [248];
exports.modules = {

/***/ 9248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5395);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7176);
/* harmony import */ var _octokit_rest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1267);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9515);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3337);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5174);
/** The one way to GitHub. Every request names the shape of its answer, and gets that or a RequestFailure. */







const ATTEMPTS = 3;
/** The time that one run may lose to failed requests and waits. After that, nothing is retried. */
const PATIENCE = 75_000;
const MOST_PAGES = 100;
const DOWNLOAD_SECONDS = 60;
const routeOf = ({ endpoint }) => `${endpoint.DEFAULTS.method} ${endpoint.DEFAULTS.url}`;
function transmit(url, init, seconds = _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .TIMEOUT_SECONDS */ .yj) {
    // The default honours the runner's proxy settings.
    const send = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request?.fetch;
    return send(url, { ...init, signal: AbortSignal.timeout(seconds * 1000) }).catch((error) => Promise.reject((0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .networkFailure */ .rd)(error, 'sending')));
}
async function bytesOf({ body }, limit) {
    const pieces = [];
    let size = 0;
    for await (const piece of (body ?? [])) {
        if ((size += piece.length) > limit)
            return undefined;
        pieces.push(piece);
    }
    return Buffer.concat(pieces);
}
/** Octokit would hand on a body that breaks off as an empty success, so the body is read and judged here. */
const wholeFetch = async (url, init) => {
    const response = await transmit(url, init);
    const text = await response.text().catch((error) => Promise.reject((0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .networkFailure */ .rd)(error, 'reading')));
    const body = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parsedJson */ .U4)(text);
    if (response.status >= 400)
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(response, body);
    if (body === undefined && /^\s*([[{]|$)/.test(text))
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .brokeOff */ .xV)();
    const refused = (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .queryRefusal */ .TJ)(response, body);
    if (refused)
        throw refused;
    return new Response(text, { status: response.status, headers: response.headers });
};
/** Octokit wraps whatever its `fetch` throws. */
function unwrap(error) {
    throw error.cause instanceof _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .RequestFailure */ .e6 ? error.cause : error;
}
function shaped(shape, data, request) {
    const result = shape.safeParse(data);
    if (result.success)
        return result.data;
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .RequestFailure */ .e6(`GitHub’s answer to ${request} does not have the shape that its API describes`);
}
class Api {
    token;
    repo;
    lost = 0;
    octokit;
    /** Failures that have had their attempts, so that an enclosing operation does not multiply them. */
    spent = new WeakSet();
    constructor(token, repo, env) {
        this.token = token;
        this.repo = repo;
        const quiet = () => undefined;
        this.octokit = new _octokit_rest__WEBPACK_IMPORTED_MODULE_4__/* .Octokit */ .E({
            auth: token,
            baseUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
            userAgent: `plan-gate/${_base_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x}`,
            request: { fetch: wholeFetch },
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
    }
    get rest() {
        return this.octokit.rest;
    }
    /** Runs an operation again after a rate limit, a 5xx or a fault of the network, and after nothing else. */
    async retrying(operation) {
        for (let attempt = 1;; attempt++) {
            const started = Date.now();
            try {
                return await operation();
            }
            catch (error) {
                if (!(error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .RequestFailure */ .e6) || this.spent.has(error))
                    throw error;
                const { retry } = error.details;
                if (retry === undefined)
                    throw error;
                const wait = retry === 'soon' ? 500 * attempt ** 2 : retry;
                this.lost += Date.now() - started;
                this.spent.add(error);
                if (attempt === ATTEMPTS || !(this.lost + wait <= PATIENCE))
                    throw error;
                this.lost += wait;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(wait);
            }
        }
    }
    /** For a write that must not be repeated blindly: one that failed may have taken effect. */
    async requestOnce(method, parameters, shape) {
        const { data } = await method(parameters).catch(unwrap);
        return shaped(shape, data, routeOf(method));
    }
    request(method, parameters, shape) {
        return this.retrying(() => this.requestOnce(method, parameters, shape));
    }
    /** The pages of a list, each fetched when it is asked for. */
    async *pages(method, parameters, shape) {
        // Octokit takes a body of `null` for an empty page, so the shape is checked before it sees the answer.
        const fetchPage = (options) => this.retrying(async () => {
            const response = await method(options).catch(unwrap);
            return { ...response, data: [shaped(shape, response.data, routeOf(method))] };
        });
        const checked = Object.assign(fetchPage, { endpoint: method.endpoint });
        const query = { ...parameters, per_page: 100 };
        let fetched = 0;
        for await (const { data } of this.octokit.paginate.iterator(checked, query)) {
            if (++fetched > MOST_PAGES)
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .RequestFailure */ .e6(`${routeOf(method)} has more than ${MOST_PAGES} pages`);
            yield* data;
        }
    }
    /** Every item of a list. */
    async list(method, parameters, item) {
        const items = [];
        for await (const page of this.pages(method, parameters, zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(item)))
            items.push(...page);
        return items;
    }
    /** Undefined if it is over the limit. GitHub redirects to a store on another host, which must not get the token. */
    downloadArtifact(id, limit) {
        const { url, headers } = this.rest.actions.downloadArtifact.endpoint({
            ...this.repo,
            artifact_id: id,
            archive_format: 'zip',
        });
        const signed = { ...headers, authorization: `token ${this.token ?? ''}` };
        return this.retrying(async () => {
            const answer = await transmit(url, { headers: signed, redirect: 'manual' });
            const store = answer.headers.get('location');
            if (answer.status >= 400)
                throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(answer, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parsedJson */ .U4)(await answer.text().catch(() => '')));
            if (store !== null)
                await answer.body?.cancel();
            const response = store === null ? answer : await transmit(new URL(store, url), {}, DOWNLOAD_SECONDS);
            if (!response.ok)
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .RequestFailure */ .e6(`GitHub’s store answered ${response.status}`, { retry: 'soon' });
            return bytesOf(response, limit).catch((error) => Promise.reject((0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .networkFailure */ .rd)(error, 'reading')));
        });
    }
    /** Octokit works out the endpoint, on Enterprise Server too. */
    query(query, variables, shape) {
        return this.retrying(async () => {
            const data = await this.octokit.graphql(query, variables).catch((error) => {
                // Octokit trips over an answer that is `null`.
                if (!(error instanceof TypeError))
                    unwrap(error);
            });
            return shaped(shape, data, 'a GraphQL query');
        });
    }
}


/***/ }),

/***/ 5174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ says),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   TJ: () => (/* binding */ queryRefusal),
/* harmony export */   c4: () => (/* binding */ isNotFound),
/* harmony export */   e6: () => (/* binding */ RequestFailure),
/* harmony export */   rd: () => (/* binding */ networkFailure),
/* harmony export */   x5: () => (/* binding */ refusal),
/* harmony export */   xV: () => (/* binding */ brokeOff),
/* harmony export */   yj: () => (/* binding */ TIMEOUT_SECONDS)
/* harmony export */ });
/* unused harmony exports isDenied, unlessDenied */
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9515);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5124);
/** Why a request to GitHub failed, and whether to try it again. */


const TIMEOUT_SECONDS = 10;
class RequestFailure extends Error {
    details;
    constructor(cause, details = {}) {
        super(cause);
        this.details = details;
    }
}
const detailsOf = (error) => (error instanceof RequestFailure ? error.details : {});
const isNotFound = (error) => detailsOf(error).status === 404;
const isDenied = (error) => [401, 403, 404].includes(detailsOf(error).status ?? 0);
const says = (error, words) => words.test(detailsOf(error).said ?? '');
/** For `catch`, where the run can do without an answer that its token may not ask for. */
function unlessDenied(error) {
    if (!isDenied(error))
        throw error;
}
/** The cause, with the permission to grant if that is what is missing. */
function explainFailure(error, permission) {
    if (!(error instanceof RequestFailure))
        return `Plan Gate stopped on an unexpected ${error instanceof Error ? error.name : typeof error}; please report this`;
    if (error.details.status === 401)
        return `${error.message}; \`github-token\` is wrong or has expired`;
    return isDenied(error) ? `${error.message}; the token needs \`${permission}\`` : error.message;
}
const LOST_CONNECTION = /^(ECONN\w+|EPIPE|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E(NET|HOST)UNREACH|UND_ERR_(SOCKET|\w+_TIMEOUT))$/;
const brokeOff = () => new RequestFailure('GitHub’s answer broke off', { retry: 'soon' });
/** For what `fetch`, or the reading of its body, throws. */
function networkFailure(error, stage) {
    const { name, cause } = error;
    if (name === 'TimeoutError')
        return new RequestFailure(`GitHub did not answer within ${TIMEOUT_SECONDS} seconds`, { retry: 'soon' });
    if (stage === 'reading')
        return brokeOff();
    // Any other error's text may quote a header, and so the token.
    const { code = name } = (cause ?? {});
    if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code))
        return new RequestFailure(`the server’s certificate is not trusted (${code}); set \`NODE_EXTRA_CA_CERTS\``);
    return LOST_CONNECTION.test(code)
        ? new RequestFailure(`the connection to GitHub failed (${code})`, { retry: 'soon' })
        : new RequestFailure(`the request could not be sent (${code}); check the token, the API’s URL and the proxy`);
}
function rateLimitWait(headers) {
    const retryAfter = headers.get('retry-after');
    if (retryAfter !== null)
        return Number(retryAfter) * 1000;
    if (headers.get('x-ratelimit-remaining') !== '0')
        return 60_000;
    return Math.max(Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now(), 1000);
}
const rateLimited = (answer, headers) => new RequestFailure(`${answer}, a rate limit that outlasted the retries`, { retry: rateLimitWait(headers) });
/** For an answer with a status of 400 or more. */
function refusal({ status, headers }, body) {
    const said = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(body, 'message'));
    const answer = `GitHub answered ${status}${said === undefined ? '' : ` (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(said, 200)})`}`;
    const namesLimit = headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0' || /rate limit/i.test(said ?? '');
    if (status === 429 || (status === 403 && namesLimit))
        return rateLimited(answer, headers);
    if (status >= 500)
        return new RequestFailure(answer, { retry: 'soon' });
    // A proxy's 404 must not pass for GitHub's word that a file does not exist.
    if (said === undefined)
        return new RequestFailure(`${answer}, without the message that its API always gives`);
    return new RequestFailure(answer, { status, said });
}
/** GraphQL refuses with status 200 and a list of errors. */
function queryRefusal({ headers }, body) {
    const [first] = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(body, 'errors'));
    if (first === undefined)
        return undefined;
    const [type, said = 'no reason given'] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(first, 'type')), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .member */ .Dc)(first, 'message'))];
    const answer = `GitHub refused a GraphQL query (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(said, 200)})`;
    if (type?.startsWith('RATE_LIMIT'))
        return rateLimited(answer, headers);
    return new RequestFailure(answer, { status: type === 'FORBIDDEN' ? 403 : undefined, said });
}


/***/ })

};
;