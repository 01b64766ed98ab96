import { expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { Patience } from '../testing/patience.ts';
import { Random, seeds } from '../testing/random.ts';
import { Classifier, classify } from './classification.ts';
import { checkConsistency } from './consistency.ts';
import { realise } from './realisation.ts';
import { shrunk } from './shrunk.ts';
import { verifyClassification } from './verification.ts';

const read = (...lines) => parseKnowledgeBase(lines.flat().join('\n')).kb;
const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i));

/** The result, and the phase of each slice of work. */
function run(kb, classifier = new Classifier()) {
  const phases = [];
  const result = finish(classifier.classify(kb, new Budget()), ({ phase }) => phases.push(phase));
  return { result, phases };
}

test('the taxonomy groups equivalents, keeps only direct links, and tells the stated ones', () => {
  const { taxonomy } = run(read('A ⊑ B; B ≡ C; C ⊑ D; A ⊑ D; A ⊑ E ⊓ ∃r.F; ∃r.F ⊑ G; H ⊑ ⊥')).result;
  expect(['A', 'B', 'D'].map((name) => taxonomy.parents(name))).toEqual([['B', 'C', 'E', 'G'], ['D'], []]);
  expect([taxonomy.equivalents('B'), taxonomy.children('D')]).toEqual([['C'], ['B', 'C']]);
  expect(taxonomy.subsumers('B')).toEqual(['C', 'D']);
  expect(taxonomy.mostSpecific(['D', 'C', 'B', 'E'])).toEqual(['C', 'E']);
  expect([taxonomy.subsumes('D', 'A'), taxonomy.subsumes('A', 'D'), taxonomy.has('H')]).toEqual([true, false, false]);
  expect([taxonomy.isStated('A', 'E'), taxonomy.isStated('A', 'G')]).toEqual([true, false]);
});

test('the taxonomy of any graph of names is its transitive reduction', () => {
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const links = random.list(5, 16, () => [random.below(12), random.below(12)]);
    const { taxonomy } = run(read(links.map(([a, b]) => `C${a} ⊑ C${b}`))).result;
    const above = numbered(12, (start) => {
      const reached = new Set([start]);
      for (const at of reached) for (const [a, b] of links) if (a === at) reached.add(b);
      return reached;
    });
    const isBelow = (a, b) => above[a].has(b) && !above[b].has(a);
    for (const a of new Set(links.flat())) {
      const direct = [...above[a]].filter(
        (b) => isBelow(a, b) && ![...above[a]].some((c) => isBelow(a, c) && isBelow(c, b)),
      );
      expect(taxonomy.parents(`C${a}`).sort(), `seed ${seed}`).toEqual(direct.map((b) => `C${b}`).sort());
      expect(taxonomy.subsumers(`C${a}`)).toHaveLength(above[a].size - 1);
    }
  }
});

test('a chain of 20,000 classes is classified without listing its 200 million pairs', () => {
  const { complete, taxonomy } = run(
    read(
      numbered(20_000, (i) => `C${i} ⊑ C${i + 1}`),
      'C20000 ⊑ ∃r.D; ∃r.D ⊑ E',
    ),
  ).result;
  expect(complete).toBe(true);
  expect([taxonomy.parents('C0'), taxonomy.subsumes('E', 'C0')]).toEqual([['C1'], true]);
});

test('an unfinished classification holds the stated subsumptions', () => {
  const kb = read(numbered(3000, (i) => `C${i} ⊑ C${i + 1} ⊓ ∃r.C${i}`));
  const { complete, outOfTime, unsettled, taxonomy } = finish(classify(kb, new Patience(0)));
  expect({ complete, outOfTime, unsettled }).toEqual({
    complete: false,
    outOfTime: true,
    unsettled: kb.signature.concept,
  });
  expect(taxonomy.subsumers('C0')).toHaveLength(3000);
});

test('an edit costs only what it can touch', () => {
  const axioms = numbered(6000, (i) => `C${i + 1} ⊑ C${i >> 1} ⊓ ∃r.D${i % 50}`);
  const classifier = new Classifier();
  const slices = ({ phases }) => phases.filter((phase) => phase === 'Classifying').length;
  expect(slices(run(read(axioms), classifier))).toBeGreaterThan(2);
  const edited = run(read(axioms, 'C2999 ⊑ C4000'), classifier);
  expect(slices(edited)).toBeLessThan(2);
  expect(edited.result.taxonomy.subsumes('C4000', 'C6000')).toBe(true);
  expect(run(read(axioms), classifier).result.taxonomy.subsumes('C4000', 'C6000')).toBe(false);
});

