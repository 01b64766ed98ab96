/** The kinds of refused move, in words for a teacher. */
import { CLOSE, COMPLETE } from '../calculi/calculus.ts';

/** By the `why` of an objection. */
const KINDS = new Map(
  Object.entries({
    blocked: 'its element is blocked',
    'branch-ended': 'the branch has ended',
    'can-close': 'it has a clash',
    'case-missing': 'a case or a conclusion is left out',
    'foreign-element': 'an element is not on the branch',
    'ill-sorted': 'a value is taken for an individual, or the reverse',
    merged: 'its element has been merged',
    'missing-premises': 'a premise is missing',
    'no-clash': 'the lines do not clash',
    'no-rule': 'no rule is cited',
    'not-blocked': 'the labels do not match',
    'not-few-values': 'there are too many values to list',
    'not-new': 'the witness is not new',
    'not-on-branch': 'a cited line is not on the branch',
    'nothing-new': 'it adds nothing',
    'substitute-first': 'equals have yet to be put for equals',
    unfulfilled: 'a rule still applies',
    'unmet-demand': 'a witness is missing',
    'unsettled-value': 'a value is not settled',
    'wrong-conclusion': 'the conclusion is wrong',
    'wrong-rule': 'it does not fit the cited lines',
  }),
);

const MOVES = new Map([
  [CLOSE, 'closing a branch'],
  [COMPLETE, 'calling a branch complete'],
]);

/** "the ∃ rule: the witness is not new". */
export function mistakeOf(rule: string | undefined, why: string): string {
  const kind = KINDS.get(why) ?? why.replaceAll('-', ' ');
  return rule ? `${MOVES.get(rule) ?? `the ${rule} rule`}: ${kind}` : kind;
}

/** A hand-in stores a refused pick as "∃: not new". */
export function mistakeOfSlip(slip: string): string {
  const [, rule, why = slip] = /^(\S+): (.*)$/.exec(slip) ?? [];
  return mistakeOf(rule, why.replaceAll(' ', '-'));
}
