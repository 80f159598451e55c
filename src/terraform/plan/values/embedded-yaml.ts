/** A YAML document inside a string, such as a Helm chart’s values. */
import { isNode, parseAllDocuments, visit, type Document } from 'yaml';
import { memoizeRecent } from '../../../base/collections.js';
import { isDeeperThan, MAX_DOCUMENT_DEPTH, type Json } from '../../../base/json.js';
import type { Step } from './path.js';

const MAX_YAML_LENGTH = 2 ** 18;
export interface Yaml {
  /** Several documents in one text are a list. */
  data: Json;
  /** What a comparison of the data would miss: comments, and scalars whose type depends on their quotes. */
  extras: string;
  rangeOf: (path: Step[]) => [start: number, end: number] | undefined;
}

const STARTS_AS_YAML = /^(?:[ \t]*(?:#(?!!).*)?\r?\n)*[ \t]*(?:---|- |(?:"[^"\n]*"|[\w./-]+):\s)/;

/** Unquoted, these are numbers that lose a digit, or booleans to a reader of YAML 1.1. */
const AMBIGUOUS = /(?<=[:-] )(?:-?\d+\.\d*0|0\d+|yes|no|on|off)(?= *$)/gim;

/** Returns false if the data would not say all that the text does. */
function keepsMeaning(document: Document): boolean {
  let keeps = document.errors.length + document.warnings.length === 0;
  visit(document, {
    Map(_, { items }) {
      keeps &&= new Set(items.map(({ key }) => String(key))).size === items.length;
    },
    Scalar(_, node) {
      // `1.10` and `0755` are not the numbers that they would be read as.
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  return keeps;
}

function parseYaml(text: string): Yaml | undefined {
  try {
    const options = { uniqueKeys: false, prettyErrors: false, resolveKnownTags: false, logLevel: 'error' } as const;
    const documents = [...parseAllDocuments(text, options)];
    if (!documents.every(keepsMeaning)) return undefined;
    const all = documents.map((document) => document.toJS() as Json);
    const data = all.length === 1 ? (all[0] ?? null) : all;
    if (typeof data !== 'object' || data === null || isDeeperThan(data, MAX_DOCUMENT_DEPTH)) return undefined;
    const rangeOf: Yaml['rangeOf'] = (path) => {
      const [index, ...steps] = all.length === 1 ? [0, ...path] : path;
      // Through an alias or a key that is not text, the nearest node that can be found stands in.
      for (let length = steps.length; length >= 0; length--) {
        const node = documents[Number(index)]?.getIn(steps.slice(0, length), true);
        if (isNode(node) && node.range) return [node.range[0], node.range[1]];
      }
      return undefined;
    };
    return {
      data,
      extras: [...(text.match(/(?<=^|\s)#.*/g) ?? []), ...(text.match(AMBIGUOUS) ?? [])].sort().join('\n'),
      rangeOf,
    };
  } catch {
    return undefined;
  }
}

const recentYaml = memoizeRecent(4 * MAX_YAML_LENGTH, parseYaml);

export function embeddedYaml(text: string): Yaml | undefined {
  const mayBeYaml = text.length <= MAX_YAML_LENGTH && text.includes('\n') && STARTS_AS_YAML.test(text);
  return mayBeYaml ? recentYaml(text) : undefined;
}
