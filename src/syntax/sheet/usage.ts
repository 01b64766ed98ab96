/** What the names of a sheet are used as, as far as its readable statements and its context show. */
import type { Sort } from '../../logic/terms.ts';
import type { Expression } from '../expression.ts';
import { FOREIGN_WORDS } from '../lints.ts';
import { RESTRICTIONS } from '../vocabulary.ts';

/** A `term` is a concept or a role. */
type Use = Sort | 'term';

export type SortsOf = (word: string) => readonly Sort[];

export class Usage {
  private readonly uses = new Map<string, Set<Use>>();

  constructor(private readonly inContext: SortsOf) {}

  is(word: string, ...wanted: Use[]): boolean {
    const uses = this.uses.get(word);
    const known: readonly Use[] = this.inContext(word);
    return wanted.some((use) => uses?.has(use) || known.includes(use));
  }

  isTerm(word: string): boolean {
    return this.is(word, 'term', 'concept', 'role', 'datarole', 'datatype');
  }

  add(word: string, use: Use): void {
    this.uses.set(word, (this.uses.get(word) ?? new Set()).add(use));
  }

  /** `=` and a statement that is only Boolean are what is in doubt, so they show nothing. */
  note(expression: Expression, use?: Use): void {
    const { op, args, text } = expression;
    const all = (some: readonly Expression[], as?: Use): void => {
      for (const each of some) this.note(each, as);
    };
    if (op === 'name') {
      if (use) this.add(text, use);
    } else if (op === 'atom') {
      if (FOREIGN_WORDS.has(args[0].text)) return;
      this.note(args[0], args.length > 2 ? 'role' : 'concept');
      all(args.slice(1), 'individual');
    } else if (RESTRICTIONS.has(op)) {
      this.note(args[0], 'role');
      all(args.slice(1), 'concept');
    } else if (op === '⊑' || op === 'Dis') all(args, 'term');
    else if (op === '⊓' || op === '⊔') all(args, use);
    else if (op === '≡') all(args, args.some(isOfDl) ? 'term' : undefined);
    else if (op === '⁻' || op === '∘' || /^(?:Sym|Asym|Ref|Irref|Tra|Fun|InvFun)$/.test(op)) all(args, 'role');
    else if (op === 'oneOf' || op === 'Same' || op === 'Different') all(args, 'individual');
    else all(args, '→↔'.includes(op) || op === 'forall' || op === 'exists' ? 'proposition' : use);
  }
}

/** Whether a term is built as only concepts and roles are. */
export const isOfDl = ({ op, args }: Expression): boolean =>
  RESTRICTIONS.has(op) || ['⊓', '⊔', '⁻', 'oneOf'].includes(op) || ('¬∧∨'.includes(op) && args.some(isOfDl));
