"use strict";
exports.id = 228;
exports.ids = [228];
exports.modules = {

/***/ 2228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  test: () => (/* binding */ test)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/base/collections.js
var collections = __webpack_require__(176);
// EXTERNAL MODULE: ./build/gate/gate.js + 27 modules
var gate_gate = __webpack_require__(506);
// EXTERNAL MODULE: ./build/io/plans/plans.js + 15 modules
var plans = __webpack_require__(8543);
// EXTERNAL MODULE: ./build/io/policy.js
var policy = __webpack_require__(8364);
// EXTERNAL MODULE: ./build/io/run.js + 9 modules
var run = __webpack_require__(6637);
// EXTERNAL MODULE: ./build/io/scans.js
var scans = __webpack_require__(202);
// EXTERNAL MODULE: ./build/rules/policy/both-versions.js
var both_versions = __webpack_require__(3585);
// EXTERNAL MODULE: ./build/rules/policy/extends.js + 1 modules
var policy_extends = __webpack_require__(8947);
// EXTERNAL MODULE: ./build/terraform/plan/plan.js + 1 modules
var plan = __webpack_require__(1380);
// EXTERNAL MODULE: ./build/terraform/reader/deferred.js
var deferred = __webpack_require__(8927);
// EXTERNAL MODULE: ./build/terraform/source/module.js
var source_module = __webpack_require__(5266);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./build/base/json.js
var json = __webpack_require__(9515);
// EXTERNAL MODULE: ./build/language/schema.js
var schema = __webpack_require__(4323);
// EXTERNAL MODULE: ./build/terraform/plan/address.js
var address = __webpack_require__(5482);
// EXTERNAL MODULE: ./build/terraform/plan/values/path.js
var values_path = __webpack_require__(5634);
;// CONCATENATED MODULE: ./build/cli/policy-tests/inline-plan.js
/** Turns the few lines of a policy test into the JSON that Terraform would write. */





const mapping = schemas/* custom */.IeY(json/* isObject */.Gv, 'must be a mapping.');
const inline_plan_address = (0,schema/* convert */.C6)(schema/* text */.Qq, (written, refuse) => (0,address/* parseAddress */.or)(written) ?? refuse('is not a resource’s address, such as `aws_s3_bucket.logs`.'));
const paths = schemas/* optional */.lqM((0,schema/* oneOrMore */.h9)(schema/* attributePath */.iq));
const inlineChange = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    address: inline_plan_address,
    action: schemas/* _default */.Rvf(schemas/* enum */.k5n(['create', 'update', 'replace', 'delete', 'forget', 'no-op']), 'create'),
    count: schemas/* optional */.lqM(schemas/* int */.Whr().check(api/* _gte */.qm(1), api/* _lte */.Zm(10_000))),
    before: schemas/* optional */.lqM(mapping),
    after: schemas/* optional */.lqM(mapping),
    unknown: paths,
    sensitive: paths,
    'replace-paths': paths,
    'moved-from': schemas/* optional */.lqM(inline_plan_address),
    importing: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    references: schemas/* optional */.lqM((0,schema/* dictionary */.zz)((0,schema/* oneOrMore */.h9)(schema/* text */.Qq))),
    literals: schemas/* optional */.lqM((0,schema/* oneOrMore */.h9)(schema/* text */.Qq)),
    'create-first': schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    'module-source': schemas/* optional */.lqM(schema/* text */.Qq),
    provisioners: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* strictObject */.rej({ type: schema/* text */.Qq, arguments: schemas/* optional */.lqM(mapping) }))),
}));
function withValue(target, [step, ...rest], value) {
    if (step === undefined)
        return value;
    const inner = withValue((0,json/* member */.Dc)(target, step), rest, value);
    if (typeof step === 'string')
        return { ...(0,json/* objectOf */.Xy)(target), [step]: inner };
    const list = Array.isArray(target) ? target : [];
    return Array.from({ length: Math.max(list.length, step + 1) }, (_, at) => (at === step ? inner : list[at]) ?? null);
}
const withEach = (target, list, value) => (list ?? []).reduce((result, path) => withValue(result, (0,values_path/* firstElements */.Yf)(path), value), target);
function actionsOf({ action, address, 'create-first': createFirst }) {
    if (action === 'replace')
        return createFirst ? ['create', 'delete'] : ['delete', 'create'];
    return [address.mode === 'data' && action === 'create' ? 'read' : action];
}
function entriesOf(inline) {
    const { action, count, unknown, sensitive } = inline;
    const remains = action !== 'delete' && action !== 'forget';
    // `after` lists only what changes.
    const after = { ...inline.before, ...inline.after };
    const before = action === 'no-op' ? after : (inline.before ?? {});
    const change = {
        actions: actionsOf(inline),
        before: action === 'create' ? null : before,
        after: remains ? withEach(after, unknown, undefined) : null,
        after_unknown: withEach({}, unknown, true),
        before_sensitive: withEach({}, sensitive, true),
        after_sensitive: withEach({}, sensitive, true),
        replace_paths: inline['replace-paths']?.map(values_path/* firstElements */.Yf),
        importing: inline.importing ? {} : undefined,
    };
    const keys = count === undefined ? [inline.address.key] : Array.from({ length: count }, (_, index) => index);
    const previous = inline['moved-from'] && (0,address/* formatAddress */.M0)(inline['moved-from']);
    return keys.map((key) => ({
        address: (0,address/* formatAddress */.M0)({ ...inline.address, key }),
        mode: inline.address.mode,
        previous_address: previous,
        change,
    }));
}
const emptyModule = () => ({
    resources: [],
    module_calls: Object.create(null),
});
function addBlock(root, { address: { module, mode, type, name }, references, literals = [], before, after, ...inline }) {
    const enter = (parent, call) => (parent.module_calls[call.name] ??= {
        source: (call === module.at(-1) ? inline['module-source'] : undefined) ?? `./${call.name}`,
        module: emptyModule(),
    }).module;
    const expressions = [
        ...[...(references ?? [])].map(([key, targets]) => [key, { references: targets }]),
        ...literals.map((key) => [key, { constant_value: (0,json/* member */.Dc)({ ...before, ...after }, key) }]),
    ];
    const block = {
        address: (0,address/* localAddress */.q8)(mode, type, name),
        provider_config_key: type.replace(/_.*/, ''),
        expressions: Object.fromEntries(expressions),
        provisioners: inline.provisioners?.map((each) => ({
            type: each.type,
            expressions: Object.fromEntries(Object.entries(each.arguments ?? {}).map(([key, value]) => [key, { constant_value: value }])),
        })),
    };
    module.reduce(enter, root).resources.push(block);
}
function overlay(base, over) {
    if (!(0,json/* isObject */.Gv)(base) || !(0,json/* isObject */.Gv)(over))
        return over === undefined ? base : over;
    return Object.fromEntries(Object.keys({ ...base, ...over }).map((key) => [key, overlay((0,json/* member */.Dc)(base, key), (0,json/* member */.Dc)(over, key))]));
}
/** `extra` holds members of the plan's JSON, which are laid over what the changes give. */
function inlinePlan(changes, drift, extra) {
    const root = emptyModule();
    for (const change of changes)
        addBlock(root, change);
    const plan = {
        format_version: '1.2',
        resource_changes: changes.flatMap(entriesOf),
        resource_drift: drift.flatMap(entriesOf),
        configuration: { root_module: root },
    };
    // The round trip drops undefined members, as Terraform leaves unknown ones out.
    return JSON.parse(JSON.stringify(overlay(plan, extra)));
}

