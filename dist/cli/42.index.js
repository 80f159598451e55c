"use strict";
exports.id = 42;
exports.ids = [42];
exports.modules = {

/***/ 7042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  apply: () => (/* binding */ apply)
});

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(481);
// EXTERNAL MODULE: ./build/gate/gate.js + 27 modules
var gate_gate = __webpack_require__(506);
// EXTERNAL MODULE: ./build/io/plans/plans.js + 15 modules
var plans = __webpack_require__(8543);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/base/errors.js
var errors = __webpack_require__(942);
// EXTERNAL MODULE: ./build/io/system/stdio.js
var stdio = __webpack_require__(9089);
// EXTERNAL MODULE: ./build/io/system/whole-files.js
var whole_files = __webpack_require__(3833);
// EXTERNAL MODULE: ./build/io/plans/plan-file.js
var plan_file = __webpack_require__(791);
// EXTERNAL MODULE: ./build/io/plans/terraform-program.js
var terraform_program = __webpack_require__(9326);
;// CONCATENATED MODULE: ./build/io/plans/saved-plan.js
/** A binary plan that is read once. Terraform only ever gets a private copy of those bytes, so what was judged is what is applied. */









const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
/**
 * Terraform takes a second interrupt as an order to stop at once, which leaves the state locked. It therefore runs in a
 * process group of its own, where it gets each signal once, from here. On Windows the console sends them to it.
 */
function runToEnd(program, args, { folder: cwd, env: given }) {
    const env = { ...given, PLAN_GATE_KEY: undefined };
    const child = (0,external_node_child_process_.spawn)(program, args, { cwd, env, stdio: 'inherit', detached: !IS_WINDOWS });
    const pass = (signal) => {
        if (IS_WINDOWS || child.pid === undefined)
            return;
        // A terminal interrupts the whole group, and Terragrunt counts on that. Terraform has no clean answer to a hang-up.
        if (signal === 'SIGINT')
            process.kill(-child.pid, signal);
        else
            child.kill(signal === 'SIGHUP' ? 'SIGTERM' : signal);
    };
    for (const signal of SIGNALS)
        process.on(signal, pass);
    return new Promise((done, fail) => {
        child.on('error', (error) => fail(new errors/* GateError */.u(`\`${program}\` could not be started (${(0,stdio/* errorCode */.CA)(error)}).`)));
        child.on('exit', (status, signal) => done(signal ? 128 + external_node_os_.constants.signals[signal] : (status ?? 1)));
    }).finally(() => {
        for (const signal of SIGNALS)
            process.off(signal, pass);
    });
}
class SavedPlan {
    workspace;
    name;
    bytes;
    /** Where `init` was run. */
    folder;
    constructor(workspace, name) {
        this.workspace = workspace;
        this.name = name;
        const path = (0,external_node_path_.resolve)(workspace.root, name);
        this.folder = (0,external_node_path_.dirname)(path);
        const fix = workspace.stat(name)?.isFile() ? undefined : (0,plan_file/* fixForAbsentPlan */.B)(workspace, name);
        if (fix !== undefined)
            throw new errors/* GateError */.u(`There is no saved plan at ${name}. ${fix}`);
        try {
            this.bytes = (0,external_node_fs_.readFileSync)(path);
        }
        catch (error) {
            throw (0,whole_files/* failure */.V2)('read', name, error);
        }
        if (!(0,terraform_program/* isSavedPlan */.hL)(this.bytes.subarray(0, 100)))
            throw new errors/* GateError */.u(`${name} is not a saved plan, so it cannot be applied. Give the file that \`plan -out="$PWD/tfplan"\` writes.`);
    }
    /** A plan holds secrets, so the copy lives only as long as it is used. */
    async withCopy(use) {
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'plan-gate-'));
        try {
            const path = (0,external_node_path_.join)(folder, 'judged.tfplan');
            (0,external_node_fs_.writeFileSync)(path, this.bytes, { mode: 0o600 });
            return await use(path);
        }
        finally {
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
    show() {
        return this.withCopy((path) => (0,terraform_program/* showPlan */.tN)(this.workspace.host, path, this.name, this.folder));
    }
    /** Returns the program's exit status. */
    apply(program, flags) {
        return this.withCopy((path) => runToEnd(program, ['apply', ...flags, path], { ...this.workspace.host, folder: this.folder }));
    }
}

