import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Model } from '../logic/model.ts';
import { conjunctsOf, type Name, type RoleTerm, rangeOf, type SetTerm, top } from '../logic/terms.ts';
import { Interpretation } from '../proof/interpretation.ts';
import { type Countermodel, type Failure, failureIn, focusOf } from './countermodel.ts';
import type { English } from './english.ts';
import { type Hint, ONLY_IS_NOT_SOME, sameRole, wrongDatatype } from './hint.ts';

const OPEN_WORLD = 'Not stated is not false';

/** The classic mistakes that would make someone expect the question to follow. */
export function countermodelHints(countermodel: Countermodel, english: English): Hint[] {
  const { question } = countermodel;
  const hints = mergedNames(countermodel, english);
  const claim = question.kind === 'formula' ? question.formula : undefined;
  const failure = failureIn(countermodel);
  if (failure) {
    hints.push(...new Subject(countermodel, failure, english).hints());
  } else if (question.kind === 'different' || (claim?.kind === 'not' && claim.operand.kind === 'equal')) {
    const text = 'Two names may denote one individual, unless something says or implies that they differ.';
    hints.push({ kind: 'open-world', title: OPEN_WORLD, text, statements: [] });
  } else if (question.kind === 'disjointness' || claim?.kind === 'not') hints.push(notRuledOut('this'));
  return hints;
}

function notRuledOut(what: string): Hint {
  const text = `No axiom rules out ${what}, so it may be so. What is not stated is unknown: to deny it, say so.`;
  return { kind: 'open-world', title: OPEN_WORLD, text, statements: [] };
}

/** Two names that are asserted to fill one functional role of one individual, if the question is about one of the three. */
function mergedNames(countermodel: Countermodel, english: English): Hint[] {
  const { kb, model } = countermodel;
  const inQuestion = new Set(focusOf(countermodel).flatMap((index) => model.elements[index].names));
  for (const [index, { axiom: limit }] of kb.statements.entries()) {
    if (limit.kind !== 'characteristic' || limit.characteristic !== 'Fun') continue;
    const isInverse = limit.role.kind === 'inverse';
    const role = limit.role.kind === 'inverse' ? limit.role.operand : limit.role;
    const fillers = new Map<Name, { readonly name: Name; readonly statement: number }>();
    for (const [statement, { axiom }] of kb.statements.entries()) {
      if (axiom.kind !== 'formula' || axiom.formula.kind !== 'related') continue;
      const { subject, object } = axiom.formula;
      if (subject.kind !== 'individual' || object.kind !== 'individual' || !sameRole(axiom.formula.role, role))
        continue;
      const [owner, name] = isInverse ? [object.name, subject.name] : [subject.name, object.name];
      const other = fillers.get(owner) ?? { name, statement };
      fillers.set(owner, other);
      if (other.name === name || !(inQuestion.has(owner) || inQuestion.has(name))) continue;
      const text =
        `${english.role(limit.role)} leads from ${english.name(owner)} to both ${english.name(other.name)} and ` +
        `${english.name(name)}. That is no contradiction: the two names then denote one individual.`;
      const statements = [index, other.statement, statement].sort((a, b) => a - b);
      return [{ kind: 'merged-names', title: 'A functional role merged two names', text, statements }];
    }
  }
  return [];
}

/** The element that fails to be in the set that the question puts it in. */
class Subject {
  private readonly model: Model;
  private readonly kb: KnowledgeBase;
  private readonly interpretation: Interpretation;

  constructor(
    { model, kb }: Countermodel,
    private readonly failure: Failure,
    private readonly english: English,
  ) {
    this.model = model;
    this.kb = kb;
    this.interpretation = new Interpretation(model);
  }

  hints(): Hint[] {
    return this.failure.unmet.flatMap((part) => {
      switch (part.kind) {
        case 'not':
          return [{ ...notRuledOut(`that it ${this.english.phrase(part.operand)}`), advice: part }];
        case 'only':
        case 'atMost':
          return [this.notClosed(part)];
        case 'exactly':
          return this.isIn({ ...part, kind: 'atLeast' }) ? [this.notClosed(part)] : this.missing(part);
        case 'some':
        case 'atLeast':
          return this.missing(part);
        case 'bottom':
          return this.vacuousOnly();
        default:
          return [];
      }
    });
  }

  private isIn(set: SetTerm): boolean {
    return this.interpretation.set(set).has(this.failure.element);
  }

  private notClosed(part: Extract<SetTerm, { filler: SetTerm }>): Hint {
    const text =
      `It would have to be in ${this.english.set(part)}, but nothing says that its known ` +
      `${this.english.role(part.role)} links are all that it has. Close the list with “only” or an upper limit.`;
    return { kind: 'open-world', title: OPEN_WORLD, text, statements: [], advice: part };
  }

  /** It has too few successors in the filler: none at all, or values of another data type. */
  private missing({ role, filler }: Extract<SetTerm, { filler: SetTerm }>): Hint[] {
    const pairs = role.kind === 'name' && role.range === 'value' ? (this.model.datarole.get(role.name) ?? []) : [];
    const mistyped = pairs.flatMap((index, i) => {
      const { value, named } = this.model.elements[index];
      return i % 2 === 1 && pairs[i - 1] === this.failure.element && value && named
        ? wrongDatatype(value, filler, [], this.english)
        : [];
    });
    return [...mistyped, ...this.vacuousOnly(role)];
  }

  /** An `only` that is said of it, on a role by which it is linked to nothing. */
  private vacuousOnly(role?: RoleTerm): Hint[] {
    for (const [index, { axiom }] of this.kb.statements.entries()) {
      const [who, said] = saidOf(axiom);
      for (const only of said.flatMap(conjunctsOf)) {
        if (only.kind !== 'only' || !who || (role && !sameRole(only.role, role))) continue;
        if (!this.isIn(who) || this.isIn({ ...only, kind: 'some', filler: top(rangeOf(only.role)) })) continue;
        const { english } = this;
        const text =
          `${english.set(only)} also holds of whatever ${english.verb(only.role)} nothing, as in this model. ` +
          `To ask for at least one, add ${english.set({ ...only, kind: 'some' })}.`;
        return [
          {
            kind: 'only-not-some',
            title: ONLY_IS_NOT_SOME,
            text,
            statements: [index],
            advice: role && { ...only, kind: 'some' },
          },
        ];
      }
    }
    return [];
  }
}

/** Whom an axiom speaks of, and the sets that it puts them in. */
function saidOf(axiom: Axiom): [who: SetTerm | undefined, said: readonly SetTerm[]] {
  if (axiom.kind === 'inclusion' && axiom.sub.kind !== 'top') return [axiom.sub, [axiom.sup]];
  if (axiom.kind === 'equivalence') return [axiom.sets[0], axiom.sets];
  if (axiom.kind !== 'formula' || axiom.formula.kind !== 'member') return [undefined, []];
  const { element, set } = axiom.formula;
  return [
    element.kind === 'individual' ? { kind: 'oneOf', domain: 'individual', members: [element] } : undefined,
    [set],
  ];
}
