"use strict";
exports.id = 156;
exports.ids = [156];
exports.modules = {

/***/ 9156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Unreadable: () => (/* binding */ Unreadable),
/* harmony export */   readContents: () => (/* binding */ readContents),
/* harmony export */   remoteReader: () => (/* binding */ remoteReader)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3759);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(176);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(942);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5174);
/** Files of a repository at a commit: the base branch's policy, and an organisation's. */




/** Not knowing a policy stops the run, whereas knowing that the base's is broken does not. */
class Unreadable extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u {
}
const file = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ encoding: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('base64'), content: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), size: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr()) })
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .refine */ .YPB(({ content, size }) => size === undefined || Buffer.from(content, 'base64').length === size));
/** A file over 1 MiB, a link, a submodule or a folder. */
const somethingElse = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ encoding: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('none') }),
    zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ type: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['symlink', 'submodule']) }),
    zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ type: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), path: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })).check(zod_mini__WEBPACK_IMPORTED_MODULE_3__/* ._minLength */ .m9(1)),
]);
/** Undefined if the commit has no such file. Without `owner` and `repo`, it is in the run's own repository. */
async function readContents(api, where) {
    const found = await api
        .request(api.rest.repos.getContent, { ...api.repo, ...where }, zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([file, somethingElse]))
        .catch((error) => {
        if (!(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotFound */ .c4)(error) || (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .says */ .FA)(error, /No commit found/i))
            throw error;
    });
    if (found && !('content' in found))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u(`${where.path} is not a file of at most 1 MiB.`);
    return found ? Buffer.from(found.content, 'base64') : undefined;
}
/** A ref is looked up once, so that all files of a run come from the same commit. */
function remoteReader(api) {
    const commitOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((key) => {
        const [owner, repo, ref] = JSON.parse(key);
        return api.request(api.rest.repos.getCommit, { owner, repo, ref }, zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ sha: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
    });
    return async ({ owner, repo, path, ref }) => {
        const refuse = (cause) => {
            throw new Unreadable(`The policy github:${owner}/${repo}/${path}@${ref} could not be read: ${cause}. Check the name, and that the token (\`github-token\`, \`GITHUB_TOKEN\`) can read that repository.`);
        };
        const read = async () => {
            const { sha } = await commitOf(JSON.stringify([owner, repo, ref]));
            return { bytes: await readContents(api, { owner, repo, path, ref: sha }), commit: sha };
        };
        const { bytes, commit } = await read().catch((error) => refuse(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u ? error.message : (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFailure */ .SP)(error, 'contents: read')));
        return bytes ? { bytes, commit } : refuse('there is no such file');
    };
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