/** The functions that the evaluator knows. Any other gives a hole. */
import { ON_COLLECTIONS } from './collections.js';
import { ENCODINGS } from './encodings.js';
import { ON_STRINGS } from './strings.js';

export const FUNCTIONS = new Map(Object.entries({ ...ON_STRINGS, ...ON_COLLECTIONS, ...ENCODINGS }));
