/** Which procedure a tableau follows, and where in it a frame stands. */
import { readChoice } from '../../calculi/choice.ts';
import type { Frame } from '../../figure/walkthrough.ts';
import type { Opened } from '../../worker/services/tableau.ts';
import type { Source } from '../tree/session.ts';
import { HOCQA, LISTINGS, type Listing, NEXT_BRANCH, ROOT } from './listings.ts';

/** The procedure that builds the tableau, and then the one that matches its query, if it has decision trees. */
export function listingsFor(source: Source, { strategy }: Pick<Opened, 'strategy'>): Listing[] {
  if (source.kind === 'derivation') return [LISTINGS.fast];
  const name = source.kind === 'played' ? source.tableau.calculus.name : readChoice(source.choice ?? '').calculus;
  const listing = LISTINGS[name === 'ke-gamma' ? (strategy ?? 'plain') : name];
  const isMatched = source.kind === 'text' && source.query && (strategy === 'paper' || strategy === 'fast');
  return isMatched ? [listing, HOCQA] : [listing];
}

/** What a frame has just done, as `Statement.makes` names it. The step that completes a branch also begins its tree. */
export function doneAt({ caption, decision, match }: Frame): string[] {
  if (!decision || match > 0) return [caption.taken ? NEXT_BRANCH : caption.rule];
  const { footer } = decision.picture.box;
  return [caption.rule, ROOT, ...(footer ? [footer.mark === 'match' ? 'Answer' : 'No match'] : [])];
}
