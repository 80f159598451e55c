/** Which program a repository plans with, and the example workflows in that program's words. */
import { inFolder, UNIT_FILES } from '../../terraform/repository/files.js';
import type { Roots } from '../../terraform/roots/roots.js';

/** Terragrunt runs OpenTofu unless it is told otherwise. */
export const TOOLS = ['terraform', 'tofu', 'terragrunt', 'terragrunt-terraform'] as const;
export type Tool = (typeof TOOLS)[number];

const VERSION_FILES = ['.tool-versions', 'mise.toml', '.mise.toml'];

function engineOf(roots: Roots): 'terraform' | 'tofu' | undefined {
  const { files } = roots.parsed;
  const folders = [files.top, ...roots.all().flatMap((root) => roots.codeOf(root))];
  const names = new Set(folders.flatMap(files.namesIn));
  const textsOf = (name: string): string[] => folders.flatMap((folder) => files.textOf(inFolder(folder, name)) ?? []);
  const binaries = [...roots.units().values()].flatMap((unit) =>
    unit.files.map((file) => file.setting(file.body, 'terraform_binary')),
  );
  const pins = [...binaries.filter((each) => typeof each === 'string'), ...VERSION_FILES.flatMap(textsOf)].join('\n');
  const locks = textsOf('.terraform.lock.hcl').join('\n');

  const hasTofuFiles = [...names].some((name) => /\.tofu(\.json)?$|^\.opentofu-version$/.test(name));
  if (hasTofuFiles || /tofu\b/.test(pins) || locks.includes('registry.opentofu.org')) return 'tofu';
  return names.has('.terraform-version') || /\bterraform\b/.test(pins) || locks !== '' ? 'terraform' : undefined;
}

export function toolOf(roots: Roots): Tool {
  const engine = engineOf(roots);
  if (roots.units().size === 0) return engine ?? 'terraform';
  return engine === 'terraform' ? 'terragrunt-terraform' : 'terragrunt';
}

const SET_UP_TERRAFORM = /^ {6}- uses: hashicorp\/setup-terraform@.*\n.*\n/gm;
const SET_UP_TOFU = '      - uses: opentofu/setup-opentofu@v1\n        with: { tofu_wrapper: false }\n';

const setUpTerragrunt = (engine: string): string =>
  `      - uses: gruntwork-io/terragrunt-action@v3\n        with: { tg_version: 1.0.6, tf_path: ${engine} }\n`;

/** The examples are written for Terraform. */
export function forTool(workflow: string, tool: Tool, roots: Roots): string {
  const engine = tool === 'terraform' || tool === 'terragrunt-terraform' ? 'terraform' : 'tofu';
  const usesTerragrunt = tool.startsWith('terragrunt');
  const setUp = (forTerraform: string): string =>
    [
      engine === 'tofu' ? SET_UP_TOFU : forTerraform,
      usesTerragrunt ? setUpTerragrunt(engine) : '',
      usesTerragrunt && roots.hasStacks ? '      - run: terragrunt stack generate\n' : '',
    ].join('');
  const written = workflow.replace(SET_UP_TERRAFORM, setUp);
  const commands = /\bterraform(?= (init|plan|apply) )/g;
  if (!usesTerragrunt || written === workflow) return written.replace(commands, engine);

  const hasPlainRoots = roots.all().some((root) => !roots.units().has(root));
  const isUnit = UNIT_FILES.map((name) => `test -f ${name}`).join(' || ');
  const program = hasPlainRoots ? `$(${isUnit} && echo terragrunt || echo ${engine})` : 'terragrunt';
  return (
    written
      .replace(commands, () => program)
      // Terragrunt works in its cache, so the plan needs a whole path.
      .replace(/(?<=^ +- run: .*[ =])tfplan$/gm, () => '"$PWD/tfplan"')
      .replace(/^jobs:\n/m, `env: { TG_TF_PATH: ${engine}, TG_NON_INTERACTIVE: true }\njobs:\n`)
  );
}
