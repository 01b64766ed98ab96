import type { Naming } from '../../logic/knowledge-base.ts';
import { printRole, printSet } from '../../logic/print.ts';
import { bottom, type Name, type RoleTerm, type SetTerm, top } from '../../logic/terms.ts';

export const not = (operand: SetTerm): SetTerm => ({ kind: 'not', operand });
export const and = (...operands: SetTerm[]): SetTerm => ({ kind: 'and', operands });
export const or = (...operands: SetTerm[]): SetTerm => ({ kind: 'or', operands });
export const inverse = (role: RoleTerm): RoleTerm =>
  role.kind === 'inverse' ? role.operand : { kind: 'inverse', operand: role };

/** The role with no inverse of an inverse in it. */
export const plain = (role: RoleTerm): RoleTerm => (role.kind === 'inverse' ? inverse(plain(role.operand)) : role);

const DUAL = { and: 'or', or: 'and', some: 'only', only: 'some' } as const;

/**
 * Negation normal form: ¬ stands only before names and nominals.
 *
 *   ¬¬C = C     ¬(C ⊓ D) = ¬C ⊔ ¬D     ¬∃r.C = ∀r.¬C     ¬≥n r.C = ≤n−1 r.C     =n r.C = ≥n r.C ⊓ ≤n r.C
 *               ¬(C ⊔ D) = ¬C ⊓ ¬D     ¬∀r.C = ∃r.¬C     ¬≤n r.C = ≥n+1 r.C
 */
export function nnf(concept: SetTerm, negated = false): SetTerm {
  switch (concept.kind) {
    case 'top':
    case 'bottom':
      return (concept.kind === 'top') === negated ? bottom() : top();
    case 'not':
      return nnf(concept.operand, !negated);
    case 'and':
    case 'or':
      return {
        kind: negated ? DUAL[concept.kind] : concept.kind,
        operands: concept.operands.map((each) => nnf(each, negated)),
      };
    case 'some':
    case 'only':
      return {
        kind: negated ? DUAL[concept.kind] : concept.kind,
        role: plain(concept.role),
        filler: nnf(concept.filler, negated),
      };
    case 'exactly':
      return nnf(and({ ...concept, kind: 'atLeast' }, { ...concept, kind: 'atMost' }), negated);
    case 'atLeast':
    case 'atMost': {
      const { kind, count } = concept;
      const parts = { role: plain(concept.role), filler: nnf(concept.filler) };
      if (!negated) return { kind, count, ...parts };
      if (kind === 'atMost') return { kind: 'atLeast', count: count + 1, ...parts };
      return count === 0 ? bottom() : { kind: 'atMost', count: count - 1, ...parts };
    }
    default:
      return negated ? not(concept) : concept;
  }
}

/** Concepts never change, so what is worked out about one is kept. */
function remembered<Result>(work: (concept: SetTerm) => Result): (concept: SetTerm) => Result {
  const known = new WeakMap<SetTerm, Result>();
  return (concept) => {
    if (!known.has(concept)) known.set(concept, work(concept));
    return known.get(concept) as Result;
  };
}

/** ~C: the negation normal form of ¬C. */
export const negation = remembered((concept) => nnf(concept, true));

const spellName = (name: Name): string => (/^\w+$/.test(name) ? name : JSON.stringify(name));
export const keyOfRole = (role: RoleTerm): string => showRole(role, spellName);
export const keyOfConcept = remembered((concept) => showConcept(concept, spellName));
export const isInNnf = remembered((concept) => keyOfConcept(nnf(concept)) === keyOfConcept(concept));

const NO_NAMING: Naming = { prefixes: new Map(), labels: new Map() };

export const showRole = (role: RoleTerm, name: (name: Name) => string): string => printRole(role, NO_NAMING, { name });

export const showConcept = (concept: SetTerm, name: (name: Name) => string): string =>
  printSet(concept, NO_NAMING, { name, isTextbook: true });

/** A concept and every concept within it. */
export function subconcepts(concept: SetTerm): SetTerm[] {
  const parts =
    'operands' in concept
      ? concept.operands
      : 'operand' in concept
        ? [concept.operand]
        : 'filler' in concept
          ? [concept.filler]
          : [];
  return [concept, ...parts.flatMap(subconcepts)];
}

export const membersOf = (concept: SetTerm): Name[] =>
  concept.kind === 'oneOf'
    ? concept.members.flatMap((member) => (member.kind === 'individual' ? member.name : []))
    : [];
