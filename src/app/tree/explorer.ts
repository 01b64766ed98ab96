import { readChoice, spellChoice } from '../../calculi/choice.ts';
import type { Position } from '../../figure/walkthrough.ts';
import type { Request } from '../../worker/services/tableau.ts';
import { LESSON } from '../course/payloads.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { overrideNotation, useSettings } from '../stores/settings.ts';
import { useView } from '../stores/view.ts';
import { choose } from './choice.ts';
import { currentNotation } from './notation.ts';
import { keepQueryOut, refuted } from './refuted.ts';
import { Session, type Source } from './session.ts';

/** The payload of an example that opens at its trunk, with a key to the picture. */
export const TOUR = 'tour';
/** The first field of a position, so that links outlive a change of its form. */
const VERSION = '2';

/** The session that shows the tableau of the open document. */
class Explorer extends Session {
  /** How many parts of the page draw it. With none, it is not built. */
  private viewers = 0;
  private requested?: Source & Request;
  private notation = '';
  /** Where a link says that it opens. */
  private wanted?: Position;
  private loaded: Promise<void> = Promise.resolve();

  follow(): void {
    useDocument.subscribe(({ id, text }, before) => {
      // Somebody who has begun to type is past the tour.
      if (id === before.id && text !== before.text) queueMicrotask(() => setPayload(TOUR, undefined));
      if (id === before.id) return;
      [this.requested, this.wanted] = [undefined, undefined];
      this.close();
    });
    // Opening a document changes several stores in a row, and only their last state counts.
    for (const store of [useAnalysis, useView, useSettings, useSelection])
      store.subscribe(() => queueMicrotask(() => this.refresh()));
  }

  /** Keeps the tableau up to date, until the function returned is called. */
  show = (): (() => void) => {
    this.viewers++;
    void this.refresh();
    return () => {
      if (--this.viewers === 0) this.pause();
    };
  };

  /** Loads the tableau if anything that it depends on has changed. Resolves when that is on show. */
  refresh(force = false): Promise<void> {
    const { good, question } = useAnalysis.getState();
    if (!good || this.viewers === 0) return this.loaded;
    const { id, payloads } = useDocument.getState();
    const notation = currentNotation();
    const { answerMode, presenting } = useView.getState();
    const isMatched = question.kind === 'query' && answerMode === 'branch';
    const asked = refuted();
    const query = isMatched && !asked ? question.text : undefined;
    const choice = spellChoice(useSelection.getState().choice);
    const next = { kind: 'text', text: good.text, question: asked, query, choice } as const;
    const before = this.requested;
    const isSame = before && Object.entries(next).every(([key, value]) => before[key as keyof Request] === value);
    if (isSame && !force && !this.wanted && this.notation === JSON.stringify(notation)) return this.loaded;

    // What is there to be stepped through opens at its trunk, and anything else at its result.
    const isStepped = before
      ? presenting && before.question !== asked
      : presenting || TOUR in payloads || LESSON in payloads;
    const at = this.wanted ?? (isStepped ? 'start' : before?.choice === choice ? 'same' : 'end');
    this.requested = isSame ? before : next;
    this.notation = JSON.stringify(notation);
    this.wanted = undefined;
    this.loaded = this.load(this.requested, { at, ...notation, subject: `${id} ${choice}` });
    return this.loaded;
  }

  /** The strategy, calculus, notation and step, for a link. */
  readPosition(): string {
    const { choice } = useSelection.getState();
    const strategy = choice.calculus === 'ke-gamma' ? choice.strategy : 'auto';
    const { step, match } = this.wanted ?? this.store.getState().frame ?? {};
    return [VERSION, strategy, spellChoice(choice), useSettings.getState().notation, step, match].join(':');
  }

  /** Anyone may have written `position`: whatever is missing or makes no sense is left as it is. */
  restorePosition(position: string): void {
    const [version, strategy, calculus, notation, step = '', match = ''] = position.split(':');
    if (version !== VERSION && version !== '1') return;
    if (version === '1' && useView.getState().mode !== 'practise') keepQueryOut(true);
    if (/^\d{1,200}$/.test(step))
      this.wanted = { step: BigInt(step), match: /^\d{1,15}$/.test(match) ? Number(match) : 0 };
    if (notation === 'sets' || notation === 'dl') overrideNotation(notation);
    // The first release showed KEγ wherever a link asked for the fast order, whatever its calculus.
    const isFast = version === '1' && strategy === 'fast' && (calculus === 'ke' || calculus === 'fo-ke');
    const search = version === '1' && strategy === 'auto' && useDocument.getState().query !== '' ? 'small' : strategy;
    choose(readChoice(`${isFast ? '' : calculus} ${search}`));
  }
}

export const explorer = new Explorer();
