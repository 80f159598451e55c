export type Action =
  | { kind: 'no-op' | 'create' | 'read' | 'update' | 'delete' | 'forget' | 'open' }
  | { kind: 'replace'; createFirst: boolean; old: 'delete' | 'forget' }
  | { kind: 'unrecognised'; actions: string[] };

const SINGLE = ['no-op', 'create', 'read', 'update', 'delete', 'forget', 'open'] as const;

const ACTIONS = new Map<string, Action>([
  ...SINGLE.map((kind): [string, Action] => [kind, { kind }]),
  ['delete\ncreate', { kind: 'replace', createFirst: false, old: 'delete' }],
  ['create\ndelete', { kind: 'replace', createFirst: true, old: 'delete' }],
  ['forget\ncreate', { kind: 'replace', createFirst: false, old: 'forget' }],
  ['create\nforget', { kind: 'replace', createFirst: true, old: 'forget' }],
]);

export function parseAction(actions: string[]): Action {
  return ACTIONS.get(actions.join('\n')) ?? { kind: 'unrecognised', actions };
}

/** The existing object leaves the state. */
export const removes = ({ kind }: Action): boolean => kind === 'delete' || kind === 'replace' || kind === 'forget';

/** The existing object ceases to exist. */
export const destroys = (action: Action): boolean =>
  action.kind === 'delete' || (action.kind === 'replace' && action.old === 'delete');
