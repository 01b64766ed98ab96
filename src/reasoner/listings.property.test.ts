import { describe, expect, it } from 'vitest';
import { finish } from '../logic/task.ts';
import { bottom, concept, individual, role } from '../logic/terms.ts';
import { signatureOf } from '../logic/walk.ts';
import { Generator, integer, knowledgeBaseOf } from '../testing/generate.ts';
import { counterexample } from '../testing/minimise.ts';
import { hasSmallModel, writtenValues } from '../testing/oracle.ts';
import { Patience } from '../testing/patience.ts';
import { printQuery } from '../testing/print-query.ts';
import { seeds } from '../testing/random.ts';
import { thingOf } from '../testing/semantics.ts';
import { answerQuery } from './answers.ts';
import { classify } from './classification.ts';
import { realise } from './realisation.ts';

/** Inside DL⁴ˣ_D, two names and one fresh individual are all that a countermodel needs. */
const MOST = 3;
const individuals = ['a', 'b'];

const asserted = (formula) => ({ kind: 'formula', formula });

/** The query under a substitution. A variable that is not substituted gets a name that no signature lists. */
function instance({ conjuncts }, binding) {
  const term = (each) => {
    if (each.kind !== 'variable' || !(each.name in binding)) return each;
    const thing = binding[each.name];
    if (each.domain === 'individual') return individual(thing);
    return thing === true
      ? { ...integer(0), lexical: 'true', datatype: integer(0).datatype.replace('integer', 'boolean') }
      : integer(thing);
  };
  const predicate = (each) => {
    if (each.kind !== 'predicateVariable') return each;
    const name = binding[each.name] ?? '?';
    return each.name === 'concept' ? concept(name) : role(name, each.name === 'role' ? 'individual' : 'value');
  };
  const operands = conjuncts.map(({ positive, atom }) => {
    const parts = Object.entries(atom).map(([key, part]) => [key, key === 'kind' ? part : predicate(term(part))]);
    return positive ? Object.fromEntries(parts) : { kind: 'not', operand: Object.fromEntries(parts) };
  });
  return asserted({ kind: 'and', operands });
}

function substitutions(axioms, query) {
  const mentioned = [...axioms, instance(query, {})];
  const ranges = { ...signatureOf(mentioned), value: [...writtenValues(mentioned)] };
  return query.variables.reduce(
    (bindings, { name, sort }) =>
      bindings.flatMap((binding) =>
        ranges[sort].filter((each) => each !== '?').map((each) => ({ ...binding, [name]: each })),
      ),
    [{}],
  );
}

const spell = (binding) =>
  JSON.stringify(
    Object.entries(binding)
      .map(([name, each]) => [name, each.lexical ? thingOf(each) : each])
      .sort(),
  );

/** `expected` pairs each candidate with whether it belongs, or with undefined where the oracle cannot tell. */
function compare(listing, found, expected) {
  const truth = new Map(expected);
  if (new Set(found).size < found.length) return 'something is listed twice';
  const extra = found.find((item) => !truth.has(item) || truth.get(item) === false);
  const missing = expected.find(([item, belongs]) => belongs && listing.complete && !found.includes(item));
  return extra ? `lists ${extra}` : missing && `misses ${missing[0]}`;
}

const follows = (axioms, question) => {
  const countermodel = hasSmallModel(axioms, MOST, question);
  return countermodel === undefined ? undefined : !countermodel;
};

/** Runs a property on random knowledge bases, and makes sure that most listings are complete and many not empty. */
function forAll(profile, count, propertyOf) {
  const tally = { complete: 0, listed: 0, all: 0 };
  const faults = seeds(count).flatMap((seed) => {
    const generator = new Generator(seed, { ...profile, individuals });
    const property = propertyOf(generator);
    const check = (axioms) => {
      const { listing, found, expected, about = '' } = property(axioms);
      const consistent = hasSmallModel(axioms, MOST);
      tally.all++;
      tally.complete += Number(listing.complete);
      tally.listed += Number(found.length > 0);
      if (listing.inconsistent) return consistent || found.length > 0 ? `${about} wrongly inconsistent` : undefined;
      if (consistent === false) return listing.complete ? `${about} misses the inconsistency` : undefined;
      const fault = compare(listing, found, expected());
      return fault && `${about} ${fault}`;
    };
    return counterexample(seed, generator.axioms(3, 8), check) ?? [];
  });
  expect(faults).toEqual([]);
  expect(tally.complete).toBeGreaterThanOrEqual(tally.all * (profile.data ? 0.9 : 1));
  expect(tally.listed).toBeGreaterThan(tally.all / 20);
}

describe.each([
  ['inside DL⁴ˣ_D', {}],
  ['with data', { data: true }],
])('on random knowledge bases %s', (_, profile) => {
  it.each(['certain', 'possible'])('the %s answers agree with brute force', (mode) => {
    forAll(profile, 100, (generator) => {
      const query = generator.query();
      const isAnswer = (axioms, claim) =>
        mode === 'certain' ? follows(axioms, claim) : hasSmallModel([...axioms, claim], MOST);
      return (axioms) => {
        const kb = knowledgeBaseOf(axioms);
        const listing = finish(answerQuery(kb, query, mode, new Patience(), { check: true }));
        const expected = () =>
          substitutions(axioms, query).map((each) => [spell(each), isAnswer(axioms, instance(query, each))]);
        return { listing, found: listing.answers.map(spell), expected, about: printQuery(query, kb) };
      };
    });
  });

  it('classification agrees with brute force', () => {
    forAll(profile, 100, () => (axioms) => {
      const kb = knowledgeBaseOf(axioms);
      const listing = finish(classify(kb, new Patience(), { check: true }));
      const pairs = [...listing.subsumers].flatMap(([sub, sups]) => sups.map((sup) => `${sub} ⊑ ${sup}`));
      const below = (sub, sup) => follows(axioms, { kind: 'inclusion', sub: concept(sub), sup });
      const expected = () =>
        kb.signature.concept.flatMap((sub) => {
          const empty = below(sub, bottom());
          const others = empty ? [] : kb.signature.concept.filter((sup) => sup !== sub);
          return [
            [sub, empty],
            ...others.map((sup) => [`${sub} ⊑ ${sup}`, empty === undefined ? undefined : below(sub, concept(sup))]),
          ];
        });
      return { listing, found: [...listing.unsatisfiable, ...pairs], expected };
    });
  });

  it('realisation agrees with brute force', () => {
    forAll(profile, 60, () => (axioms) => {
      const kb = knowledgeBaseOf(axioms);
      const listing = finish(realise(kb, new Patience(), { check: true }));
      const found = [...listing.types].flatMap(([name, types]) => types.map((type) => `${name} : ${type}`));
      const member = (name, type) => asserted({ kind: 'member', element: individual(name), set: concept(type) });
      const expected = () =>
        kb.signature.individual.flatMap((name) =>
          kb.signature.concept.map((type) => [`${name} : ${type}`, follows(axioms, member(name, type))]),
        );
      return { listing, found, expected };
    });
  });
});