// EXTERNAL MODULE: ./build/io/policy.js
var io_policy = __webpack_require__(8364);
// EXTERNAL MODULE: ./build/io/run.js + 9 modules
var run = __webpack_require__(6637);
// EXTERNAL MODULE: ./build/report/render/text.js
var render_text = __webpack_require__(3932);
// EXTERNAL MODULE: ./build/rules/policy/both-versions.js
var both_versions = __webpack_require__(3585);
// EXTERNAL MODULE: ./build/rules/policy/rule.js
var policy_rule = __webpack_require__(4438);
// EXTERNAL MODULE: ./build/terraform/plan/plan.js + 1 modules
var plan_plan = __webpack_require__(1380);
// EXTERNAL MODULE: ./build/terraform/reader/bytes.js
var bytes = __webpack_require__(8477);
// EXTERNAL MODULE: ./build/cli/commands/command.js
var command = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/base/printable.js
var printable = __webpack_require__(6950);
// EXTERNAL MODULE: ./build/report/model/report.js
var report = __webpack_require__(4024);
// EXTERNAL MODULE: ./build/report/render/gravity.js
var gravity = __webpack_require__(617);
;// CONCATENATED MODULE: ./build/cli/commands/most-at-risk.js



/** The gravest change that blocks. If what blocks is about the whole plan, the gravest of all. */
function mostAtRisk({ plans: [plan], findings, failOn }) {
    const blocking = new Set(findings.filter((finding) => (0,report/* blocks */.Bv)(finding, failOn)).map(({ address }) => address));
    const changes = plan?.changes ?? [];
    const blocked = changes.filter(({ address }) => blocking.has(address));
    const [gravest] = (blocked.length > 0 ? blocked : changes).toSorted((left, right) => (0,gravity/* gravityOf */.iW)(right) - (0,gravity/* gravityOf */.iW)(left));
    const address = (0,printable/* printable */.g$)(gravest?.address ?? plan?.name ?? '');
    const [, name] = /^name `([\w./@:-]+)`/.exec(gravest?.object ?? '') ?? [];
    return { address, shown: name ?? address };
}

// EXTERNAL MODULE: ./build/cli/commands/publish.js + 16 modules
var publish = __webpack_require__(2882);
;// CONCATENATED MODULE: ./build/cli/commands/apply.js
/** Judges a saved plan and applies it. It has no flag that loosens the verdict, so only a person can overrule that. */














