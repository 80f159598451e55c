/** Tells users what they passed instead of a plan. Nothing here quotes the file, which may hold secrets. */

export const MAKE_PLAN =
  'Run `terraform plan -out=tfplan`. Give the gate that file, or the output of `terraform show -json tfplan`.';
const SHOW = 'Convert it with `terraform show -json FILE > plan.json` (or `tofu show -json`).';

export function describeBinary(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  if (head === '504b0304') return `is a binary plan (a ZIP file), not JSON. ${SHOW}`;
  return head.startsWith('1f8b') ? 'is compressed with gzip. Unpack it with `gunzip` first.' : undefined;
}

const DOCUMENTS: [keys: string[], description: string][] = [
  [['encrypted_data'], 'is an encrypted OpenTofu plan or state. Run `tofu show -json FILE > plan.json` with its key.'],
  [['remote_plan_format'], `is a pointer to a saved HCP Terraform plan. ${SHOW}`],
  [['plan_format_version'], `is HCP Terraform's redacted plan, which lacks the values that rules need. ${MAKE_PLAN}`],
  [['@level'], `is the log stream of \`terraform plan -json\`, not the plan. ${MAKE_PLAN}`],
  [['lineage'], `is a raw state file, not a plan. ${MAKE_PLAN}`],
  [['serial', 'version'], `is a raw state file, not a plan. ${MAKE_PLAN}`],
  [['verdict', 'findings'], 'is a Plan Gate report, not a plan. Pass reports to `merge` or the `reports` input.'],
];

/** For a JSON object that is not a plan. */
export function describeDocument(keys: ReadonlySet<string>): string {
  const known = DOCUMENTS.find(([needed]) => needed.every((key) => keys.has(key)));
  if (known) return known[1];
  if (keys.has('format_version') && (keys.has('values') || keys.size === 1)) {
    return `is state, not a plan: \`terraform show -json\` was run without a plan file. ${MAKE_PLAN}`;
  }
  if (keys.size === 0) return `is an empty JSON object, not a plan. ${MAKE_PLAN}`;
  const missing = keys.has('format_version') ? 'planned_values' : 'format_version';
  return `is JSON but not a plan: it has no \`${missing}\`. ${MAKE_PLAN}`;
}

/** For text that is neither JSON nor a known log line. */
export function describeText(text: string, line: number): string {
  if (
    /Terraform used the selected|OpenTofu used the selected|will perform the following|No changes\.|Plan: \d/.test(text)
  ) {
    return `is the human-readable text of a plan, not JSON. ${MAKE_PLAN}`;
  }
  if (/^\[\s*[{\]]/.test(text)) return "is a JSON list, not a plan. If it holds plans, unpack it with `jq -c '.[]'`.";
  return (
    `is not a plan in JSON: line ${line} is neither JSON nor a known log line. ${MAKE_PLAN} ` +
    'With setup-terraform, set `terraform_wrapper: false`; with Terragrunt, use `--json-out-dir`.'
  );
}