test('the checker confirms what is listed, and refuses what does not follow', () => {
  const text = 'A ⊑ B ⊔ C; B ⊑ ∃r.D; C ⊑ ∃r.D; E ≡ ∃r.D; F ≡ G; H ⊑ A ⊓ ∀r.¬D; a : A';
  const found = finish(classify(read(text), new Budget(), { verify: true }));
  expect(found).toMatchObject({ complete: true, verified: true, unsatisfiable: ['H'] });
  expect(found.taxonomy.parents('A')).toEqual(['E']);
  expect(finish(realise(read(text), new Budget(), { verify: true }))).toMatchObject({ verified: true });
  const weaker = read(text.replace('C ⊑ ∃r.D', 'C ⊑ ∃r.⊤'));
  expect(() => finish(verifyClassification(weaker, found, new Budget()))).toThrow('fails in some model');
  expect(finish(verifyClassification(read(text), found, new Patience(0)))).toMatchObject({
    complete: false,
    verified: false,
  });
  expect(finish(classify(read(text, 'a : H'), new Budget(), { verify: true }))).toMatchObject({
    inconsistent: true,
    verified: true,
  });
});

test('a model does not count on a choice that a successor made in another context', () => {
  const kb = read('B ⊑ C ⊔ D; A ⊑ ∃r.B ⊓ ∀r.C ⊓ ∀r.E; C ⊓ E ⊑ ∃s.F ⊔ ∃s.G; F ⊔ G ⊑ ⊥');
  expect(run(kb).result.unsatisfiable).toContain('A');
});

test('an edit keeps the models that it cannot touch', () => {
  const axioms = numbered(1500, (i) => `C${i} ⊑ (D${i} ⊔ E${i}) ⊓ ∃r.C${i >> 1}`);
  const classifier = new Classifier();
  const slices = ({ phases }) => phases.filter((phase) => phase === 'Looking for models').length;
  expect(slices(run(read(axioms), classifier))).toBeGreaterThan(10);
  const edited = run(read(axioms, 'D1400 ⊔ E1400 ⊑ F'), classifier);
  expect(slices(edited)).toBeLessThan(3);
  expect([edited.result.complete, edited.result.taxonomy.subsumers('C1400')]).toEqual([true, ['F']]);
});

test('successors count towards a definition if they are disjoint', () => {
  const kb = read('Rich ≡ ≥3 r; Dis(B, C, D); B ⊔ C ⊑ E; A ⊑ ∃r.E ⊓ ∃r.B ⊓ ∃r.C ⊓ ∃r.D; F ⊑ ∃r.E ⊓ ∃r.B');
  const { taxonomy } = run(kb).result;
  expect([taxonomy.subsumers('A'), taxonomy.subsumers('F')]).toEqual([['Rich'], []]);
});

test('the checker confirms many inferred links at once, and finds the one that does not follow', () => {
  const links = numbered(90, (i) => `C${i} ⊑ ∃r.D${i}; ∃r.D${i} ⊑ E${i}`);
  const found = run(read(links)).result;
  expect(finish(verifyClassification(read(links), found, new Budget())).verified).toBe(true);
  const weaker = read(links.with(57, 'C57 ⊑ ∃r.D57; E57 ⊑ ∃r.D57'));
  expect(() => finish(verifyClassification(weaker, found, new Budget()))).toThrow('fails in some model');
});

test('saturation picks the axioms to prove an inconsistency from', () => {
  const facts = numbered(600, (i) => `(a${i}, a${i + 1}) : r`);
  const { statements } = read(facts, 'a300 : ∀r.∀r.A; a302 : ¬A; ∃r.⊤ ⊑ B; a7 : B ⊓ ∃s.A; ∃s.A ⊑ ¬B');
  const kept = finish(shrunk(statements, [], new Budget()));
  expect(kept.length).toBeLessThan(200);
  expect(finish(checkConsistency({ ...read(facts), statements: kept }, new Budget())).verdict).toBe('inconsistent');
  expect(finish(shrunk(read(facts).statements, [], new Budget()))).toBeUndefined();
});
