/** A file may state an axiom in other words than those in which it is added or removed. */
import type { Axiom } from '../../logic/axioms.ts';
import { Equalities } from '../../logic/equalities.ts';
import { axiomKey, equatedBy, keyUpToVariables } from '../../logic/identity.ts';
import type { Ontology } from '../../owl/translate/entities.ts';
import { axiomsInOwl } from './owl.ts';

/** The axioms among `stated`, by their keys, that together say just what this one says. Empty if there are none. */
export function statedAs(axiom: Axiom, stated: ReadonlyMap<string, Axiom>, kb: Ontology): string[] {
  const whole = (each: Axiom): string[] => (stated.has(axiomKey(each)) ? [axiomKey(each)] : renamings(each, stated));
  const found = [whole(axiom), pairsOf(axiom, stated)].find((keys) => keys.length > 0);
  if (found) return found;
  const parts = axiomsInOwl(axiom, kb).map(whole);
  return parts.every((keys) => keys.length > 0) ? [...new Set(parts.flat())] : [];
}

/** Someone who names a rule of an OWL file need not know what its variables are called, or that it is `safe`. */
function renamings(axiom: Axiom, stated: ReadonlyMap<string, Axiom>): string[] {
  if (axiom.kind !== 'formula') return [];
  const keys = [axiom, { ...axiom, safe: true }].map(keyUpToVariables);
  return [...stated].flatMap(([key, other]) =>
    other.kind === 'formula' && keys.includes(keyUpToVariables(other)) ? key : [],
  );
}

/** RDF has no list of equivalent things, but only pairs, which have to connect them all. */
function pairsOf(axiom: Axiom, stated: ReadonlyMap<string, Axiom>): string[] {
  const members = new Set(equatedBy(axiom));
  if (members.size < 3) return [];
  const pairs = [...stated].flatMap(([key, other]) => {
    const pair = equatedBy(other);
    return pair?.length === 2 && pair.every((member) => members.has(member)) ? [[pair[0], pair[1], key] as const] : [];
  });
  const classes = new Equalities(pairs, (a, b) => (a < b ? -1 : 1));
  return classes.images.size === members.size - 1 ? pairs.map(([, , key]) => key) : [];
}
