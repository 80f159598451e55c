import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces, renderJson } from '../../../src/report/render/json.js';
import { holds } from '../../support/property.js';

test('the pieces add up to what JSON.stringify writes', () => {
  const leaf = fc.constantFrom(null, 1, 'a\n]', [], {}, { gone: undefined, kept: [1] });
  const list = fc.tuple(leaf, fc.constantFrom(0, 1, 100, 101, 200, 250)).map(([item, size]) => Array(size).fill(item));
  const holder = (inner) =>
    fc.oneof(fc.array(inner, { maxLength: 2 }), fc.record({ 'a"': inner, b: fc.option(leaf, { nil: undefined }) }));
  const values = fc.oneof(list, holder(list), holder(holder(holder(list))), holder(holder(holder(holder(list)))));
  holds(200, values, (value) => void expect(renderJson(value)).toBe(`${JSON.stringify(value, null, 2)}\n`));
});

test('no piece holds all of a plan’s changes', () => {
  const pieces = [...jsonPieces({ plans: [{ changes: Array(1000).fill('change') }] })];
  expect(Math.max(...pieces.map((piece) => piece.split('"change"').length - 1))).toBe(100);
});
