import { describe, expect, test } from 'vitest';
import { asKb, pigeonhole } from '../bench/puzzles.ts';
import { theta } from '../clauses/theta.ts';
import { repeats } from '../logic/model.ts';
import { finish } from '../logic/task.ts';
import { checkProof } from '../proof/index.ts';
import { parseKnowledgeBase, parseQuestion } from '../syntax/parse.ts';
import { Portfolio } from '../tableau/fast/portfolio.ts';
import { Patience } from '../testing/patience.ts';
import { answerQuery } from './answers.ts';
import { confirmConsequences } from './confirm-answers.ts';
import { checkConsistency } from './consistency.ts';
import { decide } from './decide.ts';
import { checkEntailment } from './entailment.ts';

function read(...lines) {
  const { kb, diagnostics } = parseKnowledgeBase(lines.flat().join('\n'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return kb;
}
const axiomsOf = (kb, texts) => texts.map((text) => parseQuestion(text, kb).axiom);
const entails = (kb, ...texts) => finish(checkEntailment(kb, axiomsOf(kb, texts), new Patience(200)));
const answers = (kb, text, mode = 'certain', options = {}) =>
  finish(answerQuery(kb, parseQuestion(text, kb).query, mode, new Patience(200), options));
const byBlocking = (kb, text?) => {
  const [negated] = text ? axiomsOf(kb, [text]) : [];
  const verdicts = { open: 'open', closed: 'closed' };
  return finish(decide(theta(kb, { negated }), verdicts, new Patience(), negated, { policies: ['blocking'] }));
};
const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i));

const NUMBERS = ['zero : ¬Pos ⊓ ∃succ.Pos', 'Pos ⊑ ∃succ.Pos', 'Fun(succ⁻)'];

describe('with only infinite models', () => {
  test('the verdict comes with a checked model that repeats, which the tableau ends in', () => {
    const { verdict, checked, model, derivation } = finish(checkConsistency(read(NUMBERS), new Patience()));
    expect({ verdict, checked, repeats: repeats(model) }).toEqual({
      verdict: 'consistent',
      checked: true,
      repeats: true,
    });
    expect(derivation().steps.at(-1)).toEqual({ rule: 'complete', model });
  });

  test.each([
    ['a root that every element points to', ['Pos ⊑ ∃to.{o}'], 'open'],
    ['such a root that counts them', ['Pos ⊑ ∃to.{o}', 'o : ≤3 to⁻'], 'closed'],
    ['such a root that counts only some', ['Pos ⊑ ∃to.{o}', 'o : ≤2 to⁻.A', 'zero : ∀succ.∀succ.A'], 'open'],
    ['a universal role', ['Pos ⊑ ∃U.B', 'B ⊑ ∀U.(Pos ⊔ ∃succ.Pos)'], 'open'],
    ['data and a key', ['Pos ⊑ ∃age.xsd:integer[> 3] ⊓ ≤1 age', 'Key(Pos, age)'], 'open'],
    ['a denied path that exists', ['succ ⊑ lt', 'Tra(lt)', 'Pos ⊑ ∃lt.{top}', '(zero, top) : ¬lt'], 'closed'],
    ['a witness that is merged back into its maker', ['a : ∃r.⊤', '⊤ ⊑ ∀r.∃r.⊤ ⊓ ≤1 r', '(a, a) : r'], 'open'],
  ])('%s', (_, more, verdict) => {
    expect(byBlocking(read(NUMBERS, more))).toMatchObject({ verdict, checked: true });
  });

  test.each([
    ['Pos ⊑ ∃succ⁻.Pos', 'open'],
    ['lt ⊑ succ', 'open'],
    ['Tra(succ)', 'open'],
    ['(zero, zero) : lt', 'open'],
    ['zero : ∃lt.∃succ⁻.Pos', 'closed'],
  ])('the negation of %s is %s', (question, verdict) => {
    expect(byBlocking(read(NUMBERS, 'succ ⊑ lt', 'Tra(lt)'), question)).toMatchObject({ verdict, checked: true });
  });

  test('rules and queries read pairs whose paths go through witnesses', () => {
    const kb = read(NUMBERS, 'succ ⊑ lt', 'Tra(lt)', 'Pos ⊑ ∃lt.{top}', 'safe lt(?x, ?y) → Below(?x)');
    expect(answers(kb, 'lt(?x, ?y)', 'certain', { verify: true })).toMatchObject({
      answers: [{ x: 'zero', y: 'top' }],
      complete: true,
      verified: true,
    });
    expect(answers(kb, 'Below(?x)')).toMatchObject({ answers: [{ x: 'zero' }], complete: true });
  });

  test('automata with very many states are not written past the end of the budget', () => {
    const chains = numbered(14, (i) => `r${i} ∘ r${i} ∘ r${i} ⊑ r${i + 1}`);
    const clauseSet = theta(read(NUMBERS, chains, 'succ ⊑ r0', 'zero : ∀r14.B'));
    const outcome = finish(new Portfolio(clauseSet, new Patience(3), { policies: ['blocking'] }).run());
    expect(outcome).toMatchObject({ status: 'unknown', reason: expect.stringMatching(/^the search did not end/) });
  });

  test('outside OWL 2 DL, the reason names the axiom and promises nothing', () => {
    const kb = read(NUMBERS, 'succ(?x, ?y) ∧ succ(?y, ?z) → two(?x, ?z)');
    expect(finish(checkConsistency(kb, new Patience(3)))).toMatchObject({
      verdict: 'unknown',
      reason: expect.stringContaining('outside OWL 2 DL: line 4'),
      outOfTime: false,
    });
  });
});

