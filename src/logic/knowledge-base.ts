import type { Axiom } from './axioms.ts';
import type { Name, SetTerm, Sort } from './terms.ts';

/** A stretch of source text. Lines and columns count from 1, in UTF-16 units; the end column is exclusive. */
export interface Place {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A rewrite that an editor can offer. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly { readonly place: Place; readonly text: string }[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place: Place;
  /** The other end of a conflict. */
  readonly related?: Place;
  readonly fixes?: readonly Fix[];
  /** In a question: a name that the knowledge base does not have. */
  readonly newName?: Name;
}

export interface Statement {
  readonly axiom: Axiom;
  readonly place: Place;
  /** Where its file states it again, as in `B owl:disjointWith A` after `A owl:disjointWith B`. */
  readonly also?: readonly Place[];
  /** The file that the axiom first came from, when several were merged into one text. */
  readonly origin?: string;
}

/** Something that was set aside. While there is any, "consistent" and "not entailed" become "unknown". */
export interface Skipped {
  readonly text: string;
  readonly reason: string;
  readonly place: Place;
}

/** Every name, declared or used, by sort and in order of first appearance. A punned name is under several sorts. */
export type Signature = Readonly<Record<Sort, readonly Name[]>>;

/** What is needed to show names briefly. It carries no logic. */
export interface Naming {
  /** Prefix to IRI. The empty prefix, if there is one, applies to bare names. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly labels: ReadonlyMap<Name, string>;
}

export interface Exercise {
  /** As in "Exercise 4.1". No two are the same. */
  readonly heading: string;
  readonly points?: number;
  /** The indices of the statements that its questions are about, unless they name sets. */
  readonly statements: readonly number[];
  /** As in `Sheet`, but a name that several exercises define has the meaning that it has here. */
  readonly sets: ReadonlyMap<string, readonly number[]>;
}

export interface SheetQuestion {
  /** As `parseQuestion` reads it. It begins with its exercise's heading and a colon where that changes the premises. */
  readonly text: string;
  readonly place: Place;
  /** An index into `exercises`. */
  readonly exercise?: number;
  /** The letter of its part, and the points that the sheet gives for that part. */
  readonly part?: string;
  readonly points?: number;
  /** "Is K consistent?", which is asked as whether ⊤ is satisfiable. */
  readonly isConsistency?: boolean;
}

/** What an exercise sheet holds besides statements. */
export interface Sheet {
  /** The text asks whether a concept is satisfiable. The statement at this index stands for `assertion`, `x : C`. */
  readonly concept?: { readonly set: SetTerm; readonly assertion: Axiom; readonly statement: number };
  readonly title?: string;
  readonly exercises?: readonly Exercise[];
  readonly questions: readonly SheetQuestion[];
  /** The indices of the statements in each set that it names, as in `T = {…}`. */
  readonly sets: ReadonlyMap<string, readonly number[]>;
}

/** Plain data throughout, so that it can be sent to and from a worker. */
export interface KnowledgeBase extends Naming {
  readonly statements: readonly Statement[];
  readonly signature: Signature;
  /** Missing imports are among these. */
  readonly skipped: readonly Skipped[];
  /** Most labels are translations of names that are words themselves, so the names are shown by default. */
  readonly foreignLabels?: boolean;
  /** The ontology's IRI. */
  readonly iri?: string;
  /** The prefixes as the files declare them, which questions may use. `prefixes` are chosen to print names briefly. */
  readonly ownPrefixes?: ReadonlyMap<string, string>;
  /** What the files call a name besides its IRI and label, as an OBO file has `part_of` for `BFO:0000050`. */
  readonly aliases?: ReadonlyMap<string, Name>;
  readonly sheet?: Sheet;
}
