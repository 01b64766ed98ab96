import type { Domain } from '../../logic/terms.ts';
import { isForm, isLiteral, type Part } from '../form.ts';
import { isStandardDatatype, RESOURCE } from './data.ts';
import type { Entities } from './entities.ts';
import { splitHead } from './heads.ts';

/**
 * Whether a set is plainly a class or plainly a data range, by its constructs and the declarations of its names. As in
 * the OWL API, that and not the property's declaration decides what a restriction is, and a mixture is a class.
 */
export function evidentDomain(set: Part | undefined, entities: Entities): Domain | undefined {
  if (typeof set === 'string') {
    if (set === RESOURCE) return undefined;
    return isStandardDatatype(set) ? 'value' : entities.declaredDomain(set);
  }
  if (!isForm(set)) return undefined;
  const { construct, domain } = splitHead(set.head);
  if (construct === 'DatatypeRestriction') return 'value';
  if (!/^(IntersectionOf|UnionOf|ComplementOf|OneOf)$/.test(construct)) return 'individual';
  if (domain) return domain;
  const domains = set.args.map((part) =>
    construct === 'OneOf' ? domainOfConstant(part) : evidentDomain(part, entities),
  );
  return domains.includes('individual') ? 'individual' : domains.includes('value') ? 'value' : undefined;
}

export const domainOfConstant = (constant: Part): Domain => (isLiteral(constant) ? 'value' : 'individual');