describe('a long transitive chain', () => {
  const kb = read(
    'Tra(before)',
    'First ⊑ ∀before.Later',
    'e0 : First',
    numbered(2000, (i) => `(e${i}, e${i + 1}) : before`),
  );

  test('is not written out, and its proofs cite the axioms that they use', () => {
    expect(entails(kb, 'e0 : Later').model.role.get('before')).toHaveLength(2 * 2000);
    const { core, derivation } = entails(kb, 'e3 : Later');
    expect(core).toEqual([0, 1, 2, 3, 4, 5]);
    expect(checkProof(derivation({ trimmed: true }))).toBeUndefined();
  });

  test('is followed by a rule whose body is a tree', () => {
    const rule = read('safe First(?x) ∧ before(?x, ?y) → Seen(?y)');
    const both = { ...kb, statements: [...kb.statements, ...rule.statements] };
    expect(finish(checkConsistency(both, new Patience())).model.concept.get('Seen')).toHaveLength(2000);
  });

  test('is followed from the end that a query gives', () => {
    expect(answers(kb, 'before(?x, e1500)').answers).toHaveLength(1500);
    expect(answers(kb, 'First(?x) ∧ before(?x, ?y)').answers).toHaveLength(2000);
  });
});

test('a contradiction among many individuals is proved from the part that saturation picks', () => {
  const kb = read(
    numbered(250, (i) => `(p${i}, m${i}) : husbandIn`),
    ['∃husbandIn.⊤ ⊑ ∀husbandIn.∃wife.Woman', 'Woman ⊓ Man ⊑ ⊥', 'p200 : ∀husbandIn.∀wife.Man'],
  );
  const verdicts = { open: 'open', closed: 'closed' };
  const found = finish(decide(theta(kb), verdicts, new Patience(5000), [], { slicesBeforeSaturation: 0 }));
  expect(found).toMatchObject({ verdict: 'closed', checked: true, core: [200, 250, 251, 252] });
  expect(found.derivation().trunk.length).toBeLessThan(220);
});

test('a conclusion may list more than a thousand disjoint classes', () => {
  const names = numbered(1100, (i) => `A${i}`);
  const empty = names.slice(2).map((name) => `${name} ⊑ ⊥`);
  expect(entails(read(empty, 'A0 ⊑ ¬A1'), `Dis(${names})`).verdict).toBe('entailed');
  expect(entails(read(empty, 'A0 ⊑ A1'), `Dis(${names})`).verdict).toBe('not-entailed');
});

