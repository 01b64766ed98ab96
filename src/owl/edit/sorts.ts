import type { Form } from '../form.ts';
import { splitHead } from '../translate/heads.ts';

type EntityKind = 'Class' | 'Datatype' | 'ObjectProperty' | 'DataProperty' | 'NamedIndividual';

/** What kind of entity a name is at one position of a form. A facet or a built-in is none. */
export function kindAt({ head }: Form, position: number): EntityKind | undefined {
  const { construct, domain } = splitHead(head);
  const [property, set] =
    domain === 'value' ? (['DataProperty', 'Datatype'] as const) : (['ObjectProperty', 'Class'] as const);
  if (/^(Class|Datatype|ObjectProperty|DataProperty|NamedIndividual)$/.test(head)) return head as EntityKind;
  switch (construct) {
    case 'SubClassOf':
    case 'EquivalentClasses':
    case 'DisjointClasses':
    case 'DisjointUnion':
    case 'HasKey':
    case 'IntersectionOf':
    case 'UnionOf':
    case 'ComplementOf':
      return set;
    case 'DatatypeDefinition':
    case 'DataRangeAtom':
      return 'Datatype';
    case 'DatatypeRestriction':
      return position === 0 ? 'Datatype' : undefined;
    case 'SomeValuesFrom':
    case 'AllValuesFrom':
    case 'PropertyRange':
      return position === 0 ? property : set;
    case 'MinCardinality':
    case 'MaxCardinality':
    case 'ExactCardinality':
      return position === 1 ? property : set;
    case 'PropertyDomain':
      return position === 0 ? property : 'Class';
    case 'ClassAssertion':
    case 'ClassAtom':
      return position === 0 ? 'Class' : 'NamedIndividual';
    case 'HasValue':
    case 'PropertyAssertion':
    case 'NegativePropertyAssertion':
    case 'PropertyAtom':
      return position === 0 ? property : 'NamedIndividual';
    case 'OneOf':
    case 'SameIndividual':
    case 'DifferentIndividuals':
    case 'SameIndividualAtom':
    case 'DifferentIndividualsAtom':
      return 'NamedIndividual';
    case 'BuiltInAtom':
    case 'Variable':
      return undefined;
    default:
      return property;
  }
}
