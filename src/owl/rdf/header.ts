import { OWL } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { isLiteral } from '../form.ts';
import { isBlank } from './expressions.ts';
import { type Graph, type Triple, TYPE } from './graph.ts';
import { within } from './vocabulary.ts';

export const [IMPORTS, VERSION] = within(OWL, 'imports versionIRI');
const [ONTOLOGY] = within(OWL, 'Ontology');

/**
 * OWL 1 types the ontologies that a file refers to as well, and some files type only those. The file's own is the one
 * that nothing refers to, and of several the one that imports.
 */
export function readHeader(graph: Graph, document: OntologyDocument): void {
  const subjects = (test: (triple: Triple) => boolean): Name[] => graph.triples.filter(test).map((t) => t.subject);
  const ontologies = new Set([
    ...subjects(({ predicate }) => predicate === IMPORTS),
    ...subjects(({ predicate, object }) => predicate === TYPE && object === ONTOLOGY),
  ]);
  const referred = new Set(
    [...ontologies].flatMap((subject) => graph.about(subject).map(({ object }) => object !== subject && object)),
  );
  for (const subject of ontologies) document.entities.structural.add(subject);
  const own = [...ontologies].find((subject) => !referred.has(subject)) ?? [...ontologies].at(0);
  if (own === undefined) return;
  if (!isBlank(own)) document.iri = own;
  const version = graph.all(own, VERSION).at(0)?.object;
  document.version = isLiteral(version) ? version.lexical : version;
}
