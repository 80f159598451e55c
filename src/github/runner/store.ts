/** This run's own artifacts. The runner's service keeps them, so they take nothing from the token's hourly requests. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { shorten } from '../../base/words.js';
import { writeText } from '../../io/system/whole-files.js';

/** The library is large, so it is loaded only when it is used. */
const client = once(async () => (await import('@actions/artifact')).default);

/** A name can be used only once in a run, and a re-run must not replace what a reviewer saw. */
export const forThisAttempt = (name: string): string => `${name}-attempt-${process.env.GITHUB_RUN_ATTEMPT ?? '1'}`;
export const withoutAttempt = (name: string): string => name.replace(/-attempt-\d+(\.\w+)?$/, '');

function causeOf(error: unknown): string {
  const { name, message } = error as Error;
  if (name === 'GHESNotSupportedError')
    return 'GitHub Enterprise Server does not have this service. Leave `store` out, and upload `report.json` with `actions/upload-artifact@v3`';
  if (/\b409\b/.test(message)) return 'another step of this run has used its name. Give each step its own `id`';
  // An address may hold a signature.
  return shorten(message.replace(/https?:\S+/g, 'its address').split('\n')[0] ?? '', 200).replace(/\.$/, '');
}

async function inFolder<T>(what: string, use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'plan-gate-'));
  try {
    return await use(folder);
  } catch (error) {
    throw new GateError(`Could not ${what}: ${causeOf(error)}.`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Resolves to the artifact's id. Without a `name`, the file is stored unzipped, so that a browser shows it. */
export function store(
  what: string,
  file: string,
  text: string | Iterable<string>,
  name?: string,
): Promise<number | undefined> {
  return inFolder(`store ${what}`, async (folder) => {
    writeText(join(folder, file), text);
    const options = { skipArchive: name === undefined };
    return (await (await client()).uploadArtifact(name ?? file, [join(folder, file)], folder, options)).id;
  });
}

/** The ids of the artifacts, by their names without the attempt. Of each, the newest counts. */
export function storedInRun(): Promise<Map<string, number>> {
  return inFolder('list this run’s artifacts', async () => {
    const { artifacts } = await (await client()).listArtifacts();
    return new Map(
      artifacts.sort((left, right) => left.id - right.id).map(({ name, id }) => [withoutAttempt(name), id]),
    );
  });
}

/** For a file that was stored unzipped. */
export function readStored(what: string, id: number): Promise<string> {
  return inFolder(`read ${what}`, async (folder) => {
    await (await client()).downloadArtifact(id, { path: folder, skipDecompress: true });
    return readFileSync(join(folder, readdirSync(folder)[0] ?? ''), 'utf8');
  });
}
