import { survey as surveyOf } from '../../explain/survey.ts';
import type { Query } from '../../logic/query.ts';
import type { Task } from '../../logic/task.ts';
import { type Constant, individual, type Name, type Term } from '../../logic/terms.ts';
import { answerQuery } from '../../reasoner/answers.ts';
import { Classifier } from '../../reasoner/classification.ts';
import type { Job } from '../job.ts';
import { type PackedSurvey, packSurvey } from '../packed-survey.ts';
import { parse } from '../parsed.ts';

/** It outlasts edits, so that each costs only what it can touch. */
const classifier = new Classifier();

/** Takes in a project ahead of its survey. */
export function prepare(_: Job, text: string): void {
  parse(text);
}

export function* survey(job: Job<PackedSurvey>, text: string): Task<PackedSurvey> {
  const { kb } = parse(text);
  const result = yield* surveyOf(kb, job.budget, {
    classifier,
    onPartial: (soFar) => job.partial(packSurvey(soFar, text)),
  });
  return packSurvey(result, text);
}

/** The other names that certainly denote the same individual. */
export function* sameAs(job: Job, text: string, name: Name): Task<Name[]> {
  const left = { kind: 'variable', name: 'x', domain: 'individual' } as const;
  const query: Query = {
    variables: [{ name: 'x', sort: 'individual' }],
    conjuncts: [{ positive: true, atom: { kind: 'equal', left, right: individual(name) } }],
  };
  const { answers } = yield* answerQuery(parse(text).kb, query, 'certain', job.budget);
  return answers.map(({ x }) => x as Name).filter((other) => other !== name);
}

export interface Link {
  readonly role: Name;
  readonly object: Constant;
  readonly stated: boolean;
}

/** The named individuals and the values to which a role certainly links the individual. */
export function* linksOf(job: Job, text: string, name: Name): Task<{ links: Link[]; complete: boolean }> {
  const { kb } = parse(text);
  const keyOf = (role: Name, object: Term): string =>
    JSON.stringify([role, object.kind === 'individual' ? object.name : object]);
  const stated = new Set(
    kb.statements.flatMap(({ axiom }) => {
      if (axiom.kind !== 'formula' || axiom.formula.kind !== 'related') return [];
      const { subject, role, object } = axiom.formula;
      return subject.kind === 'individual' && subject.name === name && role.kind === 'name'
        ? keyOf(role.name, object)
        : [];
    }),
  );
  const links: Link[] = [];
  let complete = true;
  for (const [sort, domain] of [
    ['role', 'individual'],
    ['datarole', 'value'],
  ] as const) {
    if (kb.signature[sort].length === 0) continue;
    const atom = {
      kind: 'related',
      subject: individual(name),
      role: { kind: 'predicateVariable', name: 'r' },
      object: { kind: 'variable', name: 'y', domain },
    } as const;
    const query: Query = {
      variables: [
        { name: 'r', sort },
        { name: 'y', sort: domain },
      ],
      conjuncts: [{ positive: true, atom }],
    };
    const found = yield* answerQuery(kb, query, 'certain', job.budget);
    complete &&= found.complete;
    for (const { r, y } of found.answers) {
      const [role, object] = [r as Name, typeof y === 'string' ? individual(y) : y];
      links.push({ role, object, stated: stated.has(keyOf(role, object)) });
    }
  }
  return { links, complete };
}
