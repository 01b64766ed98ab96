/** Why a search did not end, and whether waiting can help. */
import { computesValues } from '../clauses/domain.ts';
import type { Axiom } from '../logic/axioms.ts';
import { computesFirst } from '../logic/data/index.ts';
import { type Breach, breachesOfDl, describeBreach } from '../logic/owl-dl.ts';
import { displayName } from '../logic/print.ts';
import { visitAxiom } from '../logic/walk.ts';
import type { Portfolio } from '../tableau/fast/portfolio.ts';

interface Unfinished {
  /** Completes the sentence "Unknown, because …". */
  readonly reason: string;
  /** More time might settle it. */
  readonly outOfTime: boolean;
}

const MOST_NAMED = 3;

/**
 * Inside OWL 2 DL a search ends, given time. Outside it may not, and then the reason names the axioms that take it
 * outside, and holds out no hope of waiting.
 */
export function whyUnfinished(
  { reason, outOfTime }: Unfinished,
  search: Portfolio,
  questions: readonly Axiom[] = [],
): Unfinished {
  const { source, predicates } = search.clauseSet;
  const axioms = [...source.statements.map(({ axiom }) => axiom), ...questions];
  const mayCompute = predicates.some(computesValues);
  const all = breachesOfDl(axioms);
  const computing = all.filter(({ axiom }) => mayCompute && computes(axioms[axiom]));
  const structural = all.filter(({ kind }) => kind !== 'rule');
  const breaches = structural.length > 0 && !search.terminates ? structural : computing;
  if (breaches.length === 0) return { reason, outOfTime };

  const describe = (breach: Breach): string => {
    const place = source.statements[breach.axiom]?.place;
    const subject = place ? `line ${place.line}${place.file ? ` of ${place.file}` : ''}` : 'the question';
    if (breaches === computing) return `${subject} is a rule that computes new values`;
    return `${subject} ${describeBreach(breach, (name) => displayName(name, source))}`;
  };
  const more = breaches.length > MOST_NAMED ? [`and ${breaches.length - MOST_NAMED} more`] : [];
  const named = [...breaches.slice(0, MOST_NAMED).map(describe), ...more].join('; ');
  return { reason: `${reason}. It may never end, as the axioms lie outside OWL 2 DL: ${named}`, outOfTime: false };
}

function computes(axiom: Axiom): boolean {
  let found = false;
  visitAxiom(axiom, {
    formula: (formula) => {
      found ||= formula.kind === 'builtIn' && computesFirst(formula.name);
    },
  });
  return found;
}
