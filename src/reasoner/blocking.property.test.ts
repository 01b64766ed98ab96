import { describe, expect, it } from 'vitest';
import { normalForm } from '../clauses/normal/index.ts';
import { theta } from '../clauses/theta.ts';
import { repeats } from '../logic/model.ts';
import { finish } from '../logic/task.ts';
import { checkModel, writtenOut } from '../proof/index.ts';
import { FINITE } from '../tableau/fast/portfolio.ts';
import { knowledgeBaseOf } from '../testing/generate.ts';
import { counterexample } from '../testing/minimise.ts';
import { Patience } from '../testing/patience.ts';
import { Random, seeds } from '../testing/random.ts';
import { SroiqGenerator } from '../testing/sroiq.ts';
import { faultInUnravelling } from '../testing/unravel.ts';
import { decide } from './decide.ts';

const VERDICTS = { open: 'open', closed: 'closed' };
const search = (clauseSet, policies, slices, question?) =>
  finish(decide(clauseSet, VERDICTS, new Patience(slices), question, { policies }));

describe('on random ontologies in OWL 2 DL', () => {
  it('blocking passes the checker, and agrees with the finite search wherever that decides', () => {
    const tally = { compared: 0, closed: 0, repeating: 0, undecided: 0 };
    const faults = seeds(60).flatMap((seed) => {
      const generator = new SroiqGenerator(seed);
      const ontology = generator.ontology(false);
      const negated = seed % 2 === 0 ? generator.question() : undefined;
      const property = (axioms) => {
        const clauseSet = theta(knowledgeBaseOf(axioms), { negated });
        const blocking = search(clauseSet, ['blocking'], 5, negated);
        const finite = search(clauseSet, FINITE, 1, negated);
        if (blocking.verdict === 'unknown') tally.undecided++;
        if (blocking.verdict === 'closed') tally.closed++;
        if (blocking.model && repeats(blocking.model)) tally.repeating++;
        if (blocking.verdict === 'unknown' || finite.verdict === 'unknown') return blocking.internalError;
        tally.compared++;
        return blocking.verdict === finite.verdict ? undefined : `${blocking.verdict}, but ${finite.verdict} without`;
      };
      return counterexample(seed, ontology, property) ?? [];
    });
    expect(faults).toEqual([]);
    expect(Math.min(tally.closed, tally.repeating)).toBeGreaterThan(tally.compared / 10);
    expect(tally.undecided).toBeLessThan(tally.compared / 20);
  });

  it('automata give the verdict of the chains that they replace, from a core that is enough', () => {
    let closures = 0;
    const faults = seeds(60).flatMap((seed) => {
      const property = (axioms) => {
        const kb = knowledgeBaseOf(axioms);
        const normal = search(finish(normalForm(theta(kb), { pairs: [], edges: false })), FINITE, 1);
        if (normal.core) {
          const core = theta(knowledgeBaseOf(normal.core.map((index) => axioms[index])));
          return search(core, FINITE, 5).verdict === 'open' ? 'the core has a model' : undefined;
        }
        if (normal.model?.closure) closures++;
        return normal.internalError ?? (normal.model && checkModel({ ...writtenOut(normal.model) }, kb.statements));
      };
      return counterexample(seed, new SroiqGenerator(seed).ontology(false), property) ?? [];
    });
    expect(faults).toEqual([]);
    expect(closures).toBeGreaterThan(3);
  });
});

describe('a model that repeats', () => {
  const certificates = seeds(60).flatMap((seed) => {
    const kb = knowledgeBaseOf(new SroiqGenerator(seed).ontology(true));
    const { model } = search(theta(kb), ['blocking'], 2);
    return model && model.elements.length < 80 ? [{ seed, model, statements: kb.statements }] : [];
  });
  const flipped = (model, name, x) => {
    const members = model.concept.get(name);
    const altered = members.includes(x) ? members.filter((y) => y !== x) : [...members, x];
    return { ...model, concept: new Map(model.concept).set(name, altered) };
  };
  const withBlocker = (model, x, blocker) => ({
    ...model,
    elements: model.elements.with(x, { ...model.elements[x], blocker }),
  });
  const labelOf = (model, x) => [...model.concept].filter(([, members]) => members.includes(x)).join();

  it('is what blocking finds where there is no finite one', () => {
    expect(certificates.length).toBeGreaterThan(20);
    expect(certificates.filter(({ model }) => !repeats(model))).toEqual([]);
  });

  it('is rejected with one label or one blocker altered', () => {
    for (const { model, statements } of certificates) {
      const x = model.elements.findIndex(({ blocker }) => blocker !== undefined);
      const { blocker } = model.elements[x];
      const unlike = [...model.elements.keys()].filter((y) => labelOf(model, y) !== labelOf(model, x));
      const altered = [
        ...[...model.concept.keys()].flatMap((name) => [flipped(model, name, x), flipped(model, name, blocker)]),
        ...[x, 0, model.elements.length, ...unlike.slice(-3)].map((y) => withBlocker(model, x, y)),
        { ...model, elements: model.elements.map((each) => ({ ...each, blocker: undefined })) },
      ];
      expect(altered.filter((each) => checkModel(each, statements) === undefined)).toEqual([]);
    }
  });

  it('is accepted, however it is altered, only if no axiom fails when it is really unravelled', () => {
    const tally = { accepted: 0, rejected: 0, refuted: 0 };
    for (const { seed, model, statements } of certificates) {
      const random = new Random(seed);
      const any = () => random.below(model.elements.length);
      const blocked = [...model.elements.keys()].filter((x) => model.elements[x].blocker !== undefined);
      const linked = () => {
        const x = any();
        const name = random.pick([...model.role.keys()]);
        const pair = [x, random.pick([model.elements[x].parent ?? x, x, 0])];
        const pairs = [...model.role.get(name), ...(random.chance(50) ? pair : pair.reverse())];
        return { ...model, role: new Map(model.role).set(name, pairs) };
      };
      const relabelled = () => flipped(model, random.pick([...model.concept.keys()]), any());
      const reblocked = () => {
        const x = random.pick(blocked);
        const alike = [...model.elements.keys()].filter((y) => labelOf(model, y) === labelOf(model, x));
        return withBlocker(model, x, random.pick(alike));
      };
      for (const altered of [model, ...random.list(5, 5, () => random.oneOf(linked, relabelled, reblocked))]) {
        const isAccepted = checkModel(altered, statements) === undefined;
        tally[isAccepted ? 'accepted' : 'rejected']++;
        const fault = faultInUnravelling(altered, statements);
        if (fault) tally.refuted++;
        if (isAccepted) expect(fault, `seed ${seed}`).toBeUndefined();
      }
    }
    expect(Math.min(tally.accepted, tally.refuted)).toBeGreaterThan(tally.rejected / 10);
  });
});
