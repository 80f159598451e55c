/** What only the .tf files know. */
import type { Location, UnreadFile } from '../hcl/file.js';
import type { Change } from '../plan/change.js';
import type { Step } from '../plan/values/path.js';
import type { Code } from './code.js';

export interface SourceBlock {
  location: Location;
  lastLine: number;
  provisioners?: { when: 'create' | 'delete' }[];
  /** What it refers to, such as `aws_vpc.main.id`. */
  traversals: string[];
  /** Where each of a resource's or a call's arguments and nested blocks starts. */
  arguments?: Map<string, { location: Location; functions: string[]; isReference: boolean }>;
  /** What `replace_triggered_by` names. `[*]` stands for the instance's own key. */
  replaceTriggers?: string[] | undefined;
  /** For a local that is a plain text, that text. It is never shown. */
  literal?: string | undefined;
  /** The arguments that `ignore_changes` names, or `all`. */
  ignored?: string[] | undefined;
  /** It has OpenTofu's `lifecycle { enabled }`, which a plan does not show. */
  hasEnabled?: boolean;
  /** Undefined if the block does not say; `unknown` if it is not a literal. */
  preventDestroy?: boolean | 'unknown';
}

export interface Backend {
  /** `cloud` for a `cloud` block. */
  type: string;
  location: Location;
  /** Each argument's value as text, or `an expression`. Never shown: it may be a credential. */
  settings: Map<string, string>;
  /** The same as plain strings, nested ones too; undefined for an expression. */
  literals: Map<string, string | undefined>;
}

/** Where a state is kept. A local path starts at `folder`. */
export interface StatePlace {
  type: string | undefined;
  literals: Backend['literals'];
  folder: string;
}

/** A place where another state reads an output. */
export interface Reader {
  /** Its folder. */
  state: string;
  location: Location;
  isGuarded: boolean;
  /** Why it may be another state's output of the same name. */
  doubt?: string;
}

export interface OutputUse {
  readers: Reader[];
  /** The files that may read it and did not parse. */
  unread: string[];
  /** The repository was too large to search. */
  isCutShort: boolean;
}

/** By output, for those that change or go. */
export type Consumers = Map<string, OutputUse>;

export interface SourceModule {
  /** By name in the module: `TYPE.NAME`, `module.NAME`, `local.NAME`, `output.NAME`, `provider.NAME`, and so on. */
  blocks: Map<string, SourceBlock>;
  code: Code;
  /** Evaluating it may take the engine for regular expressions. */
  mayHavePatterns: boolean;
  backend?: Backend;
  files: string[];
  unread: UnreadFile[];
}

/** A Terragrunt dependency whose `mock_outputs` a plan was made from. */
export interface Mock {
  dependency: string;
  location: Location;
  variables: string[];
  values: string[];
}

export interface Source {
  /** By the module's address without keys. Remote modules are not here. */
  modules: Map<string, SourceModule>;
  /** The remote modules that `init` left in `.terraform/modules`. Nothing points into them, as nobody edits them. */
  downloaded?: Map<string, SourceModule>;
  /** A module's code, local or downloaded, and its `path.module`. Undefined unless all of its files could be read. */
  codeOf?: (address: string) => { code: Code; folder: string } | undefined;
  /** A file, by its path from the root module. Undefined unless it is UTF-8 and lies in the repository. */
  readFile?: (path: string) => string | undefined;
  /** Why the source cannot answer for the whole root module, if it cannot. */
  gap?: string;
  /** The folder that was planned, if that is known. For a Terragrunt unit, the code may be elsewhere. */
  root?: string | undefined;
  /** The same folder, from the repository's top. */
  rootInRepository?: string | undefined;
  isUnit?: true;
  /** The change deletes the root, so there is no plan of it. */
  isDeleted?: true;
  /** A unit's `remote_state`, which stands in place of the module's backend. */
  backend?: Backend | undefined;
  /** Terragrunt may add files that the gate could not read, such as the backend's. */
  mayBeGenerated?: boolean;
  mocks?: Mock[];
  /** The paths of the planned values that come from those mocks. */
  mocked?: Map<Change, Step[][]> | undefined;
  /** The `source` of every module call in the repository. Undefined unless all of it could be searched. */
  moduleSources?: () => string[] | undefined;
  consumers?: Consumers | undefined;
}

export const sourceOfModule = ({ modules, downloaded }: Source, address: string): SourceModule | undefined =>
  modules.get(address) ?? downloaded?.get(address);