// EXTERNAL MODULE: ./build/base/errors.js
var errors = __webpack_require__(942);
// EXTERNAL MODULE: ./build/base/words.js
var words = __webpack_require__(5124);
// EXTERNAL MODULE: ./build/rules/policy/document.js
var policy_document = __webpack_require__(3625);
// EXTERNAL MODULE: ./build/rules/policy/rule.js
var rule = __webpack_require__(4438);
// EXTERNAL MODULE: ./build/rules/policy/waiver.js + 1 modules
var waiver = __webpack_require__(1944);
;// CONCATENATED MODULE: ./build/cli/policy-tests/suite.js








// Lazy, to keep them out of every other command's start-up time.
const expectation = schemas/* lazy */.RZV(() => (0,schema/* convert */.C6)(schemas/* union */.KCZ([
    schema/* text */.Qq,
    schemas/* strictObject */.rej({
        rule: schema/* text */.Qq,
        address: schemas/* optional */.lqM(schemas/* nullable */.mee(schema/* text */.Qq)),
        severity: schemas/* optional */.lqM(schemas/* enum */.k5n(['error', 'warning'])),
        status: schemas/* optional */.lqM(schemas/* enum */.k5n(['failed', 'unknown', 'waived'])),
        message: schemas/* optional */.lqM(schema/* text */.Qq),
    }),
]), (value) => (typeof value === 'string' ? { rule: value } : value)));
const testCase = schemas/* lazy */.RZV(() => (0,schema/* convert */.C6)(schemas/* strictObject */.rej({
    name: schema/* text */.Qq,
    plan: schemas/* optional */.lqM(schema/* text */.Qq),
    changes: schemas/* optional */.lqM(schemas/* array */.YOg(inlineChange)),
    drift: schemas/* optional */.lqM(schemas/* array */.YOg(inlineChange)),
    with: schemas/* optional */.lqM(mapping),
    source: schemas/* optional */.lqM(schemas/* string */.YjP()),
    cost: schemas/* optional */.lqM(schemas/* strictObject */.rej({ before: schema/* amount */.vj, after: schema/* amount */.vj })),
    run: schemas/* optional */.lqM(schemas/* partial */.OH3(schemas/* strictObject */.rej({ event: schema/* text */.Qq, actor: schema/* text */.Qq, author: schema/* text */.Qq, base: schema/* text */.Qq }))),
    sarif: schemas/* optional */.lqM((0,schema/* oneOrMore */.h9)(schema/* text */.Qq)),
    today: schemas/* optional */.lqM(waiver/* isoDate */._$),
    rules: schemas/* optional */.lqM((0,schema/* oneOrMore */.h9)(schema/* text */.Qq)),
    expect: schemas/* array */.YOg(expectation),
}), (value, refuse) => {
    const isInline = [value.changes, value.drift, value.with, value.source].some((part) => part !== undefined);
    return isInline === (value.plan === undefined)
        ? value
        : refuse('needs either a `plan` file or inline `changes`, and not both.');
}));
const suite = schemas/* strictObject */.rej({
    version: schemas/* optional */.lqM(schemas/* literal */.euz(1)),
    policy: schemas/* optional */.lqM(schema/* text */.Qq),
    tests: schemas/* array */.YOg(testCase).check(api/* _minLength */.m9(1)),
});
function parseSuite(document) {
    const { value, problems } = (0,policy_document/* validate */.t)(suite, document.data);
    if (!value)
        throw new errors/* GateError */.u((0,policy_document/* locatedProblems */.r)(document, problems));
    return value;
}
/** A misspelt id under `rules` would leave nothing to find, and the test would pass. */
function checkRuleIds(document, { tests }, policy) {
    const ids = [...policy.rules.map(({ id }) => id), ...rule/* RESERVED_RULES */.Hh.keys()];
    const problems = tests.flatMap(({ rules = [] }, index) => rules
        .filter((id) => !ids.includes(id))
        .map((id) => ({
        path: ['tests', index, 'rules'],
        text: `names ${(0,words/* backticked */.ql)(id)}, which is not on. ${(0,words/* suggest */.ZA)(id, ids)}`,
    })));
    if (problems.length > 0)
        throw new errors/* GateError */.u((0,policy_document/* locatedProblems */.r)(document, problems));
}
function fulfils(finding, { rule, address, severity, status = 'failed', message = '' }) {
    return (finding.rule === rule &&
        finding.status === status &&
        (address === undefined || finding.address === address) &&
        (severity === undefined || finding.severity === severity) &&
        finding.message.includes(message));
}
/** The findings must be exactly the expected ones. Returns a line for each difference. */
function compareFindings(findings, expected) {
    const left = new Set(findings);
    // The most specific expectations choose first.
    const ordered = expected.toSorted((first, second) => Object.keys(second).length - Object.keys(first).length);
    const missing = ordered.filter((expectation) => {
        const found = [...left].find((finding) => fulfils(finding, expectation));
        return !(found && left.delete(found));
    });
    return [
        ...missing.map((expectation) => `expected, but not found: ${JSON.stringify(expectation)}`),
        ...[...left].map(({ rule, address, status, severity, message }) => `found, but not expected: ${rule} on ${address ?? 'the plan'} (${severity}, ${status}): ${message}`),
    ];
}

