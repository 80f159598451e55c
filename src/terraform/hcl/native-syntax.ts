/**
 * The blocks and attributes of the native syntax. Terraform also wants each on a line of its own, and no attribute twice.
 * That is not asked here, because the `source` in users' policy tests may be written without.
 */
import { READERS, readExpression } from './expressions.js';
import { Malformed, Scanner } from './scanner.js';
import { readBareTemplate, readQuoted } from './templates.js';
import { literalText, type Body, type Expression } from './tree.js';

function readLabels(scanner: Scanner): string[] {
  const labels: string[] = [];
  while (!scanner.accept('{')) {
    const label = scanner.peek() === '"' ? literalText(readQuoted(scanner, READERS)) : scanner.name();
    labels.push(label ?? scanner.fail('`=` or `{` is missing', scanner.end));
  }
  return labels;
}

/** `opening` is where the block around it starts, if there is one. */
function readBody(scanner: Scanner, opening?: number): Body {
  const body: Body = { attributes: new Map(), blocks: [] };
  while (opening === undefined ? scanner.peek() !== '' : !scanner.accept('}')) {
    if (scanner.peek() === '') scanner.fail('a block is not closed', opening);
    const start = scanner.offset;
    const name = scanner.name() ?? scanner.fail('an argument or a block is missing');
    if (scanner.accept('=')) {
      body.attributes.set(name, { name, value: readExpression(scanner), start, end: scanner.end });
      continue;
    }
    const labels = readLabels(scanner);
    const { attributes, blocks } = scanner.nested(() => readBody(scanner, start));
    body.blocks.push({ type: name, labels, attributes, blocks, start, end: scanner.end });
  }
  return body;
}

export const parseNativeSyntax = (text: string): Body => readBody(new Scanner(text));

/** For `templatefile`. Undefined if it is malformed. */
export function parseTemplate(text: string): Expression | undefined {
  try {
    return readBareTemplate(new Scanner(text), READERS);
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}
