import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../logic/limits.ts';
import { KEYWORDS } from '../logic/names.ts';
import { printKnowledgeBase } from '../logic/print.ts';
import { signatureOf } from '../logic/walk.ts';
import { Generator, knowledgeBaseOf } from '../testing/generate.ts';
import { printQuery } from '../testing/print-query.ts';
import { Random, seeds } from '../testing/random.ts';
import { parseKnowledgeBase, parseQuery, parseQuestion } from './parse.ts';

const generator = (seed) => new Generator(seed, { data: true, existential: true });

const AWKWARD = [
  ...KEYWORDS,
  ...[
    'o',
    'because',
    'length',
    'pattern',
    'x',
    'xsd',
    'e',
    'a b',
    "it's",
    '3D',
    '1',
    'a-',
    'a.b',
    'a#b',
    'x\\y',
    'line\nbreak',
    '¬',
    '神',
    '_',
  ],
  ...[
    'http://e/',
    'http://e/a',
    'http://e/1',
    'http://e/a+b',
    'http://d#',
    'http://d#not',
    'http://d#o',
    'http://d#a b',
    'urn:a>b',
    'e:a',
  ],
];

/** Gives each name an awkward one. Names of different sorts may get the same, which makes a pun. */
function renamed(axioms, random) {
  const pool = random.list(8, 8, () => random.pick(AWKWARD));
  const names = new Map();
  for (const each of Object.values(signatureOf(axioms))) {
    const free = [...new Set(pool)];
    for (const name of each) names.set(name, free.splice(random.below(free.length), 1)[0] ?? name);
  }
  const rename = (name) => names.get(name) ?? name;
  return JSON.parse(JSON.stringify(axioms), (_, value) => {
    if (value?.individuals) return { ...value, individuals: value.individuals.map(rename) };
    return ['name', 'individual', 'proposition'].includes(value?.kind) ? { ...value, name: rename(value.name) } : value;
  });
}

/** Brackets around one operand cannot be written. */
const plain = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) => (each?.operands?.length === 1 ? each.operands[0] : each));

function expectRoundTrip(kb) {
  const text = printKnowledgeBase(kb);
  const read = parseKnowledgeBase(text);
  expect(read.diagnostics, text).toEqual([]);
  const essence = ({ statements, signature, labels, skipped }) => ({
    statements: statements.map(({ axiom, origin }) => plain({ axiom, origin })),
    names: Object.values(signature).map((names) => names.toSorted()),
    labels,
    skipped: skipped.map(({ text, reason }) => [text, reason]),
  });
  expect(essence(read.kb), text).toEqual(essence(kb));
}

describe('what is printed reads back the same', () => {
  it('for knowledge bases', () => {
    for (const seed of seeds(400)) expectRoundTrip(knowledgeBaseOf(generator(seed).axioms()));
  }, 600_000);

  it('for awkward names, puns, labels, origins and what was set aside', () => {
    for (const seed of seeds(800)) {
      const random = new Random(seed);
      const kb = knowledgeBaseOf(renamed(generator(seed).axioms(), random));
      const words = () => random.pick(AWKWARD);
      expectRoundTrip({
        ...kb,
        prefixes: new Map(
          [
            ['', 'http://d#'],
            ['e', 'http://e/'],
            ['in', 'urn:'],
          ].filter(() => random.chance(50)),
        ),
        labels: new Map([[words(), words()]]),
        skipped: [{ text: words(), reason: words() }],
        statements: kb.statements.map((statement) => ({
          ...statement,
          origin: random.pick([undefined, 'a.owl', 'b "2".owl']),
        })),
      });
    }
  }, 600_000);

  it('for queries', () => {
    for (const seed of seeds(400)) {
      const source = generator(seed);
      const query = source.query();
      const kb = parseKnowledgeBase(printKnowledgeBase(knowledgeBaseOf(source.axioms(60, 60)))).kb;
      const text = printQuery(query, kb);
      const read = parseQuery(text, kb);
      expect([read.diagnostics, printQuery(read.query, kb)], text).toEqual([[], text]);
    }
  }, 600_000);
});

