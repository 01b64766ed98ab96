import type { Axiom } from '../logic/axioms.ts';
import { Budget, finish } from '../logic/task.ts';
import { writeFunctional } from '../owl/write-functional.ts';
import { checkConsistency } from '../reasoner/consistency.ts';
import { knowledgeBaseOf } from '../testing/generate.ts';
import { SroiqGenerator } from '../testing/sroiq.ts';
import { type Bench, messageOf, type Row } from './measure.ts';
import { konclude, save } from './programs.ts';

const ONTOLOGIES = 1000;
const SECONDS = { kegamma: 30, konclude: 3 };

/** Half have no finite model. A fifth use U and the empty role, and another fifth add up numbers as large as 20. */
export const randomOntology = (seed: number): Axiom[] =>
  new SroiqGenerator(seed, {
    base: 'http://example.org/random#',
    universal: seed % 5 === 0,
    largest: seed % 5 === 1 ? 20 : undefined,
  }).ontology(seed % 2 === 0);

export async function koncludeOn(bench: Bench, axioms: readonly Axiom[]): Promise<string | undefined> {
  const { text, omitted } = writeFunctional(knowledgeBaseOf(axioms));
  if (omitted.length > 0) throw new Error(`a random ontology cannot be written in OWL: ${omitted[0].reason}`);
  const file = save(bench, 'random.ofn', text);
  try {
    return (await konclude({ ...bench, seconds: SECONDS.konclude }, 'consistency', file).run()).result;
  } catch (error) {
    return `no verdict (${messageOf(error)})`;
  }
}

/**
 * Compares verdicts with Konclude's on random ontologies in OWL 2 DL. Each ontology is counted in exactly one row. Ours
 * come with a checked proof or model, so a difference is listed by its seed and does not fail the run. No verdict does.
 */
export async function* agreementRows(bench: Bench): AsyncGenerator<Row> {
  const seeds = new Map<string, number[]>();
  for (let seed = 1; seed <= ONTOLOGIES; seed++) {
    const axioms = randomOntology(seed);
    const ours = finish(checkConsistency(knowledgeBaseOf(axioms), new Budget(SECONDS.kegamma))).verdict;
    const theirs = await koncludeOn(bench, axioms);
    const key = ours === theirs ? `both say ${ours}` : `kegamma: ${ours}; Konclude: ${theirs}`;
    seeds.set(key, [...(seeds.get(key) ?? []), seed]);
  }
  for (const [key, found] of [...seeds].sort()) {
    const note = key.startsWith('both') ? undefined : `seeds ${found.join(', ')}`;
    const figure = key.startsWith('kegamma: unknown')
      ? { name: 'count', failure: `${found.length}, ${note}` }
      : { name: 'count', value: found.length, note };
    yield { work: `Random SROIQ, ${key}`, unit: `of ${ONTOLOGIES}`, figure };
  }
}
