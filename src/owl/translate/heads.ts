import type { Domain } from '../../logic/terms.ts';

import { interned } from '../interned.ts';

/** `ObjectUnionOf`, `DataUnionOf` and `UnionOf` are one construct, with a domain or without. */
export interface Head {
  readonly construct: string;
  readonly domain?: Domain;
}

const SORTED = [
  '*IntersectionOf',
  '*UnionOf',
  '*ComplementOf',
  '*OneOf',
  '*SomeValuesFrom',
  '*AllValuesFrom',
  '*HasValue',
  '*HasSelf',
  '*MinCardinality',
  '*MaxCardinality',
  '*ExactCardinality',
  'Sub*PropertyOf',
  'Equivalent*Properties',
  'Disjoint*Properties',
  '*PropertyDomain',
  '*PropertyRange',
  'Functional*Property',
  'InverseFunctional*Property',
  '*PropertyAssertion',
  'Negative*PropertyAssertion',
  '*PropertyAtom',
];

const HEADS = new Map<string, Head>(
  SORTED.flatMap((pattern): [string, Head][] => {
    const construct = interned(pattern.replace('*', ''));
    return [
      [interned(pattern.replace('*', 'Object')), { construct, domain: 'individual' }],
      [interned(pattern.replace('*', 'Data')), { construct, domain: 'value' }],
    ];
  }),
);

export const splitHead = (head: string): Head => HEADS.get(head) ?? { construct: head, domain: undefined };
