import { type Domain, isAnonymous, type Name, rangeOf } from '../../logic/terms.ts';
import { find, type TypeVariable, unify } from '../../logic/unify.ts';
import { type Form, isForm, isLiteral, type Part } from '../form.ts';
import { CHARACTERISTICS } from './axioms.ts';
import { isStandardDatatype, RESOURCE } from './data.ts';
import type { Entities } from './entities.ts';
import { BUILT_IN_CLASSES, BUILT_IN_PROPERTIES, identityOf, isLanguageTerm } from './expressions.ts';
import { splitHead } from './heads.ts';

/** The domain of a set or the range of a property. */
type Sort = TypeVariable<Domain>;

const INDIVIDUAL: Sort = { value: 'individual' };
const VALUE: Sort = { value: 'value' };

/** Two sorts that are both settled stay as they are; the translation tells them apart. */
function join(first: Sort, second: Sort): Sort {
  unify(first, second);
  return first;
}

/**
 * Works out from their uses what undeclared names are. A property's range is the domain of its fillers and the range
 * of its sub-properties, so a sort spreads from the declared names and from the constructs that only one sort has.
 */
export class SortInference {
  private readonly sets = new Map<Name, Sort>();
  private readonly properties = new Map<Name, Sort>();
  /** Those of the rule at hand. */
  private readonly variables = new Map<Part, Sort>();

  constructor(private readonly entities: Entities) {}

  /** Whether an axiom that was shown to `use` has this property. */
  mentions(property: Name): boolean {
    return this.properties.has(property);
  }

  isSet(name: Name): boolean {
    return this.sets.has(name);
  }

  rangeOf(property: Name): Domain | undefined {
    return find(this.property(property)).value;
  }

  domainOf(set: Part): Domain | undefined {
    return find(this.set(set)).value;
  }

  assume(property: Name, range: Domain): void {
    join(this.property(property), range === 'value' ? VALUE : INDIVIDUAL);
  }

  assumeDatatype(set: Name): void {
    if (this.sets.has(set)) join(this.set(set), VALUE);
  }

  /** Learns from an axiom or a part of a rule. */
  use(axiom: Form): void {
    const { construct, domain } = splitHead(axiom.head);
    const [first, second, third] = axiom.args;
    const given: Sort = { value: domain };
    switch (construct) {
      case 'SubClassOf':
      case 'EquivalentClasses':
        for (const set of axiom.args) join(given, this.set(set));
        break;
      case 'DisjointClasses':
      case 'DisjointUnion':
        for (const set of axiom.args) join(INDIVIDUAL, this.set(set));
        break;
      case 'ClassAssertion':
        join(INDIVIDUAL, this.set(first));
        break;
      case 'DatatypeDefinition':
        for (const set of axiom.args) join(VALUE, this.set(set));
        break;
      case 'HasKey':
        join(INDIVIDUAL, this.set(first));
        for (const property of axiom.args.slice(1)) this.property(property);
        break;
      case 'PropertyDomain':
        this.property(first);
        join(INDIVIDUAL, this.set(second));
        break;
      case 'PropertyRange':
        join(this.property(first), this.set(second));
        break;
      case 'SetAtom':
        join(this.set(first), this.term(second));
        break;
      case 'ClassAtom':
        join(join(INDIVIDUAL, this.set(first)), this.term(second));
        break;
      case 'BuiltInAtom':
        for (const term of axiom.args.slice(1))
          join(identityOf(first, true) === undefined ? VALUE : INDIVIDUAL, this.term(term));
        break;
      case 'PropertyAssertion':
      case 'NegativePropertyAssertion':
      case 'PropertyAtom':
        join(this.property(first), domain ? given : this.term(third));
        join(INDIVIDUAL, this.term(second));
        break;
      case 'SubPropertyOf':
      case 'EquivalentProperties':
      case 'DisjointProperties':
      case 'FunctionalProperty':
      case 'InverseFunctionalProperty':
        for (const property of axiom.args) join(given, this.property(property));
        break;
      case 'DLSafeRule':
        this.variables.clear();
        for (const atom of axiom.args.filter(isForm).flatMap(({ args }) => args)) if (isForm(atom)) this.use(atom);
        break;
      default:
        if (construct === 'InverseObjectProperties' || CHARACTERISTICS.has(construct)) this.objectProperties(axiom);
    }
  }

  private objectProperties({ args }: Form): Sort {
    for (const property of args) join(INDIVIDUAL, this.property(property));
    return INDIVIDUAL;
  }

  private term(part: Part | undefined): Sort {
    if (!isForm(part)) return isLiteral(part) ? VALUE : typeof part === 'string' ? INDIVIDUAL : {};
    const sort = this.variables.get(part.args[0]) ?? {};
    this.variables.set(part.args[0], sort);
    return sort;
  }

  private property(part: Part | undefined): Sort {
    if (typeof part !== 'string' || isAnonymous(part)) return isForm(part) ? this.objectProperties(part) : {};
    const builtIn = BUILT_IN_PROPERTIES.get(part);
    const sort = this.properties.get(part) ?? { value: builtIn ? rangeOf(builtIn) : this.entities.rangeOf(part) };
    this.properties.set(part, sort);
    return sort;
  }

  private set(part: Part | undefined): Sort {
    if (isForm(part)) return this.expression(part);

    if (typeof part !== 'string' || part === RESOURCE) return {};
    const known = this.sets.get(part);
    if (known) return known;
    // Most names are classes already, and need no sort of their own.
    if (this.entities.sets.get(part)?.domain === 'individual') return INDIVIDUAL;
    if (isStandardDatatype(part)) return VALUE;
    if (BUILT_IN_CLASSES.has(part)) return INDIVIDUAL;
    const sort = { value: this.entities.domainOf(part) };
    this.sets.set(part, sort);
    return sort;
  }

  private expression(set: Form): Sort {
    const { construct, domain } = splitHead(set.head);
    const [first, second, third] = set.args;
    switch (construct) {
      case 'DatatypeRestriction':
        return VALUE;
      case 'IntersectionOf':
      case 'UnionOf':
      case 'ComplementOf':
        return set.args.reduce<Sort>((sort, operand) => join(sort, this.set(operand)), { value: domain });
      case 'OneOf':
        return join({ value: domain }, this.term(first));
      case 'HasSelf':
        return this.objectProperties(set);
      case 'HasValue':
        join(this.property(first), this.term(second));
        return INDIVIDUAL;
      case 'SomeValuesFrom':
      case 'AllValuesFrom':
        join(this.property(first), this.set(second));
        return INDIVIDUAL;
      default:
        join(this.property(second), join({ value: domain }, this.set(third)));
        return INDIVIDUAL;
    }
  }

  /** The properties in use whose sort no declaration gave. */
  undeclared(): Name[] {
    return [...this.properties.keys()].filter(
      (name) =>
        !BUILT_IN_PROPERTIES.has(name) &&
        !isLanguageTerm(name) &&
        identityOf(name) === undefined &&
        !this.entities.rangeOf(name),
    );
  }
}
