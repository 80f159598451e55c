"use strict";
exports.id = 522;
exports.ids = [522];
exports.modules = {

/***/ 5522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(5395);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(942);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5124);
/* harmony import */ var _gate_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4176);
/* harmony import */ var _io_plans_plans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8543);
/* harmony import */ var _io_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8364);
/* harmony import */ var _io_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6637);
/* harmony import */ var _io_scans_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(202);
/* harmony import */ var _rules_checks_registry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7142);
/* harmony import */ var _rules_engine_check_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(46);
/* harmony import */ var _rules_engine_run_rule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6589);
/* harmony import */ var _rules_engine_scans_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3497);
/* harmony import */ var _rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1765);
/* harmony import */ var _rules_engine_subjects_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2120);
/* harmony import */ var _rules_policy_extends_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8947);
/* harmony import */ var _rules_policy_policy_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5451);
/* harmony import */ var _rules_policy_rule_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4438);
/* harmony import */ var _rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1944);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6176);




















const MOST_SKIPPED = 20;
/** A rule that the policy lacks is looked up in the packs, so that it can be read before it is adopted. */
async function findRule(id, workspace, named) {
    const policy = await (0,_io_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .loadPolicy */ .t)(workspace, named);
    const own = policy.rules.find((rule) => rule.id === id);
    const warnings = policy.warnings
        .filter(({ text }) => text.includes(`\`${id}\`,`))
        .map(({ text }) => `Warning: ${text}`);
    if (own)
        return { rule: own, origin: `on in ${policy.name}`, warnings };
    const ids = [...policy.rules.map((rule) => rule.id), ..._rules_checks_registry_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKS */ .u.keys()];
    for (const name of _rules_policy_extends_js__WEBPACK_IMPORTED_MODULE_12__/* .PACKS */ .pI) {
        const { rules } = await (0,_rules_policy_policy_js__WEBPACK_IMPORTED_MODULE_13__/* .packPolicy */ .GL)(name);
        const rule = rules.find((each) => each.id === id);
        if (rule)
            return { rule, origin: `in the pack ${name}; not on in ${policy.name}` };
        ids.push(...rules.map((each) => each.id));
    }
    if (_rules_checks_registry_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKS */ .u.has(id))
        return { rulesOfCheck: policy.rules.filter(({ checkName }) => checkName === id) };
    if (policy.off.includes(id))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u(`The rule ${id} is off in ${policy.name}. Give it a \`severity\` to see what it does.`);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u(`${policy.name} has no rule ${id}, and there is no such check. ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .suggest */ .ZA)(id, [...new Set(ids)])}`);
}
function describeRule(rule, origin) {
    const written = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(rule.written, { aliasDuplicateObjects: false, lineWidth: 0 }).trimEnd().split('\n');
    return [
        `${rule.id} (${origin})`,
        ...(rule.description.includes(rule.check.finds) ? [] : [rule.description]),
        '',
        `The check \`${rule.checkName}\` finds ${rule.check.finds}.${rule.subject === 'resource' ? '' : ` Its subject is \`${rule.subject}\`.`}`,
        `Severity: ${rule.severity}. When unknown: ${rule.onUnknown}. ${rule.approval ? 'It can be approved.' : 'It cannot be approved.'}`,
        '',
        ...written.map((line) => `  ${line}`),
    ];
}
function choicesOf(schema) {
    if (schema instanceof zod_mini__WEBPACK_IMPORTED_MODULE_18__/* .ZodMiniOptional */ .Xz9 || schema instanceof zod_mini__WEBPACK_IMPORTED_MODULE_18__/* .ZodMiniDefault */ .Gze)
        return choicesOf(schema.def.innerType);
    return schema instanceof zod_mini__WEBPACK_IMPORTED_MODULE_18__/* .ZodMiniEnum */ .uGA ? schema.options.map(String) : [];
}
function optionWords([name, schema]) {
    const choices = choicesOf(schema);
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .backticked */ .ql)(name) + (choices.length > 0 ? ` (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .series */ .Ul)(choices, 'or')})` : '');
}
function describeCheck(name, rules) {
    const check = _rules_checks_registry_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKS */ .u.get(name);
    const options = Object.entries(check?.options() ?? {});
    return [
        `${name} (a check)`,
        `It finds ${check?.finds ?? ''}.`,
        '',
        options.length > 0 ? `Its options: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .series */ .Ul)(options.map(optionWords))}.` : 'It has no options of its own.',
        rules.length > 0
            ? `The policy uses it in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .series */ .Ul)(rules.map(({ id }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .backticked */ .ql)(id)))}.`
            : `The policy does not use it. A rule does so with \`check: ${name}\`.`,
        `The manual has more, in docs/checks.md#${name}`,
    ];
}
/** Names the first field that leaves a resource out, if `match` is a single selector. */
function unmetField({ match = [], catalog }, change, plan) {
    const fields = match.length === 1 ? Object.entries(match[0] ?? {}) : [];
    const unmet = fields.find(([field, value]) => (0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .matches */ .cK)([{ [field]: value }], (0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .viewOf */ .du)(change), { plan, catalog }) === 'no');
    return unmet ? `: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .backticked */ .ql)(unmet[0])} does not fit` : '';
}
function whySkipped(rule, change, { plan }) {
    if ((0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .selects */ .ko)({ match: rule.match, catalog: rule.catalog }, (0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .viewOf */ .du)(change), plan) === 'no')
        return `\`match\` does not select it${unmetField(rule, change, plan)}.`;
    if ((0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .selects */ .ko)(rule, (0,_rules_engine_selector_js__WEBPACK_IMPORTED_MODULE_10__/* .viewOf */ .du)(change), plan) === 'no')
        return '`except` leaves it out.';
    return change.changed || rule.scope === 'all' || (0,_rules_engine_subjects_js__WEBPACK_IMPORTED_MODULE_11__/* .isDeclared */ .vo)(rule.subject)
        ? 'The check does not apply to it.'
        : 'It does not change, and `scope` is `changed`.';
}
function describeOutcomes(rule, facts) {
    const { plan, masker } = facts;
    const outcomes = (0,_rules_engine_run_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .runRule */ .O)(rule, facts);
    const row = (word, address, reason) => `  ${word.padEnd(8)} ${address === undefined ? '(the plan)' : masker.address(address)}: ${reason}`;
    const outcomeLine = (outcome) => {
        const { result, change, address = change?.address, message } = outcome;
        const waived = result !== 'passed' &&
            rule.waivers.some((waiver) => (0,_rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_15__/* .covers */ .hU)(waiver, plan, outcome) && !(0,_rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_15__/* .isExpired */ ._d)(waiver, (0,_io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .today */ .Ec)()));
        return row(waived ? 'waived' : result, address, masker.say(message));
    };
    const open = outcomes.filter(_rules_engine_check_js__WEBPACK_IMPORTED_MODULE_19__/* .isProblem */ .AN);
    const idleWaivers = rule.waivers.filter((waiver) => open.length > 0 && !open.some((each) => (0,_rules_policy_waiver_js__WEBPACK_IMPORTED_MODULE_15__/* .covers */ .hU)(waiver, plan, each)));
    const seen = new Set(outcomes.map(({ change }) => change));
    // An outcome about the plan or on its configuration skips no resource.
    const skipped = seen.has(undefined) ? [] : facts.subjects(rule.subject).filter((change) => !seen.has(change));
    const shown = skipped.toSorted((left, right) => Number(right.changed) - Number(left.changed)).slice(0, MOST_SKIPPED);
    return [
        '',
        `${plan.name}:${outcomes.length === 0 ? ' the rule matched nothing.' : ''}`,
        ...outcomes.map(outcomeLine),
        ...idleWaivers.map(({ where }) => `  The waiver at ${where} covers none of these. Check its \`address\`, \`plan\` and \`action\`.`),
        ...shown.map((change) => row('skipped', change.address, whySkipped(rule, change, facts))),
        ...(skipped.length > shown.length
            ? [`  and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_17__/* .plural */ .LS)(skipped.length - shown.length, 'more resource')} skipped`]
            : []),
    ];
}
const explain = async (args, workspace) => {
    const flags = {
        policy: _io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runOptions */ .Ku.policy,
        source: _io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runOptions */ .Ku.source,
        values: _io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runOptions */ .Ku.values,
        sarif: _io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runOptions */ .Ku.sarif,
        others: _io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .runOptions */ .Ku.others,
    };
    const { positionals, options } = (0,_command_js__WEBPACK_IMPORTED_MODULE_16__/* .parseArguments */ .We)(args, flags, { name: 'NAME', least: 1, most: 2 });
    const [id = '', ...plans] = positionals;
    const reserved = _rules_policy_rule_js__WEBPACK_IMPORTED_MODULE_14__/* .RESERVED_RULES */ .Hh.get(id);
    if (reserved !== undefined) {
        (0,_command_js__WEBPACK_IMPORTED_MODULE_16__/* .print */ .yy)(workspace, [`${id} (built in)`, reserved, 'It always blocks, and cannot be turned off, waived or approved.']);
        return _command_js__WEBPACK_IMPORTED_MODULE_16__/* .EXIT */ .dc.passed;
    }
    const found = await findRule(id, workspace, options.policy);
    const rules = 'rule' in found ? [found.rule] : found.rulesOfCheck;
    const parts = 'rule' in found ? [describeRule(found.rule, found.origin), found.warnings ?? []] : [describeCheck(id, rules)];
    if (plans.length > 0) {
        const scanned = new _rules_engine_scans_js__WEBPACK_IMPORTED_MODULE_9__/* .Scanned */ .L(await (0,_io_scans_js__WEBPACK_IMPORTED_MODULE_6__/* .readScans */ .z)(workspace, options.sarif));
        const others = options.others && (await (0,_io_run_js__WEBPACK_IMPORTED_MODULE_5__/* .readOthers */ .Ue)(workspace, options.others));
        const given = { values: options.values, others, scanned };
        const preview = (plan, source) => scanned.learn(plan, source, (0,_gate_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .maskerOf */ .n)(plan, given), false);
        await (0,_io_plans_plans_js__WEBPACK_IMPORTED_MODULE_3__/* .eachPlan */ .j)(workspace, plans, { ...options, preview: scanned.isEmpty ? undefined : preview }, (plan, source, isLast) => {
            const facts = (0,_gate_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .factsOf */ .x)(plan, source, given);
            scanned.learn(plan, source, facts.masker, isLast);
            for (const rule of rules)
                parts.push('rule' in found ? [] : ['', `The rule ${rule.id}:`], describeOutcomes(rule, facts));
        });
    }
    (0,_command_js__WEBPACK_IMPORTED_MODULE_16__/* .print */ .yy)(workspace, parts.flat());
    return _command_js__WEBPACK_IMPORTED_MODULE_16__/* .EXIT */ .dc.passed;
};


/***/ })

};
;