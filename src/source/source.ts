/** What only the .tf files know. */

export interface Location {
  file: string;
  line: number;
}

export interface SourceBlock {
  location: Location;
  lastLine: number;
  /** The arguments, at any depth, that are more than a reference. */
  computed?: Set<string>;
  provisioners?: { when: 'create' | 'delete'; computed: Set<string> }[];
  /** What it refers to, such as `aws_vpc.main.id`. */
  traversals: string[];
  /** Where each of a resource's arguments and nested blocks starts. */
  arguments?: Map<string, { location: Location; functions: string[] }>;
  /** What `replace_triggered_by` names. `[*]` stands for the instance's own key. */
  replaceTriggers?: string[] | undefined;
  /** Undefined if the block does not say; `unknown` if it is not a literal. */
  preventDestroy?: boolean | 'unknown';
}

export interface Backend {
  /** `cloud` for a `cloud` block. */
  type: string;
  location: Location;
  /** Each argument's text as written. Never shown: it may be a credential. */
  settings: Map<string, string>;
}

export interface SourceModule {
  /** By name in the module: `TYPE.NAME`, `module.NAME`, `local.NAME`, `output.NAME`, `provider.NAME`, and so on. */
  blocks: Map<string, SourceBlock>;
  backend?: Backend;
  files: string[];
  /** Files that did not parse, or are in JSON syntax. */
  unread: string[];
}

export interface Source {
  /** By the module's address without keys. Remote modules are not here. */
  modules: Map<string, SourceModule>;
  /** Why the source cannot answer for the whole root module, if it cannot. */
  gap?: string;
}
