/** The axioms of Manchester syntax, as Protégé shows them on one line, rewritten to the forms that the grammar has. */
import type { Token } from './lexer.ts';
import {
  after,
  beginsOperand,
  bracketed,
  endsOperand,
  findOutside,
  isA,
  isName,
  isQuantifier,
  isWord,
  over,
  type Row,
  spanOf,
  splitOutside,
  touch,
} from './sheet/rows.ts';

const CHARACTERISTICS: Readonly<Record<string, string>> = {
  Transitive: 'Tra',
  Functional: 'Fun',
  InverseFunctional: 'InvFun',
  Symmetric: 'Sym',
  Asymmetric: 'Asym',
  Reflexive: 'Ref',
  Irreflexive: 'Irref',
};

/** `call(args)`, in the place of the whole row. */
export const asCall = (call: string, whole: Row, args: Row): Row => [
  over(whole[0], 'word', call),
  over(whole[0], '('),
  ...args,
  after(spanOf(whole), ')'),
];

type Form = (left: Row, right: Row, keyword: Token) => Row;

const joinedBy =
  (symbol: string): Form =>
  (left, right, keyword) => [...left, over(keyword, symbol), ...right];
const calling =
  (call: string): Form =>
  (left, right, keyword) =>
    asCall(call, [...left, ...right], [...left, over(keyword, ','), ...right]);
const listing =
  (call: string): Form =>
  (_, right, keyword) =>
    asCall(call, [keyword, ...right], right);
const equating: Form = (_, right, keyword) =>
  splitOutside(right, ({ type }) => type === ',').flatMap((item, i) =>
    [
      i > 0 ? over(item[0], '≡') : [],
      ...(i > 0 ? item : [over(keyword, '('), ...item, after(spanOf(item), ')')]),
    ].flat(),
  );

/** The keywords that stand after their subject. */
const INFIX: ReadonlyMap<string, Form> = new Map(
  Object.entries({
    SubClassOf: joinedBy('⊑'),
    SubPropertyOf: joinedBy('⊑'),
    EquivalentTo: joinedBy('≡'),
    DisjointWith: calling('Dis'),
    Type: (left, right, keyword) => joinedBy(':')(left, bracketed(right), keyword),
    Types: (left, right, keyword) => joinedBy(':')(left, bracketed(right), keyword),
    SameAs: joinedBy('='),
    DifferentFrom: joinedBy('≠'),
    Domain: calling('Domain'),
    Range: calling('Range'),
    HasKey: calling('Key'),
    DisjointUnionOf: calling('DisjointUnion'),
    InverseOf: (left, right, keyword) => [...left, over(keyword, '≡'), ...bracketed(right), after(spanOf(right), '⁻')],
    SubPropertyChain: (left, right, keyword) => [...left, over(keyword, '⊒'), ...right],
    Facts: (left, right) =>
      isWord(right[0], /^not$/) ? [over(left[0], '¬'), ...left, ...right.slice(1)] : [...left, ...right],
    Characteristics: (left, right, keyword) =>
      right.length === 1 && Object.hasOwn(CHARACTERISTICS, right[0].text)
        ? asCall(CHARACTERISTICS[right[0].text], [...left, ...right], left)
        : [...left, keyword, ...right],
  } satisfies Record<string, Form>),
);

/** The keywords that open an axiom. */
const PREFIX: ReadonlyMap<string, Form> = new Map(
  Object.entries({
    ...Object.fromEntries(Object.entries(CHARACTERISTICS).map(([word, call]) => [word, listing(call)])),
    DisjointClasses: listing('Dis'),
    DisjointProperties: listing('Dis'),
    EquivalentClasses: equating,
    EquivalentProperties: equating,
    SameIndividual: listing('Same'),
    DifferentIndividuals: listing('Different'),
  }),
);

const ALREADY_PLAIN = /^(?:SubClassOf|SubPropertyOf|EquivalentTo|DisjointWith)$/;
const FRAME = /^(?:Class|ObjectProperty|DataProperty|Individual|Datatype|Rule)$/;

/** In any capitals, so that a misspelt axiom is not taken for prose. */
export const isManchesterWord = (token: Token | undefined): boolean =>
  isWord(
    token,
    /^(?:sub(?:class|property)of|equivalentto|disjoint(?:with|unionof)|inverseof|sameas|differentfrom|haskey)$/i,
  ) || isWord(token, /^(?:Types?|Domain|Range|Facts|Characteristics|SubPropertyChain)$/);

/** `isFixed` tells a keyword that is a name here: `Transitive : C` is an assertion about an individual of that name. */
export function withoutManchester(written: Row, isFixed: (word: string) => boolean): Row {
  const isKeyword = (token: Token, i: number): boolean =>
    i > 0 &&
    token.type === 'word' &&
    INFIX.has(token.text) &&
    endsOperand(written[i - 1]) &&
    (beginsOperand(written[i + 1]) || isA(written[i + 1], ':', '=')) &&
    !isQuantifier(written[i - 2]);
  const isOpened =
    isA(written[1], ':') && written.length > 2 && written[0].type === 'word' && !isFixed(written[0].text);
  const at = findOutside(written, isKeyword);
  if (isOpened && FRAME.test(written[0].text) && (at > 2 || written.some(({ type }) => type === 'variable')))
    return withoutManchester(written.slice(2), isFixed);
  const opener = isOpened && touch(written[0], written[1]) && PREFIX.get(written[0].text);
  if (!opener && at < 0) return written;
  const row = written.map((token, i) =>
    isWord(token, /^that$/) && endsOperand(written[i - 1]) ? over(token, 'word', 'and') : token,
  );
  const end = isA(row.at(-1), '.', ',') ? -1 : row.length;
  if (opener) return opener([], row.slice(2, end), row[0]);
  const hasColon = isA(row[at + 1], ':');
  const right = row.slice(at + (hasColon ? 2 : 1), end);
  if (right.length === 0 || (!hasColon && ALREADY_PLAIN.test(row[at].text))) return row;
  return INFIX.get(row[at].text)?.(row.slice(0, at), right, row[at]) ?? row;
}

/** `ann hasChild bob` and `not (ann age 42)`. */
export function asFact(row: Row, isRole: (word: string) => boolean): Row | undefined {
  const isDenied = isA(row[0], '¬') || isWord(row[0], /^not$/);
  const inner = !isDenied ? row : isA(row[1], '(') && isA(row.at(-1), ')') ? row.slice(2, -1) : row.slice(1);
  const [subject, role, ...object] = inner;
  const isObject = object.length === 1 ? endsOperand(object[0]) : object.length === 3 && isA(object[1], '^^');
  if (
    !isName(subject) ||
    !isName(role) ||
    !isObject ||
    !endsOperand(role) ||
    (role.type === 'word' && !isRole(role.text))
  )
    return undefined;
  const pair = bracketed([subject, after(subject, ','), ...object]);
  return [
    ...(isDenied ? [over(row[0], '¬')] : []),
    ...pair,
    after(spanOf(row), ':'),
    over(spanOf(row), '('),
    role,
    after(spanOf(row), ')'),
  ];
}