test('a definition that counts leaves no choice on an individual outside it', () => {
  const kb = read('Tenth ≡ ∀prefix.Deci ⊓ =1 prefix ⊓ ∀unit.Base ⊓ =1 unit', '(km, kilo) : prefix', '(km, m) : unit');
  const { steps } = finish(checkConsistency(kb, new Patience())).derivation();
  expect(steps.filter(({ rule }) => rule === 'PB')).toEqual([]);
  expect(entails(kb, '∃prefix.Deci ⊓ ≤1 prefix ⊓ ∃unit.Base ⊓ ≤1 unit ⊑ Tenth').verdict).toBe('entailed');
});

describe('many conclusions', () => {
  const kb = read(
    numbered(6, (i) => `A${i} ⊑ ∃r.A${i + 1} ⊓ B${i}`),
    'a : A0',
    'b : B1',
  );
  const true_ = [...numbered(5, (i) => `A${i} ⊑ ∃r.B${i + 1}`), 'a : B0'];

  test('share one checked tableau', () => {
    const { verdict, core, derivation } = entails(kb, ...true_);
    expect([verdict, core]).toEqual(['entailed', [0, 1, 2, 3, 4, 5, 6]]);
    expect(derivation().elements.filter(({ kind }) => kind === 'fresh')).toHaveLength(1);
  });

  test.each([0, 3, 6])('fail with the one at place %i', (place) => {
    expect(entails(kb, ...true_.toSpliced(place, 0, 'B1 ⊑ A1'))).toMatchObject({
      verdict: 'not-entailed',
      checked: true,
    });
  });
});

describe('answers', () => {
  const kb = read('a : A', 'b : B ⊔ C', 'B ⊑ A', 'C ⊑ A', 'c : A ⊔ B ⊔ D');

  test('stream, those that need no search first', () => {
    const seen = [];
    const found = answers(kb, 'A(?x)', 'certain', { onPartial: (soFar) => seen.push(soFar) });
    expect(seen[0]).toEqual([{ x: 'a' }]);
    expect(found.answers).toEqual([{ x: 'a' }, { x: 'b' }]);
  });

  test.each(['certain', 'possible'])('that are %s can be verified', (mode) => {
    const { answers: expected } = answers(kb, '?c(?x) ∧ A(?x)', mode);
    expect(answers(kb, '?c(?x) ∧ A(?x)', mode, { verify: true })).toMatchObject({ answers: expected, verified: true });
  });

  test('are not verified if one does not follow', () => {
    const clauseSet = theta(kb);
    const predicate = clauseSet.predicates.findIndex(({ name }) => name === 'A');
    const literals = [0, 1, 2].map((x) => ({ positive: true, predicate, args: [x] }));
    expect(finish(confirmConsequences(clauseSet, literals, new Patience()))).toMatchObject({ verified: false });
  });
});

test('a proof on integers passes the checker, and does not with a lemma or its clauses cut short', () => {
  const { solver } = finish(new Portfolio(theta(read(asKb(pigeonhole(5)))), new Patience()).run());
  const proof = solver.proof();
  const steps = [...proof.steps];
  expect(checkProof({ ...proof, steps })).toBeUndefined();
  expect(checkProof(solver.derivation('closed'))).toBeUndefined();
  const lemmas = [...steps.entries()].filter(([, { rule }]) => rule === 'ground lemma');
  expect(lemmas.length).toBeGreaterThan(50);
  for (const [i, step] of lemmas.slice(0, 40)) {
    for (const altered of [{ literals: step.literals.slice(1) }, { clauses: step.clauses.slice(0, -1) }]) {
      expect(checkProof({ ...proof, steps: steps.with(i, { ...step, ...altered }) })).toContain('ground lemma');
    }
  }
});