it('reads plain assertions as the grammar does', () => {
  const names = [
    'a',
    'b',
    'A',
    'r',
    'o',
    'e:a',
    'f:a',
    '<urn:a>',
    '_:x',
    'U',
    'true',
    '1',
    '?x',
    'owl:Thing',
    'xsd:int',
    'swrlb:equal',
    'a#b',
    'safe',
    '¬A',
    'r⁻',
    'Trans',
  ];
  const values = [
    '7',
    '-1.50',
    '1e3',
    '""',
    '"x, y)"',
    '"a\\nb"',
    '"x"@en-GB',
    '"1"^^xsd:int',
    '"x"^^xsd:int',
    '"1"^^e:t',
  ];
  for (const seed of seeds(6000)) {
    const random = new Random(seed);
    const shapes = ['N : N', '(N, N) : N', '(N,N): N', 'N(N)', 'N(N, N)', 'N(N,N)', 'concept N', 'datarole N', 'N ⊑ N'];
    shapes.push(
      'N: N',
      'N ∈ N',
      '⟨N, N⟩ ∈ N',
      '⟨N, N) : N',
      'N(N, N) : N',
      '(N, N)',
      '(N, V) : N',
      'N(N,V)',
      '⟨N, V⟩ ∈ N',
      'N ∨ ¬N',
      '¬N ∨ N ∨ N',
      'p ∨ ¬q',
      'N ∨ p',
    );
    const lines = [
      'prefix e: <http://e/>',
      ...random.list(1, 3, () =>
        random.pick(shapes).replace(/[NV]/g, (hole) => random.pick(hole === 'N' ? names : values)),
      ),
    ];
    // A blank at the end of a line keeps it from the short cut.
    const [short, long] = [random.pick(['\n', '\r\n']), ' \n'].map((end) => parseKnowledgeBase(lines.join(end) + end));
    expect(short.diagnostics.length > 0, lines.join('\n')).toBe(long.diagnostics.length > 0);
    if (long.diagnostics.length === 0) expect(short.kb, lines.join('\n')).toEqual(long.kb);
  }
}, 600_000);

