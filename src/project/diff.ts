/** Which axioms two versions of an ontology do not share. Syntax, order, repetition and the names of variables make no difference. */
import type { Axiom } from '../logic/axioms.ts';
import { Equalities } from '../logic/equalities.ts';
import { equatedBy, keyUpToVariables } from '../logic/identity.ts';
import type { KnowledgeBase, Skipped } from '../logic/knowledge-base.ts';
import { renameAnonymous } from '../logic/rename.ts';
import { isAnonymous, type Name } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';

/** What one version has and the other lacks. */
export interface Surplus {
  /** Indices of statements: one for each axiom, however often it is stated. */
  readonly statements: readonly number[];
  /** Items that were set aside. They can be compared only as they are written. */
  readonly skipped: readonly Skipped[];
}

export interface AxiomDifference {
  readonly added: Surplus;
  readonly removed: Surplus;
}

function anonymousIn(axiom: Axiom): Name[] {
  const names = new Set<Name>();
  visitAxiom(axiom, { term: (term) => term.kind === 'individual' && isAnonymous(term.name) && names.add(term.name) });
  return [...names];
}

const MOST_ROUNDS = 20;

/**
 * The keys of each version's axioms. The label of an anonymous individual means nothing outside its file, so each is
 * named after what is said of it, by colour refinement (the one-dimensional Weisfeiler–Leman test).
 */
function keysOf(versions: readonly KnowledgeBase[]): string[][] {
  const anonymous = versions.map(({ statements, signature }) =>
    signature.individual.some(isAnonymous) ? statements.map(({ axiom }) => anonymousIn(axiom)) : [],
  );
  let colours = versions.map(() => new Map<Name, Name>());
  const keyOf = (version: number, index: number, self?: Name): string => {
    const { axiom } = versions[version].statements[index];
    if (!anonymous[version][index]?.length) return keyUpToVariables(axiom);
    return keyUpToVariables(
      renameAnonymous(axiom, (name) => (name === self ? '_:self' : (colours[version].get(name) ?? '_:'))),
    );
  };
  for (let round = 0, count = 0; round < MOST_ROUNDS; round++) {
    const palette = new Map<string, Name>();
    colours = anonymous.map((mentions, version) => {
      const said = new Map<Name, Set<string>>();
      for (const [index, names] of mentions.entries())
        for (const name of names)
          said.set(name, (said.get(name) ?? new Set<string>()).add(keyOf(version, index, name)));
      return new Map(
        [...said].map(([name, keys]) => {
          const description = [...keys].sort().join('\n');
          if (!palette.has(description)) palette.set(description, `_:${palette.size}`);
          return [name, palette.get(description) as Name];
        }),
      );
    });
    if (palette.size === count) break;
    count = palette.size;
  }
  return versions.map(({ statements }, version) => statements.map((_, index) => keyOf(version, index)));
}

interface Group {
  readonly members: Set<string>;
  readonly statements: number[];
  hasList: boolean;
}

/** The connected groups of things that some statements equate, by their sorted members. */
function groupsOf(kb: KnowledgeBase, indices: readonly number[]): Map<string, Group> {
  const lists = indices.flatMap((index) => {
    const members = equatedBy(kb.statements[index].axiom);
    return members ? { index, members } : [];
  });
  const classes = new Equalities(
    lists.flatMap(({ members }) => members.map((member) => [members[0], member, undefined] as const)),
    (a, b) => (a < b ? -1 : 1),
  );
  const groups = new Map<string, Group>();
  for (const { index, members } of lists) {
    const least = classes.representative(members[0]);
    const group = groups.get(least) ?? { members: new Set(), statements: [], hasList: false };
    groups.set(least, group);
    for (const member of members) group.members.add(member);
    group.statements.push(index);
    group.hasList ||= members.length > 2;
  }
  return new Map(Array.from(groups.values(), (group) => [[...group.members].sort().join('\n'), group]));
}

export function diffAxioms(older: KnowledgeBase, newer: KnowledgeBase): AxiomDifference {
  const versions = [older, newer];
  const keys = keysOf(versions);
  const unmatched = keys.map((own, version) => {
    const seen = new Set(keys[1 - version]);
    return new Set([...own.keys()].filter((index) => !seen.has(own[index]) && seen.add(own[index])));
  });

  // RDF has no lists of equivalent things: A ≡ B ≡ C is written there as pairs.
  const [before, after] = versions.map((kb, version) => groupsOf(kb, [...unmatched[version]]));
  for (const [key, group] of before) {
    const counterpart = after.get(key);
    if (!counterpart || !(group.hasList || counterpart.hasList)) continue;
    for (const [version, { statements }] of [group, counterpart].entries())
      for (const index of statements) unmatched[version].delete(index);
  }

  const spelling = ({ text }: Skipped): string => text.replace(/\s+/g, ' ');
  const [removed, added] = versions.map(({ skipped }, version): Surplus => {
    const shared = new Set(versions[1 - version].skipped.map(spelling));
    return { statements: [...unmatched[version]], skipped: skipped.filter((item) => !shared.has(spelling(item))) };
  });
  return { added, removed };
}
