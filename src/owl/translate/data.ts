import { DATATYPES } from '../../logic/data/datatypes.ts';
import { RDF, RDFS, XSD } from '../../logic/data/namespaces.ts';
import { isOpaque, restrictedName } from '../../logic/data/own-types.ts';
import { facetError, literalError } from '../../logic/data/restriction.ts';
import { type DataLiteral, type Facet, type FacetName, type Name, type SetTerm, top } from '../../logic/terms.ts';
import { type Form, Invalid, isLiteral, literal, NotUnderstood, type Part, STRING, untyped } from '../form.ts';
import { isOfW3c, localName } from '../iri.ts';
import { meantName } from '../standard-names.ts';
import { argumentsOf, expected, type Scope } from './scope.ts';

/** Individuals and values alike are resources. */
export const RESOURCE = `${RDFS}Resource`;
const LITERAL = `${RDFS}Literal`;
const PLAIN_LITERAL = `${RDF}PlainLiteral`;
const EVERY_VALUE = new Set([LITERAL, RESOURCE, `${XSD}anySimpleType`, `${XSD}anyAtomicType`, `${XSD}anyType`]);

const XSD_FACETS: readonly FacetName[] = [
  'minInclusive',
  'minExclusive',
  'maxInclusive',
  'maxExclusive',
  'length',
  'minLength',
  'maxLength',
  'pattern',
];

export const facetIri = (facet: FacetName): Name => (facet === 'langRange' ? RDF : XSD) + facet;
const FACETS = new Map([...XSD_FACETS, 'langRange' as const].map((facet) => [facetIri(facet), facet]));

/** Whether a name is a data type without being declared as one. */
export const isStandardDatatype = (iri: Name): boolean =>
  isOfW3c(iri) && (DATATYPES.has(iri) || iri.startsWith(XSD) || iri === `${RDF}HTML` || iri === `${RDF}JSON`);

/** The data type of the map that a name stands for. */
function builtInDatatype(iri: Name, scope: Scope): Name | undefined {
  if (DATATYPES.has(iri)) return iri;
  const meant = scope.entities.isDeclaredSet(iri) ? undefined : scope.bareNames.get(iri);
  if (meant) scope.warnOfNearMiss(localName(iri), scope.show(meant));
  return meant;
}

/** Undefined for a data type that only axioms can give a meaning to. */
export function standardDatatype(iri: Name, scope: Scope): SetTerm | undefined {
  const name = builtInDatatype(iri, scope);
  if (EVERY_VALUE.has(name ?? iri)) return top('value');
  if (name) return { kind: 'datatype', name, facets: [] };
  if (isStandardDatatype(iri)) {
    scope.warnAbout(scope.show(iri), 'is not in the OWL 2 data type map, so nothing is assumed about its values.');
  }
  return undefined;
}

export function translateLiteral(part: Part, scope: Scope): DataLiteral {
  if (!isLiteral(part)) throw expected('a data value', part, scope);
  const value = normalise(part, scope);
  const error = literalError(value);
  if (error) throw new Invalid(error);
  return value;
}

function normalise(value: DataLiteral, scope: Scope): DataLiteral {
  const { lexical } = value;
  // A guess at what was meant must not turn the literal into an error.
  const isKept = DATATYPES.has(value.datatype) || literalError(literal(lexical, meantName(value.datatype)));
  const datatype = isKept ? value.datatype : scope.name(value.datatype);
  if (datatype === PLAIN_LITERAL) {
    const tag = /@([a-zA-Z]+(-[a-zA-Z\d]+)*)?$/.exec(lexical);
    return literal(lexical.slice(0, tag?.index), STRING, tag?.[1]);
  }
  if (datatype === LITERAL) {
    scope.warn('rdfs:Literal has no literals of its own; those typed with it were read as strings.');
    return literal(lexical);
  }
  const meant = datatype === value.datatype ? value : literal(lexical, datatype);
  if (!DATATYPES.has(datatype) && isOpaque(meant))
    scope.warnAbout(
      scope.show(datatype),
      'is not in the OWL 2 data type map, so only axioms say which values its literals have.',
    );
  return meant;
}

export function translateDatatypeRestriction(restriction: Form, scope: Scope): SetTerm {
  const [written, ...pairs] = argumentsOf(restriction, 1, Infinity);
  const base = untyped(written, 'Datatype');
  const name = typeof base === 'string' ? builtInDatatype(base, scope) : undefined;
  const own = !name && typeof base === 'string' && !isStandardDatatype(base) ? base : undefined;
  if (!name && !own) throw expected('in the OWL 2 data type map, so it takes no facets', base, scope);
  if (pairs.length % 2 === 1) throw new NotUnderstood('each facet needs one value');
  const facets: Facet[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    const iri = pairs[i];
    const known = typeof iri === 'string' ? FACETS.get(iri) : undefined;
    if (!known) throw expected('a facet of OWL 2', iri, scope);
    const facet = { facet: known, value: translateLiteral(pairs[i + 1], scope) };
    const error = name && facetError(name, facet);
    if (error) throw new NotUnderstood(error);
    facets.push(facet);
  }
  if (name) return name === LITERAL ? top('value') : { kind: 'datatype', name, facets };
  const restricted = restrictedName(scope.entities.set(own as Name, 'value').name, facets);
  if (!restricted) throw new NotUnderstood('no kind of value takes all these facets');
  return restricted;
}