const BLOCKED = 'This plan is blocked.';
const EMPTY_STATE = 'This plan creates stateful resources from an empty state. That is right for a first apply, but it is also how a lost state or the wrong workspace looks.';
const MOCKED = 'This plan was made from a dependency’s `mock_outputs`, and would apply those made-up values. Apply the dependency first, and plan again.';
/** Flags after `--` are Terraform's. A word that is no flag could be another plan. */
function splitArguments(args) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const own = args.slice(0, end).find((arg) => arg.startsWith('-'));
    if (own !== undefined)
        throw (0,command/* usageError */.Wp)(`apply takes no ${own.replace(/=.*/, '')}: it uses the repository’s policy, and only a person at a terminal can overrule that. Put Terraform’s flags after \`--\`.`);
    const { positionals } = (0,command/* parseArguments */.We)(args.slice(0, end), {}, { name: 'PLANFILE', least: 1, most: 1 });
    const flags = args.slice(end + 1);
    const word = flags.find((flag) => !/^--?\w/.test(flag));
    if (word !== undefined)
        throw (0,command/* usageError */.Wp)(`${word} is not a flag. After \`--\`, write each flag as -NAME or -NAME=VALUE.`);
    return { name: positionals[0] ?? '', flags };
}
/** A script or an agent must find no code here to approve itself with. */
const withoutApprovals = (report) => ({
    ...report,
    plans: report.plans.map((plan) => ({ ...plan, approvalCode: undefined, uncompared: undefined })),
    findings: report.findings.map((finding) => ({ ...finding, approval: undefined })),
});
/** `doubts` are the reasons to ask a person. */
async function judge(name, json, workspace) {
    const policy = (0,both_versions/* enforcing */.n)(await (0,io_policy/* loadPolicy */.t)(workspace, undefined));
    const gate = new gate_gate/* Gate */.i({ policy, failOn: 'error', values: 'show', today: (0,run/* today */.Ec)() });
    const seen = { isStateEmpty: false, hasMocks: false };
    const open = () => ({ bytes: (0,bytes/* inMemory */.ZK)(json), close: () => undefined });
    await (0,plans/* eachPlan */.j)(workspace, [name], { open }, (plan, source) => {
        seen.isStateEmpty = (0,plan_plan/* stateSize */.N)(plan) === 0;
        seen.hasMocks = (source.mocks?.length ?? 0) > 0;
        // The apply would use the mocks, so they are judged as real values.
        gate.add(plan, { ...source, mocks: undefined });
    });
    const report = withoutApprovals(gate.finish());
    const createsStateful = report.plans.some(({ changes }) => changes.some(({ action, holds }) => action === 'create' && holds !== undefined && holds !== 'logs'));
    const doubts = [
        ...(report.verdict === 'pass' ? [] : [BLOCKED]),
        ...(seen.isStateEmpty && createsStateful ? [EMPTY_STATE] : []),
        ...(seen.hasMocks ? [MOCKED] : []),
    ];
    return { report, doubts };
}
function adviceWithoutTerminal(doubts) {
    // A person would not want the mocks either, so the caller is first told how to get real values.
    if (doubts.every((doubt) => doubt === MOCKED))
        return `${MOCKED} If you cannot, stop and ask a person. Do not apply this plan in another way.`;
    const opening = doubts.includes(BLOCKED) ? '' : 'The rules pass, but a person has to confirm this. ';
    return `${opening}${doubts.join(' ')} Do not apply it in another way. Stop, and ask a person to read the review and to run this command at a terminal.`;
}
/** Ctrl-C and the end of the input are a no. */
function isConfirmed({ shown, address }, workspace) {
    const terminal = (0,external_node_readline_.createInterface)({ input: process.stdin, output: process.stdout });
    return new Promise((done) => {
        terminal.on('close', () => done(false));
        terminal.on('SIGINT', () => terminal.close());
        const subject = shown === address ? address : `${address}, whose name is ${shown}`;
        (0,command/* print */.yy)(workspace, [
            `Most at risk: ${subject}`,
            `To apply it all the same, type ${shown} and press Enter. Anything else stops.`,
        ]);
        terminal.question('> ', (answer) => {
            done([shown, address].includes(answer.trim()));
            terminal.close();
        });
    });
}
const apply = async (args, workspace) => {
    const { name, flags } = splitArguments(args);
    const { streams } = workspace.host;
    const saved = new SavedPlan(workspace, name);
    const { json, program } = await saved.show();
    const { report, doubts } = await judge(name, json, workspace);
    streams.write('stdout', (0,render_text/* renderText */.S)(report, (0,publish/* wantsColour */.Ml)(workspace.host)));
    if (doubts.length === 0)
        return saved.apply(program, flags);
    const refuse = (advice) => {
        streams.write('stderr', `\nNothing was applied. ${advice}\n`);
        return command/* EXIT */.dc.blocked;
    };
    if (report.findings.some(({ rule }) => policy_rule/* RESERVED_RULES */.Hh.has(rule)))
        return refuse('The gate cannot trust this plan. Mend the cause, and plan again.');
    if (!streams.isTerminal('stdin') || !streams.isTerminal('stdout'))
        return refuse(adviceWithoutTerminal(doubts));
    // The summary has scrolled away by now.
    streams.write('stdout', `\n${[...(0,render_text/* summaryLines */.k)(report, (0,publish/* wantsColour */.Ml)(workspace.host)), ...doubts].join('\n')}\n`);
    return (await isConfirmed(mostAtRisk(report), workspace))
        ? saved.apply(program, flags)
        : refuse('The name was not typed.');
};


/***/ })

};
;