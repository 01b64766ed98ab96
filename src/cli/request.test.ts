import { expect, test } from 'vitest';
import { JsonList, outputOf } from './request.ts';

test.each([0, 3, 30_000])('a list of %i items is printed as JSON.stringify would print it', (length) => {
  const items = Array.from({ length }, (_, i) => [`é${i}`, '😀"]']);
  const list = new JsonList();
  for (const item of items) list.add(JSON.stringify(item));
  const fields = (pairs) => ({ before: ['\u009b'], absent: undefined, pairs, after: true });
  const { blocks = [], stdout } = outputOf({ status: 0, json: () => fields(list), text: () => '' }, { json: true });
  const written = Buffer.concat(blocks).toString();
  expect(blocks.length > 0).toBe(length > 3);
  expect(written).not.toContain('\u009b');
  expect(JSON.stringify(JSON.parse(written + stdout))).toBe(JSON.stringify(fields(items)));
});
