/**
 * Which objects of a plan stay in the file until something asks for them. Each entry is one, so that entries can be
 * parsed and dropped one at a time. So are its values, which few rules look at unless the resource changes.
 */
import type { Bytes } from './bytes.js';

export interface Layout {
  isDeferred: boolean;
  members: { key: string; layout: Layout }[];
  /** The layout that applies to every element of a list, or to every member of an object. */
  each: Layout | undefined;
}

const object = (members: Record<string, Layout>): Layout => ({
  isDeferred: false,
  members: Object.entries(members).map(([key, layout]) => ({ key, layout })),
  each: undefined,
});
const each = (layout: Layout): Layout => ({ ...object({}), each: layout });
const deferred = (members: Record<string, Layout>): Layout => ({ ...object(members), isDeferred: true });

export const VALUE = deferred({});

function sectionsWith(entry: typeof object): Map<string, Layout> {
  const change = object({
    before: VALUE,
    after: VALUE,
    before_sensitive: VALUE,
    after_sensitive: VALUE,
    before_identity: VALUE,
    after_identity: VALUE,
  });
  const stateModule = entry({ resources: each(entry({ values: VALUE, sensitive_values: VALUE, identity: VALUE })) });
  stateModule.members.push({ key: 'child_modules', layout: each(stateModule) });
  const configModule = entry({ resources: each(VALUE) });
  configModule.members.push({ key: 'module_calls', layout: each(object({ module: configModule })) });
  return new Map([
    ['resource_changes', each(entry({ change }))],
    ['prior_state', object({ values: object({ outputs: VALUE, root_module: stateModule }) })],
    ['configuration', object({ root_module: configModule })],
  ]);
}

const BY_ENTRY = sectionsWith(deferred);
const BY_SECTION = sectionsWith(object);
BY_SECTION.delete('configuration');

/** The entries of a small file take little room, and are parsed sooner in one go. */
export const layoutsFor = ({ size, chunk }: Bytes): Map<string, Layout> => (size > 2 * chunk ? BY_ENTRY : BY_SECTION);
