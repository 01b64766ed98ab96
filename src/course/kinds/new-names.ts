/**
 * A student may call a new element by any name that is not in use. The calculi choose names of their own, so a written
 * line is compared with a rule's conclusion up to a one-to-one renaming of the new elements.
 */
import type { Calculus, Line } from '../../calculi/calculus.ts';
import type { Leaf } from '../../calculi/play/tableau.ts';
import { axiomKey } from '../../logic/identity.ts';
import { parseAxiom } from '../../syntax/parse.ts';

/** From the student's names to those of the calculus. */
export type Renaming = ReadonlyMap<string, string>;

/** A variable inside a helper, as in ⟦∃?x A(?x)⟧, is another word than the witness x. */
const WORD = /\??[\p{L}\p{N}_'′]+/gu;
/** What `Letters` hands out. */
const OURS = /^[a-z][₀-₉]*$/;
/** A line is tried with so many of its unknown words as names, and with so many new elements. */
const MOST = { words: 8, elements: 4 };

const wordsIn = (text: string): string[] => [...new Set(text.match(WORD))];
const rename = (text: string, renaming: Renaming): string => text.replace(WORD, (word) => renaming.get(word) ?? word);

/** Every way to give each of `ours` a different one of `words`. */
function* renamings(words: readonly string[], [first, ...rest]: readonly string[]): Generator<Renaming> {
  if (first === undefined) yield new Map();
  else {
    for (const word of words) {
      const others = words.filter((each) => each !== word);
      for (const renaming of renamings(others, rest)) yield new Map([[word, first], ...renaming]);
    }
  }
}

export class NewNames {
  private readonly given: ReadonlySet<string>;
  /** A name holds on the branches through the line that first has it. */
  private readonly introduced = new Map<Line, Renaming>();
  private readonly keys = new Map<string, string | undefined>();

  constructor(private readonly calculus: Calculus) {
    const trunk = calculus.branch(calculus.trunk);
    this.given = new Set(calculus.trunk.flatMap(({ formula }) => wordsIn(trunk.show(formula))));
  }

  on({ lines }: Leaf): Renaming {
    return new Map(lines.flatMap((line) => [...(this.introduced.get(line) ?? [])]));
  }

  introduce(line: Line, renaming: Renaming): void {
    this.introduced.set(line, renaming);
  }

  /** The further names under which what was typed is the formula shown, in whichever notation. */
  match(typed: string, shown: string, leaf: Leaf): Renaming | undefined {
    const known = this.on(leaf);
    const ours = this.unnamedIn(shown, leaf);
    const unused = wordsIn(typed).filter((word) => !this.given.has(word) && !known.has(word));
    const tried =
      ours.length > MOST.elements
        ? [new Map(ours.map((name) => [name, name]))]
        : renamings(unused.slice(0, MOST.words), ours);
    for (const more of tried) if (this.isSame(rename(typed, new Map([...known, ...more])), shown)) return more;
    return undefined;
  }

  /** The elements of a formula that the student has not named on this branch. */
  unnamedIn(shown: string, leaf: Leaf): string[] {
    const named = new Set(this.on(leaf).values());
    return wordsIn(shown).filter((word) => OURS.test(word) && !this.given.has(word) && !named.has(word));
  }

  inOurNames(typed: string, leaf: Leaf): string {
    return rename(typed, this.on(leaf));
  }

  private isSame(typed: string, shown: string): boolean {
    const squeezed = (text: string): string => text.replace(/\s/g, '');
    if (squeezed(typed) === squeezed(shown)) return true;
    return this.keyOf(typed) !== undefined && this.keyOf(typed) === this.keyOf(shown);
  }

  private keyOf(text: string): string | undefined {
    if (!this.keys.has(text)) {
      const [, sign = '', formula] = /^(?:([TF])\s+(?=[^\s:⊑∈∉=≠∧∨→↔]))?(.*)$/s.exec(text.trim()) as string[];
      const { axiom } = parseAxiom(formula.replaceAll('⟦', '(').replaceAll('⟧', ')'), this.calculus.kb);
      this.keys.set(text, axiom && sign + axiomKey(axiom));
    }
    return this.keys.get(text);
  }
}
