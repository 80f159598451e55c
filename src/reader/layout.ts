/**
 * Which objects of a plan stay in the file until something asks for them. Each entry is one, so that entries can be
 * parsed and dropped one at a time. So are its values, which few rules look at unless the resource changes.
 */
export interface Layout {
  isDeferred: boolean;
  members: { key: string; layout: Layout }[];
  /** That of every element of a list, or of every member whatever its key. */
  each: Layout | undefined;
}

const object = (members: Record<string, Layout>): Layout => ({
  isDeferred: false,
  members: Object.entries(members).map(([key, layout]) => ({ key, layout })),
  each: undefined,
});
const each = (layout: Layout): Layout => ({ ...object({}), each: layout });
const entry = (members: Record<string, Layout>): Layout => ({ ...object(members), isDeferred: true });

export const VALUE = entry({});

const change = object({ before: VALUE, after: VALUE, before_sensitive: VALUE, after_sensitive: VALUE });

const stateModule = entry({ resources: each(entry({ values: VALUE, sensitive_values: VALUE, identity: VALUE })) });
stateModule.members.push({ key: 'child_modules', layout: each(stateModule) });

const configModule = entry({ resources: each(VALUE) });
configModule.members.push({ key: 'module_calls', layout: each(object({ module: configModule })) });

export const SECTIONS = new Map<string, Layout>([
  ['resource_changes', each(entry({ change }))],
  ['prior_state', object({ values: object({ outputs: VALUE, root_module: stateModule }) })],
  ['configuration', object({ root_module: configModule })],
]);