// EXTERNAL MODULE: ./build/cli/commands/command.js
var command = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/cli/commands/test.js















/** Not the whole repository, where other tools have files such as `docker-compose.test.yml`. */
function defaultFolder(workspace) {
    const folders = workspace.foldersToTop().map((folder) => external_node_path_.posix.join(folder, '.github'));
    return folders.find((folder) => workspace.stat(folder)) ?? '.github';
}
const SUITES = {
    noun: 'policy test path',
    inFolder: '**/*.test.{yml,yaml}',
    fix: 'Finding no test is a failure: write one, such as `.github/plan-gate.test.yml`. `plan-gate init` writes one with a new policy.',
};
/** `recommended` gained these after tests had been written against it, and those must pass unless the policy raises them. */
const LATER_RULES = ['public-access', 'admin-access', 'outside-access', 'outage', 'apply-will-fail'];
function inlineSource(text) {
    if (text === undefined)
        return { modules: new Map(), gap: 'the test has no `source`' };
    const root = (0,source_module/* parseModule */.Y$)([{ name: 'main.tf', text }]);
    return {
        modules: new Map([['', root]]),
        gap: root.unread.length > 0 ? 'the test’s `source` does not parse' : undefined,
    };
}
async function findingsOf(test, policy, folder, workspace) {
    const expected = test.expect.map(({ rule }) => rule);
    // Tests make types up, so the warning about an unknown provider is also only for those that ask for it.
    const runsUnasked = ({ id, checkName, isRaised, severity }) => checkName === 'unknown-provider' ? isRaised && severity === 'error' : isRaised || !LATER_RULES.includes(id);
    const isWanted = (rule) => test.rules?.includes(rule.id) ?? (runsUnasked(rule) || expected.includes(rule.id));
    const rules = policy.rules.filter(isWanted);
    const cost = test.cost && { ...test.cost, currency: 'USD', digest: '' };
    const gate = new gate_gate/* Gate */.i({
        policy: (0,both_versions/* enforcing */.n)({ ...policy, rules }),
        failOn: 'error',
        values: 'show',
        today: test.today ?? (0,run/* today */.Ec)(),
        cost,
        keepsEchoesOf: expected,
        run: test.run,
        scans: await (0,scans/* readScans */.z)(workspace, test.sarif?.map((path) => external_node_path_.posix.join(folder, path))),
    });
    if (test.plan === undefined) {
        const sections = inlinePlan(test.changes ?? [], test.drift ?? [], test.with);
        gate.add({ ...(0,plan/* parsePlan */.v)({ sections, load: deferred/* asParsed */.ai }, { name: 'plan.json', path: 'plan.json' }), isSketch: true }, inlineSource(test.source));
    }
    else {
        await (0,plans/* eachPlan */.j)(workspace, [external_node_path_.posix.join(folder, test.plan)], {}, (...planned) => gate.add(...planned));
    }
    return gate.finish().findings;
}
const test = async (args, workspace) => {
    const { positionals, options } = (0,command/* parseArguments */.We)(args, { policy: run/* runOptions */.Ku.policy }, { name: 'PATH', least: 0, most: Infinity });
    const policyNamed = (0,collections/* memoize */.Bj)((named) => (0,policy/* loadPolicy */.t)(workspace, named));
    let passed = 0;
    let failed = 0;
    const paths = positionals.length > 0 ? positionals : [defaultFolder(workspace)];
    for (const name of await workspace.expand(paths, SUITES)) {
        const document = (0,policy_extends/* readDocument */.u0)(workspace.read(name, policy_extends/* MAX_POLICY_BYTES */.mk), name);
        const suite = parseSuite(document);
        const folder = external_node_path_.posix.dirname(name);
        const own = suite.policy === undefined || policy_extends/* PACKS */.pI.includes(suite.policy) ? suite.policy : external_node_path_.posix.join(folder, suite.policy);
        const policy = await policyNamed(own ?? options.policy);
        checkRuleIds(document, suite, policy);
        (0,command/* print */.yy)(workspace, [name]);
        for (const [index, each] of suite.tests.entries()) {
            const differences = compareFindings(await findingsOf(each, policy, folder, workspace), each.expect);
            const line = document.lineOf?.(['tests', index]) ?? 1;
            (0,command/* print */.yy)(workspace, differences.length === 0
                ? [`  ok    ${each.name}`]
                : [`  FAIL  ${each.name} (${name}:${line})`, ...differences.map((text) => `          ${text}`)]);
            if (differences.length === 0)
                passed++;
            else
                failed++;
        }
    }
    (0,command/* print */.yy)(workspace, [`${passed} passed, ${failed} failed`]);
    return failed === 0 ? command/* EXIT */.dc.passed : command/* EXIT */.dc.blocked;
};


/***/ })

};
;