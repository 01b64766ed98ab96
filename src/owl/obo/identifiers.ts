import { OWL } from '../../logic/data/namespaces.ts';
import { OBO } from '../../logic/names.ts';
import type { Name } from '../../logic/terms.ts';

export const isIri = (id: string): boolean => /^(https?|ftp|urn|file):/.test(id);

/** As Java's `URLEncoder`, which the OWL API uses. That loses the letters outside ASCII, which are kept apart here. */
const encoded = (local: string): string =>
  /^[\w.*-]*$/.test(local)
    ? local
    : encodeURIComponent(local.replace(/\p{Cs}/gu, '?')).replace(
        /[!'()~]/g,
        (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
      );

/** From the identifiers of one OBO file to IRIs, and back (OBO 1.4, §5.9). */
export class Identifiers {
  /** The value of `ontology:`, under which identifiers with no prefix lie. The default is that of the OWL API. */
  ontology = 'TEMP';
  readonly spaces = new Map([['owl', OWL]]);
  /** A relation is the one that its stanza gives as an `xref`: `part_of` is `BFO:0000050`. */
  private readonly shorthands = new Map<string, string>();
  private readonly iris = new Map<string, Name>();

  relate(id: string, xrefs: readonly string[]): void {
    const others = xrefs.filter((xref) => xref !== id);
    const standard = others.find((xref) => xref.startsWith('RO:'));
    const any = others.findLast((xref) => /^(RO|BFO)/.test(xref)) ?? others.at(0);
    const meant = standard ?? (id.includes(':') ? undefined : any);
    if (meant !== undefined) this.shorthands.set(id, meant);
  }

  iriOf(id: string): Name {
    let iri = this.iris.get(id);
    if (iri === undefined) {
      iri = this.expand(this.shorthands.get(id) ?? id);
      this.iris.set(id, iri);
    }
    return iri;
  }

  private expand(id: string): Name {
    if (isIri(id)) return id;
    const colon = id.indexOf(':');
    if (colon < 0) return `${OBO}${this.ontology}#${encoded(id)}`;
    const [space, local] = [id.slice(0, colon), id.slice(colon + 1)];
    const namespace = this.spaces.get(space);
    if (namespace !== undefined) return namespace + local;
    return `${OBO}${space}${local.includes('_') ? '#_' : '_'}${encoded(local)}`;
  }

  /** The identifier that the file has for an IRI, or else the shortest that it would be read from. */
  idOf(iri: Name): string | undefined {
    for (const [id, known] of this.iris) if (known === iri) return id;
    const local = iri.startsWith(OBO) ? iri.slice(OBO.length) : '';
    const candidates = [
      ...Array.from(this.spaces, ([space, namespace]) => `${space}:${iri.slice(namespace.length)}`),
      local.slice(this.ontology.length + 1),
      local.replace('#_', ':'),
      local.replace(/_(?=[^_]*$)/, ':'),
      iri,
    ];
    return candidates.find((id) => id !== '' && !this.shorthands.has(id) && this.expand(id) === iri);
  }
}
