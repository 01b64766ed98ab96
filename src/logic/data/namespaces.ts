export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const SWRLB = 'http://www.w3.org/2003/11/swrlb#';

export const STANDARD_PREFIXES: ReadonlyMap<string, string> = new Map(
  Object.entries({ xsd: XSD, rdf: RDF, rdfs: RDFS, owl: OWL, swrlb: SWRLB }),
);

/** For messages. */
export function abbreviate(iri: string): string {
  const found = [...STANDARD_PREFIXES].find(([, namespace]) => iri.startsWith(namespace));
  return found ? `${found[0]}:${iri.slice(found[1].length)}` : iri;
}
