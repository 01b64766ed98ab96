/** Checks a role chain on a finite model whose pairs are all listed. */
import { distinct, type Elements, memoized, type Relation } from './relation.ts';

/** The non-zero words of a set's bit vector, as `[index, word, index, word, …]`. */
function pack(elements: Elements): Elements {
  const packed: number[] = [];
  for (const y of elements) {
    if (packed[packed.length - 2] !== y >> 5) packed.push(y >> 5, 0);
    packed[packed.length - 1] |= 1 << y;
  }
  return packed;
}

/**
 * Whether `r₁ ∘ … ∘ rₙ ⊑ s`, over elements numbered below `size`. A transitive role has far more paths of two steps
 * than it has pairs, so the last link is compared with s 32 elements at a time.
 */
export function includesChain(sup: Relation, chain: readonly Relation[], size: number): boolean {
  if (chain.some(({ forward }) => forward.starts().length === 0)) return true;
  const links = chain.slice(0, -1);
  const last = chain[chain.length - 1].forward;
  const packedRow = memoized((y: number) => pack(last.of(y)));
  const allowed = new Int32Array((size >> 5) + 1);
  const isAllowed = (y: number): boolean => {
    const row = packedRow(y);
    for (let i = 0; i < row.length; i += 2) if (row[i + 1] & ~allowed[row[i]]) return false;
    return true;
  };
  return chain[0].forward.starts().every((x) => {
    let reached: Elements = [x];
    for (const { forward } of links) reached = distinct(reached.map(forward.of));
    if (!sup.sparse || links.length === 0) return reached.every((y) => last.of(y).every((z) => sup.has(x, z)));
    const row = sup.forward.of(x);
    for (const z of row) allowed[z >> 5] |= 1 << z;
    const included = reached.every(isAllowed);
    for (const z of row) allowed[z >> 5] = 0;
    return included;
  });
}