it('survives damage, places each mistake, and accepts only what it can print', () => {
  for (const seed of seeds(1500)) {
    const random = new Random(seed);
    const kb = knowledgeBaseOf(generator(seed).axioms(1, 3));
    const tokens = printKnowledgeBase(kb)
      .split('\n\n')[0]
      .split(/(\w+|.)/u)
      .filter(Boolean);
    const stranger = () => random.pick(random.chance(60) ? tokens : [...KEYWORDS, ...'∀∃()[]{}⟨⟩|.,:;"\'?\\\n⁻×∘≡=<>']);
    for (let n = 0; n <= random.below(3); n++)
      tokens.splice(random.below(tokens.length), random.below(3), ...random.list(0, 2, stranger));
    const text = tokens.join('');
    const read = parseKnowledgeBase(text);
    for (const { message, place } of [...read.diagnostics, ...parseQuestion(text.split('\n')[0], kb).diagnostics]) {
      expect(message, text).not.toMatch(/undefined|\[object/);
      expect(place.column, text).toBeLessThanOrEqual(text.split('\n')[place.line - 1].length + 1);
    }
    if (read.diagnostics.length === 0) expectRoundTrip(read.kb);
  }
}, 600_000);

describe('limits', () => {
  const list = (item, separator) => Array.from({ length: 20_000 }, (_, i) => item(i)).join(separator);

  it.each([
    ['an intersection', `A ⊑ ${list((i) => `B${i}`, ' ⊓ ')}`],
    ['a nominal', `A ≡ {${list((i) => `a${i}`, ', ')}}`],
    ['a chain', `${list(() => 'r', ' ∘ ')} ⊑ s`],
    ['a clause', list((i) => `a${i} ∈ A`, ' ∨ ')],
    ['a hierarchy', list((i) => `A${i} ⊑ Top`, '\n')],
  ])(
    'reads and prints %s of 20,000',
    (_, text) => {
      const { kb, diagnostics } = parseKnowledgeBase(text);
      expect(diagnostics).toEqual([]);
      expect(parseKnowledgeBase(printKnowledgeBase(kb)).kb.statements).toHaveLength(kb.statements.length);
    },
    60_000,
  );

  it.each([
    ['negations', (n) => `A ⊑ ${'¬'.repeat(n)}B`],
    ['restrictions', (n) => `A ⊑ ${'∃r.'.repeat(n)}B`],
    ['spelt restrictions', (n) => `A ⊑ ${'r some ('.repeat(n)}B${')'.repeat(n)}`],
    ['brackets', (n) => `A ⊑ ${'(B ⊓ '.repeat(n)}B${')'.repeat(n)}`],
    ['inverses', (n) => `r${'⁻'.repeat(n)} ⊑ s`],
    ['implications', (n) => `${'p → '.repeat(n)}q`],
    ['quantifiers', (n) => `${'∀?x ('.repeat(n)}p${')'.repeat(n)}`],
  ])('reads %s up to the limit of nesting, and refuses more', (_, nested) => {
    expect(parseKnowledgeBase(nested(LIMITS.nesting - 1)).diagnostics).toEqual([]);
    expect(parseKnowledgeBase(nested(20_000)).diagnostics).toMatchObject([
      { message: expect.stringContaining('the limit') },
    ]);
  });

  it.each(['a', '\t', '\\,', 'A(', '"', '⟨', '{', 'r[', '<a:'])(
    'does not overflow on a line of %j',
    (piece) => {
      expect(parseKnowledgeBase(`${piece.repeat(piece.length > 1 ? 50_000 : 300_000)} )`).diagnostics).toHaveLength(1);
    },
    60_000,
  );

  it.each([
    ['blank lines', `a : A ∧ ${'\n'.repeat(1_000_000)}B )`],
    ['brackets that are looked past', `a : A ∧ ${'('.repeat(1_000_000)}B`],
    ['subtags', `p(a, "x"@${'a-'.repeat(3_000_000)}a)`],
    ['subtags of a range', `t ≡ rdf:PlainLiteral[langRange "${'aa-'.repeat(20_000)}a"]`],
    ['digits', `p(a, 0.${'3'.repeat(1_000_000)})`],
  ])(
    'gives one short error after a great many %s',
    (_, text) => {
      expect(parseKnowledgeBase(text).diagnostics.map(({ message }) => message.length < 300)).toEqual([true]);
    },
    60_000,
  );

  it('stops after 200 mistakes', () => {
    expect(parseKnowledgeBase('A B\n'.repeat(1000)).diagnostics).toHaveLength(200);
  });
});

function snippetsOfManual() {
  const root = new URL('../../', import.meta.url);
  const pages = [...readdirSync(root), ...readdirSync(new URL('docs', root)).map((name) => `docs/${name}`)].filter(
    (name) => name.endsWith('.md'),
  );
  return pages.flatMap((page) =>
    [...readFileSync(new URL(page, root), 'utf8').matchAll(/```kb\n(.*?)```/gs)].map(([, text]) => [page, text]),
  );
}

it('reads every snippet of the manual', () => {
  const snippets = snippetsOfManual();
  expect(snippets.length).toBeGreaterThan(5);
  expect(snippets.flatMap(([page, text]) => parseKnowledgeBase(text, page).diagnostics)).toEqual([]);
});

it('survives damage to single characters of declarations, notes, literals and patterns', () => {
  const texts = snippetsOfManual().map(([, text]) => text);
  const strangers = [...'"\'\\<>[]{}()^@#:;.,?-+*|09eé😀\0\t\r\n\u2028', '\ud800', '\n#off ', '^^xsd:date', '\\u'];
  for (const seed of seeds(1500)) {
    const random = new Random(seed);
    const characters = [...random.pick(texts)];
    for (let n = 0; n <= random.below(5); n++) {
      const inserted = random.list(0, 2, () => random.pick(random.chance(50) ? characters : strangers));
      characters.splice(random.below(characters.length), random.below(3), ...inserted);
    }
    const text = characters.join('');
    const lines = text.split(/\r\n?|\n/);
    const { kb, diagnostics } = parseKnowledgeBase(text);
    for (const { message, place } of diagnostics) {
      expect(message, text).not.toMatch(/undefined|\[object/);
      expect(place.column, text).toBeLessThanOrEqual(lines[place.line - 1].length + 1);
      expect(place.endColumn, text).toBeLessThanOrEqual(lines[place.endLine - 1].length + 1);
    }
    const { query, axiom, diagnostics: remarks } = parseQuestion(random.pick(lines), kb);
    expect(remarks.some(({ severity }) => severity === 'error') && Boolean(query ?? axiom), text).toBe(false);
  }
}, 600_000);
