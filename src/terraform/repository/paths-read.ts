/** Finds the files and folders that a file's expressions read. */
import { textOf } from '../hcl/evaluation/data.js';
import type { Scope } from '../hcl/evaluation/evaluate.js';
import { holeInText, knownPiecesOf } from '../hcl/evaluation/holes.js';
import { partsOf, type Body, type Expression } from '../hcl/tree.js';
import { evaluate } from './settings.js';

export interface PathsRead {
  /** As they are written: absolute, or relative to where the tool runs. */
  paths: string[];
  /** A file is read whose path is worked out at run time. */
  isUncertain: boolean;
}

const READS_FILE =
  /^(file(base64\w*|exists|md5|set|sha\d+)?|templatefile|read_terragrunt_config|read_tfvars_file|sops_decrypt_file|mark_as_read)$/;

/** The paths in these blocks name other roots, states or modules, and those are followed elsewhere. */
const NAMES_NO_FILE = /^(locals|include|dependency|dependencies|remote_state|backend|terraform_remote_state)$/;

/** Of a path that is known in part, the folder that it starts in. Undefined if even that is not known. */
function knownStartOf(path: string): string | undefined {
  const [start = '', ...rest] = knownPiecesOf(path);
  if (rest.length === 0) return path;
  return start.includes('/') ? start.slice(0, start.lastIndexOf('/')) : undefined;
}

/** `workspace` tells an absolute path in the repository from a text such as `/health`. */
export function pathsReadIn(body: Body, scope: Scope, workspace: string): PathsRead {
  const found: PathsRead = { paths: [], isUncertain: false };

  const visitCall = (name: string, [first, second]: Expression[]): void => {
    const folder = evaluate(first, scope);
    // The pattern of `fileset` may itself lead out of its folder.
    const pattern =
      name === 'fileset' ? (textOf(evaluate(second, scope)) ?? '*').replace(/[*?[{].*/, holeInText('text')) : '';
    const start = typeof folder === 'string' ? knownStartOf(pattern ? `${folder}/${pattern}` : folder) : undefined;
    if (start === undefined) found.isUncertain = true;
    else found.paths.push(start);
  };

  /** Arguments such as `source_dir` and `chart` take a path as plain text. */
  const visitText = (expression: Expression): void => {
    const text = textOf(evaluate(expression, scope));
    const paths = text?.split(/[\s=]+/).filter((word) => word.startsWith('../') || word.startsWith(`${workspace}/`));
    for (const path of paths ?? []) found.paths.push(path);
  };

  const visit = (expression: Expression, mayBePath: boolean): void => {
    const isCollection = !['literal', 'variable', 'traversal', 'template', 'call'].includes(expression.kind);
    if (expression.kind === 'call' && READS_FILE.test(expression.name))
      visitCall(expression.name, expression.arguments);
    else if (mayBePath && !isCollection) visitText(expression);
    // Opening the other file notes what that reads in turn.
    if (expression.kind === 'call' && expression.name === 'read_terragrunt_config') evaluate(expression, scope);
    for (const part of partsOf(expression)) visit(part, mayBePath && (isCollection || expression.kind === 'call'));
  };

  const visitBody = ({ attributes, blocks }: Body, type: string, mayNameFiles: boolean): void => {
    const callsModule = ['module', 'terraform', 'unit', 'stack'].includes(type);
    for (const { name, value } of attributes.values())
      visit(value, mayNameFiles && !(callsModule && (name === 'source' || name === 'values')));
    for (const block of blocks) {
      const kind = block.type === 'data' ? (block.labels[0] ?? '') : block.type;
      visitBody(block, block.type, mayNameFiles && !NAMES_NO_FILE.test(kind));
    }
  };

  visitBody(body, '', true);
  return found;
}
