/** Finds the plans in a file, among the lines that wrappers log around them. */
import { isWide, toUtf8 } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { byteAt, indexOf, inMemory, lineAt, requireUtf8, trimmed, watched, type Bytes } from './bytes.js';
import { DeferredParser, type PlanDocument } from './deferred.js';
import { classifyLine } from './log-lines.js';
import { parsingCost, requireHeap } from './memory.js';
import { describeBinary, describeDocument, describeText, MAKE_PLAN } from './recognise.js';
import { OPEN_OBJECT } from './cursor.js';
import { scanObject, skipSpace, type Extent, type ScanFault, type ScannedObject } from './scan.js';

const MAX_VALUE_DEPTH = 200;
/** A value lies four levels inside `resource_changes`; in other sections, nested modules add levels. */
const MAX_CHANGES_DEPTH = MAX_VALUE_DEPTH + 4;
const MAX_SECTION_DEPTH = MAX_VALUE_DEPTH + 100;

const FAULTS: Record<ScanFault, string> = {
  'cut off': `is cut off: its JSON ends early. Redirect the output straight to a file. ${MAKE_PLAN}`,
  malformed: `is not valid JSON: it is damaged or cut off. ${MAKE_PLAN}`,
  'too deep': `nests values deeper than the limit of ${MAX_VALUE_DEPTH} levels. Flatten the value, or encode it as a string.`,
};

interface File {
  bytes: Bytes;
  name: string;
  encoding: 'latin1' | 'utf8';
}

function parseDocument(
  { bytes, name, encoding }: File,
  { members, offsets }: ScannedObject,
  heapLimit: number,
): PlanDocument {
  // `planned_values` repeats `resource_changes` and is a quarter of the file. It matters only where they list nothing.
  const listsChanges = (members.get('resource_changes')?.containers ?? 0) > 1;
  const used = [...members].filter(([key]) => key !== 'planned_values' || !listsChanges);
  const extents = used.map(([, extent]) => extent);
  requireHeap(parsingCost(bytes, extents, offsets, name), heapLimit, name);
  const parser = new DeferredParser(bytes, extents, offsets, encoding, () => {
    throw new GateError(`${name} ${FAULTS.malformed}`);
  });
  return { sections: Object.fromEntries(used.map(([key, extent]) => [key, parser.parse(extent)])), load: parser.load };
}

function isTerragruntLog(bytes: Bytes, { members }: ScannedObject, name: string): boolean {
  const level = members.get('level');
  const message = members.get('msg');
  if (!level || !message) return false;
  const text = (extent: Extent): string =>
    bytes.read(extent.start, Math.min(extent.end, extent.start + 2 ** 20)).toString();
  if (/"(info|warn|debug|trace|stderr)/i.test(text(level)) && !text(message).includes('format_version')) return true;
  throw new GateError(
    `${name} holds Terragrunt's JSON log of an error or a plan. Write plans with \`--json-out-dir\`.`,
  );
}

function findPlans(bytes: Bytes, name: string): ScannedObject[] {
  const plans: ScannedObject[] = [];
  const refuse = (cause: string): never => {
    throw new GateError(`${name} ${cause}`);
  };
  for (let at = skipSpace(bytes, 0); at < bytes.size; at = skipSpace(bytes, at)) {
    if (byteAt(bytes, at) !== OPEN_OBJECT) {
      const end = indexOf(bytes, 10, at);
      const kind = classifyLine(bytes.read(at, Math.min(end, at + 2000)).toString());
      if (kind === 'failure') {
        refuse(`holds an error from Terraform or its wrapper on line ${lineAt(bytes, at)}. Mend that and plan again.`);
      }
      if (!kind) refuse(describeText(bytes.read(at, at + 2 ** 16).toString(), lineAt(bytes, at)));
      at = kind === 'noise' ? end : indexOf(bytes, OPEN_OBJECT, at);
      continue;
    }
    const scanned = scanObject(bytes, at, MAX_SECTION_DEPTH);
    if (typeof scanned === 'string') return refuse(FAULTS[scanned]);
    const { members } = scanned;
    at = scanned.end;
    if (isTerragruntLog(bytes, scanned, name)) continue;
    if (!members.has('format_version') || !(members.has('planned_values') || members.has('resource_changes'))) {
      refuse(describeDocument(new Set(members.keys())));
    }
    if ((members.get('resource_changes')?.depth ?? 0) > MAX_CHANGES_DEPTH) refuse(FAULTS['too deep']);
    plans.push(scanned);
  }
  return plans.length > 0 ? plans : refuse(`is empty, or holds only log lines. ${MAKE_PLAN}`);
}

/** The plans in a file. All are found first, so a broken one fails the file; each is parsed only when called. */
export function planDocuments(content: Bytes, name: string, heapLimit: number): (() => PlanDocument)[] {
  const binary = describeBinary(content.read(0, 4));
  if (binary) throw new GateError(`${name} ${binary}`);
  const bytes = isWide(content.read(0, 4))
    ? inMemory(toUtf8(content.read(0, content.size), name), content.chunk)
    : trimmed(content);
  const scanned = watched(bytes);
  let plans: ScannedObject[];
  try {
    plans = findPlans(scanned, name);
  } catch (error) {
    // A wrong encoding is the better explanation.
    requireUtf8(bytes, name);
    throw error;
  }
  if (!scanned.isAscii) requireUtf8(bytes, name);
  const file: File = { bytes, name, encoding: scanned.isAscii ? 'latin1' : 'utf8' };
  return plans.map((plan) => () => parseDocument(file, plan, heapLimit));
}
