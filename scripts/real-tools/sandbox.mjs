// Installs the pinned programs, and runs the calling script again in a network that has only loopback.
// Several of them look for an update server or a cloud's metadata address when they start.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const OFFLINE = {
  CHECKPOINT_DISABLE: '1',
  AWS_EC2_METADATA_DISABLED: 'true',
  CKV_SKIP_PACKAGE_UPDATE_CHECK: 'true',
  TFLINT_DISABLE_VERSION_CHECK: '1',
  TRIVY_DISABLE_TELEMETRY: 'true',
  TRIVY_SKIP_CHECK_UPDATE: 'true',
  TRIVY_SKIP_VERSION_CHECK: 'true',
};

// The AWS provider puts the account's id before the host's name for some calls.
const HOSTS = '127.0.0.1 localhost 123456789012.localhost\n';

/** Returns the folder that holds an environment file's programs. An edit of the file or of these steps makes a new one. */
function install(name) {
  const file = join(import.meta.dirname, `${name}.yml`);
  const version = createHash('sha256').update(readFileSync(file)).update(String(install)).digest('hex').slice(0, 12);
  const prefix = join(homedir(), '.cache', 'plan-gate', `${name}-${version}`);
  const finished = join(prefix, 'installed');
  if (existsSync(finished)) return prefix;

  rmSync(prefix, { recursive: true, force: true });
  execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, '--file', file], { stdio: 'inherit' });
  // OpenTofu looks for the same providers under its own registry's name, and does not follow a symbolic link there.
  const plugins = join(prefix, 'plugins');
  if (existsSync(plugins))
    execFileSync('cp', ['--archive', '--link', 'registry.terraform.io', 'registry.opentofu.org'], { cwd: plugins });
  writeFileSync(finished, '');
  return prefix;
}

/** Returns only in the process that is inside the sandbox. It needs Linux, `unshare`, `ip` and `micromamba`. */
export function enterSandbox(environments = ['environment']) {
  if (process.env.PLAN_GATE_SANDBOX) return;
  const prefixes = environments.map(install);
  const folder = mkdtempSync(join(tmpdir(), 'sandbox-'));
  const mirror = `provider_installation {\n  filesystem_mirror { path = "${prefixes[0]}/plugins" }\n}\n`;
  writeFileSync(join(folder, 'terraformrc'), mirror);
  writeFileSync(join(folder, 'hosts'), HOSTS);

  const withoutProxies = Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name));
  const env = {
    ...Object.fromEntries(withoutProxies),
    ...OFFLINE,
    PLAN_GATE_SANDBOX: folder,
    PATH: [...prefixes.map((prefix) => join(prefix, 'bin')), process.env.PATH].join(':'),
    TF_CLI_CONFIG_FILE: join(folder, 'terraformrc'),
  };
  // The servers that a script starts end with its process namespace.
  const namespaces = ['--map-root-user', '--net', '--mount', '--pid', '--fork', '--kill-child', '--mount-proc'];
  const setUp = 'ip link set lo up && mount --bind "$PLAN_GATE_SANDBOX/hosts" /etc/hosts && exec "$@"';
  const command = [...namespaces, 'sh', '-c', setUp, 'sh', process.execPath, ...process.argv.slice(1)];
  const { status } = spawnSync('unshare', command, { env, stdio: 'inherit' });
  rmSync(folder, { recursive: true });
  process.exit(status ?? 1);
}
