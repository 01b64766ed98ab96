/**
 * Replays, on integers, the lemmas whose subtrees use nothing but Eγ on ground clauses. A long proof is made almost
 * wholly of these. The method is that of LRAT (Cruz-Filipe and others, Efficient certified RAT verification, 2017).
 *
 * Invariant: between lemmas, `truths` holds only literals that are on the trunk.
 *
 * The checker numbers literals by its own table, so it does not rely on the search's numbers to mean anything.
 */
import type { Literal } from '../clauses/clause.ts';
import type { Line } from '../clauses/derivation.ts';
import { isAbsurd, type Key, keyOf, type Vocabulary } from './congruence.ts';
import { ensure } from './fault.ts';

/** Twice an atom's number, plus one if the literal is negative. */
export type Code = number;

const NOTHING_LEFT = -1;

export class GroundLemmas {
  private readonly atoms = new Map<Key, number>();
  private readonly literals: Literal[] = [];
  /** For each code: 1 if the literal is on the branch, -1 if its complement is, else 0. */
  private truths = new Int8Array(1024);
  /** The literals of the subtree being replayed. No atom is among them twice. */
  private supposed = new Int32Array(1024);

  constructor(private readonly vocabulary: Vocabulary) {}

  codeOf(literal: Literal): Code {
    const atom = { ...literal, positive: true };
    let number = this.atoms.get(keyOf(atom));
    if (number === undefined) {
      number = this.atoms.size;
      this.atoms.set(keyOf(atom), number);
      this.literals.push(atom, { ...atom, positive: false });
      if (this.literals.length > this.truths.length) {
        const larger = new Int8Array(2 * this.literals.length);
        larger.set(this.truths);
        this.truths = larger;
        this.supposed = new Int32Array(larger.length);
      }
    }
    return 2 * number + Number(!literal.positive);
  }

  literalOf(code: Code): Literal {
    return this.literals[code];
  }

  /** The disjuncts of a ground clause that are not evidently false, each once. */
  codesOf(literals: readonly Literal[]): Code[] {
    return [...new Set(literals.filter((each) => !isAbsurd(this.vocabulary, each)).map((each) => this.codeOf(each)))];
  }

  /** The literal is on the branch, and will stay there. */
  assert(code: Code): void {
    this.truths[code] = 1;
    this.truths[code ^ 1] = -1;
  }

  /** Denies the lemma, and applies Eγ to the clause on each line in turn until one has no disjunct left. */
  check(lemma: readonly Code[], lines: readonly Line[], clauses: readonly (readonly Code[] | undefined)[]): void {
    const { truths, supposed } = this;
    let count = 0;
    let closed = false;
    for (let i = 0; i < lemma.length; i++) {
      if (truths[lemma[i]] > 0) closed = true;
      if (truths[lemma[i]] !== 0) continue;
      supposed[count++] = lemma[i] ^ 1;
      this.assert(lemma[i] ^ 1);
    }
    for (let i = 0; !closed && i < lines.length; i++) {
      const left = this.remainderOf(clauses[lines[i]] as readonly Code[]);
      closed = left === NOTHING_LEFT;
      if (closed || truths[left] !== 0) continue;
      supposed[count++] = left;
      this.assert(left);
    }
    ensure(closed, 'the denial of the lemma does not close');
    for (let i = 0; i < count; i++) truths[supposed[i]] = truths[supposed[i] ^ 1] = 0;
  }

  /** The one disjunct whose complement is not on the branch. */
  private remainderOf(clause: readonly Code[]): Code {
    const { truths } = this;
    let left = NOTHING_LEFT;
    let count = 0;
    for (let i = 0; i < clause.length; i++) {
      if (truths[clause[i]] < 0) continue;
      left = clause[i];
      count++;
    }
    ensure(count <= 1, 'Eγ lacks the complement of a disjunct');
    return left;
  }
}
