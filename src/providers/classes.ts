import statefulTypes from './stateful-types.json' with { type: 'json' };

export type ResourceClass = keyof typeof statefulTypes;

export const CLASSES = Object.keys(statefulTypes) as ResourceClass[];

const CLASS_OF = new Map<string, ResourceClass>();
for (const name of CLASSES) for (const type of statefulTypes[name]) CLASS_OF.set(type, name);

/** The classes are model-labelled. Types that are replaced routinely, such as images, are in none. */
export const classOf = (type: string): ResourceClass | undefined => CLASS_OF.get(type);
