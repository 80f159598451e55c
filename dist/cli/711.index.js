"use strict";
exports.id = 711;
exports.ids = [711];
exports.modules = {

/***/ 4711:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/base/built-in.js
var built_in = __webpack_require__(9305);
// EXTERNAL MODULE: ./build/base/json.js
var json = __webpack_require__(9515);
// EXTERNAL MODULE: ./build/base/words.js
var words = __webpack_require__(5124);
// EXTERNAL MODULE: ./build/io/policy.js
var io_policy = __webpack_require__(8364);
// EXTERNAL MODULE: ./build/io/repository/root-changes.js + 2 modules
var root_changes = __webpack_require__(3781);
// EXTERNAL MODULE: ./build/io/system/whole-files.js
var whole_files = __webpack_require__(3833);
// EXTERNAL MODULE: ./build/rules/policy/policy.js + 4 modules
var policy_policy = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/cli/commands/command.js
var command = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/terraform/repository/files.js
var repository_files = __webpack_require__(1838);
;// CONCATENATED MODULE: ./build/cli/commands/init-tool.js
/** Which program a repository plans with, and the example workflows in that program's words. */

/** Terragrunt runs OpenTofu unless it is told otherwise. */
const TOOLS = ['terraform', 'tofu', 'terragrunt', 'terragrunt-terraform'];
const VERSION_FILES = ['.tool-versions', 'mise.toml', '.mise.toml'];
function engineOf(roots) {
    const { files } = roots.parsed;
    const folders = [files.top, ...roots.all().flatMap((root) => roots.codeOf(root))];
    const names = new Set(folders.flatMap(files.namesIn));
    const textsOf = (name) => folders.flatMap((folder) => files.textOf((0,repository_files/* inFolder */._z)(folder, name)) ?? []);
    const binaries = [...roots.units().values()].flatMap((unit) => unit.files.map((file) => file.setting(file.body, 'terraform_binary')));
    const pins = [...binaries.filter((each) => typeof each === 'string'), ...VERSION_FILES.flatMap(textsOf)].join('\n');
    const locks = textsOf('.terraform.lock.hcl').join('\n');
    const hasTofuFiles = [...names].some((name) => /\.tofu(\.json)?$|^\.opentofu-version$/.test(name));
    if (hasTofuFiles || /tofu\b/.test(pins) || locks.includes('registry.opentofu.org'))
        return 'tofu';
    return names.has('.terraform-version') || /\bterraform\b/.test(pins) || locks !== '' ? 'terraform' : undefined;
}
function toolOf(roots) {
    const engine = engineOf(roots);
    if (roots.units().size === 0)
        return engine ?? 'terraform';
    return engine === 'terraform' ? 'terragrunt-terraform' : 'terragrunt';
}
const SET_UP_TERRAFORM = /^ {6}- uses: hashicorp\/setup-terraform@.*\n.*\n/gm;
const SET_UP_TOFU = '      - uses: opentofu/setup-opentofu@v1\n        with: { tofu_wrapper: false }\n';
const setUpTerragrunt = (engine) => `      - uses: gruntwork-io/terragrunt-action@v3\n        with: { tg_version: 1.0.6, tf_path: ${engine} }\n`;
/** The examples are written for Terraform. */
function forTool(workflow, tool, roots) {
    const engine = tool === 'terraform' || tool === 'terragrunt-terraform' ? 'terraform' : 'tofu';
    const usesTerragrunt = tool.startsWith('terragrunt');
    const setUp = (forTerraform) => [
        engine === 'tofu' ? SET_UP_TOFU : forTerraform,
        usesTerragrunt ? setUpTerragrunt(engine) : '',
        usesTerragrunt && roots.hasStacks ? '      - run: terragrunt stack generate\n' : '',
    ].join('');
    const written = workflow.replace(SET_UP_TERRAFORM, setUp);
    const commands = /\bterraform(?= (init|plan|apply) )/g;
    if (!usesTerragrunt || written === workflow)
        return written.replace(commands, engine);
    const hasPlainRoots = roots.all().some((root) => !roots.units().has(root));
    const isUnit = repository_files/* UNIT_FILES */.Vr.map((name) => `test -f ${name}`).join(' || ');
    const program = hasPlainRoots ? `$(${isUnit} && echo terragrunt || echo ${engine})` : 'terragrunt';
    return (written
        .replace(commands, () => program)
        // Terragrunt works in its cache, so the plan needs a whole path.
        .replace(/(?<=^ +- run: .*[ =])tfplan$/gm, () => '"$PWD/tfplan"')
        .replace(/^jobs:\n/m, `env: { TG_TF_PATH: ${engine}, TG_NON_INTERACTIVE: true }\njobs:\n`));
}

;// CONCATENATED MODULE: ./build/cli/commands/init.js











const PLACEHOLDER = 'OWNER/plan-gate@main';
const starterPolicy = (action) => `# yaml-language-server: $schema=https://raw.githubusercontent.com/${action.replace('@', '/')}/policies/policy.schema.json
version: 1
extends: [recommended] # also: production, exposure, state-backend

rules:
  # protect-stateful keeps what holds data. This keeps the rest of production too.
  keep-production:
    check: protect
    match: { class: [none, logs], tags: { Environment: [prod, production] } }
    except: { type: aws_ecs_task_definition }
    approval: true

  # required-tags:
  #   check: tags
  #   tags: { Owner: true, Environment: [dev, staging, prod] }
`;
const STARTER_TEST = `# Run these with \`plan-gate test\`.
tests:
  - name: a database is not destroyed
    rules: protect-stateful
    changes:
      - { address: aws_db_instance.main, action: delete }
    expect: [protect-stateful]

  - name: a task definition may be replaced
    changes:
      - { address: aws_ecs_task_definition.app, action: replace }
    expect: []
`;
/** The examples are the templates, so that they are tested as one. */
const example = (name) => ((0,json/* stringOf */.Je)((0,built_in/* builtIn */.w)(`workflows/${name}`)) ?? '').replace(/^# Save as \S+\. /, '# ');
/** By file name. Any root but the repository's own folder takes the matrix. */
function workflowsFor(kind, roots) {
    const prefix = roots.some((root) => root !== '.') ? 'matrix-' : '';
    if (kind === 'check')
        return [['plan-gate', example(`${prefix}check`)]];
    return [
        ['plan', example(`${prefix}plan`)],
        ['review', example('review')],
        ['apply', example(`${prefix}apply`)],
    ];
}
const NEXT = {
    check: ['- After its first run, make the `plan-gate` job a required check on main.'],
    all: [
        '- After the first run, require the status `plan-gate` and the job `plan` on main.',
        '- Create the environments `production` and `production-manual`, and limit them to main.',
    ],
};
const flags = {
    workflows: schemas/* _default */.Rvf(schemas/* enum */.k5n(['check', 'all']), 'check'),
    tool: schemas/* optional */.lqM(schemas/* enum */.k5n(TOOLS)),
    uses: schemas/* _default */.Rvf(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\w.-]+\/[\w.-]+@[\w./-]+$/, 'must look like `OWNER/REPOSITORY@REF`.')), PLACEHOLDER),
};
function describeRoots(roots, skipped) {
    if (roots.length === 0)
        return ['Found no root module, so the workflows plan this folder'];
    return [
        `Found ${(0,words/* plural */.LS)(roots.length, 'root')}: ${(0,words/* series */.Ul)(roots, 'and', 20)}`,
        ...(skipped.length > 0 ? [`Skipped, for lack of a backend or a provider: ${(0,words/* series */.Ul)(skipped, 'and', 20)}`] : []),
    ];
}
const workflowPaths = (name) => ['yml', 'yaml'].map((ending) => `.github/workflows/${name}.${ending}`);
/** What would keep the new workflows from working. */
function obstacles(workspace, workflows) {
    const found = [];
    if (workspace.repositoryRoot() !== '.')
        found.push('- Move .github to the top of the repository: GitHub runs workflows only from there.');
    const single = workflowPaths('plan-gate').find((path) => workspace.stat(path));
    if (workflows === 'all' && single !== undefined)
        found.push(`- Delete ${single}: its job has the name of the new status, and no review could clear it.`);
    return found;
}
const init = async (args, workspace) => {
    const { options } = (0,command/* parseArguments */.We)(args, flags, { name: '', least: 0, most: 0 });
    const { uses, workflows } = options;
    // A policy that is there already may name roots. A broken one does not keep the workflows from being written.
    const policy = await (0,io_policy/* loadPolicy */.t)(workspace, undefined).catch(() => undefined);
    const roots = (0,root_changes/* findRoots */.D)(workspace, policy ? [policy.roots] : []);
    const tool = options.tool ?? toolOf(roots);
    (0,command/* print */.yy)(workspace, [
        ...describeRoots(roots.all(), roots.skipped()),
        `The workflows plan with ${tool === 'terragrunt' ? 'terragrunt, which runs OpenTofu' : tool}. To change that, give --tool`,
    ]);
    const written = workflowsFor(workflows, roots.all()).map(([name, text]) => [name, forTool(text, tool, roots).replaceAll(PLACEHOLDER, uses)]);
    // The test is about the starter policy, and may not hold for one that is there already.
    const hasPolicy = policy_policy/* DEFAULT_POLICY_FILES */.d4.some((path) => workspace.stat(path));
    const starters = [
        { paths: policy_policy/* DEFAULT_POLICY_FILES */.d4, text: starterPolicy(uses) },
        ...(hasPolicy ? [] : [{ paths: ['.github/plan-gate.test.yml'], text: STARTER_TEST }]),
        ...written.map(([name, text]) => ({ paths: workflowPaths(name), text })),
    ];
    let wrote = false;
    for (const { paths, text } of starters) {
        const existing = paths.find((path) => workspace.stat(path));
        const [path = ''] = paths;
        if (existing === undefined)
            (0,whole_files/* writeText */.x3)((0,external_node_path_.resolve)(workspace.root, path), text);
        wrote ||= existing === undefined;
        (0,command/* print */.yy)(workspace, [existing === undefined ? `Wrote ${path}` : `Kept ${existing}, which already exists`]);
    }
    if (wrote) {
        (0,command/* print */.yy)(workspace, [
            '',
            'Next:',
            ...obstacles(workspace, workflows),
            ...(uses === PLACEHOLDER ? ['- In the new files, replace OWNER with the account that hosts Plan Gate.'] : []),
            '- Add your cloud sign-in where a workflow says so.',
            `- Try it now, in a root: ${tool.replace('-terraform', '')} plan -out="$PWD/tfplan" && plan-gate check tfplan`,
            '- Keep tfplan out of git: it holds your secrets.',
            ...NEXT[workflows],
        ]);
    }
    return command/* EXIT */.dc.passed;
};


/***/ })

};
;