import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Equalities } from './equalities.ts';

test('the classes, their least members and the chains are those of the transitive closure', () => {
  const term = fc.nat(7);
  const terms = [0, 1, 2, 3, 4, 5, 6, 7];
  const property = fc.property(fc.array(fc.tuple(term, term), { maxLength: 9 }), (pairs) => {
    const distance = terms.map((x) => terms.map((y) => (x === y ? 0 : Infinity)));
    for (const [x, y] of pairs) if (x !== y) distance[x][y] = distance[y][x] = 1;
    for (const k of terms)
      for (const x of terms)
        for (const y of terms) distance[x][y] = Math.min(distance[x][y], distance[x][k] + distance[k][y]);
    const equalities = new Equalities(
      pairs.map((pair) => [...pair, pair] as const),
      (a, b) => a - b,
    );
    for (const x of terms) {
      const members = terms.filter((y) => distance[x][y] < Infinity);
      expect(equalities.classOf(x).sort()).toEqual(members);
      expect(equalities.representative(x)).toBe(members[0]);
      expect(equalities.images.has(x)).toBe(x !== members[0]);
      expect(terms.map((y) => equalities.chain(x, y)?.length ?? Infinity)).toEqual(distance[x]);
    }
  });
  fc.assert(property, { seed: 1 });
});
