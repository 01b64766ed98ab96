import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../logic/limits.ts';
import { builtCommand } from '../testing/command.ts';

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const ontology = (iri, body) => `Prefix(:=<http://example.org/zoo#>)\nOntology(<${iri}>\n${body}\n)`;
const benchmark = (k) =>
  `${upTo(k)
    .map((i) => `a${i} : D\n`)
    .join('')}A(?z) ∧ P(?z, ?w) ∧ B(?w) ∧ P1(?z, ?w) → C(?w)`;

/** n + 1 pigeons in n holes, which no resolution-like proof settles quickly. */
const pigeons = (n) =>
  [
    ...upTo(n + 1).map((p) =>
      upTo(n)
        .map((h) => `p${p}_${h}`)
        .join(' ∨ '),
    ),
    ...upTo(n).flatMap((h) => upTo(n + 1).flatMap((p) => upTo(p).map((q) => `¬p${p}_${h} ∨ ¬p${q}_${h}`))),
  ].join('\n');

const { write, start, ended, run, json } = builtCommand({
  'family.kb':
    "Parent ≡ ∃hasChild.⊤\nMother ⊑ Parent\nNobody ⊑ Mother ⊓ ¬Parent\nhasChild(ann, 'bob jr')\nage(ann, 40)",
  'clash.kb': 'a : A\nb : B\nA ⊑ ⊥',
  'broken.kb': 'a : A\nb : B ⊓ ⊓ C',
  'italy.kb': '⟨Italy, Rome⟩ ∉ locatedIn\n∀z (⟨z, z⟩ ∈ isPartOf)\n∀z ∀w (⟨z, w⟩ ∉ locatedIn ∨ ⟨z, w⟩ ∈ isPartOf)',
  'zoo.ofn': ontology('http://example.org/zoo', 'Import(<http://example.org/base>)\nSubClassOf(:Bat :Mammal)'),
  'base.ofn': ontology('http://example.org/base', 'SubClassOf(:Mammal :Animal)'),
  'goal.ofn': ontology('http://example.org/goal', 'SubClassOf(:Bat :Animal)'),
  'three.kb': benchmark(3),
  'seven.kb': benchmark(7),
  'hard.kb': `A ⊑ B\n${pigeons(16)}`,
  // One huge blank node, which each of very many axioms looks through again.
  'slow-to-read.ttl': `@prefix : <http://www.w3.org/2002/07/owl#> .
    _:x :complementOf <a:B> ; :versionInfo ${upTo(60_000)} ; :disjointWith ${upTo(60_000).map((i) => `<a:${i}>`)} .`,
  'large.kb': upTo(90_000)
    .map((i) => `r(a${i}, a${i + 1})`)
    .join('\n'),
});

describe('verdicts', () => {
  it('come with their exit status', async () => {
    expect(await json('check', 'family.kb')).toMatchObject({
      verdict: 'consistent',
      checked: true,
      skipped: [],
      status: 0,
    });
    expect(await json('check', 'clash.kb')).toMatchObject({ verdict: 'inconsistent', status: 1 });
    expect(await json('entails', 'family.kb', '--axiom', 'ann : Parent')).toMatchObject({
      verdict: 'entailed',
      status: 0,
    });
    expect(await run('entails', 'family.kb', '--axiom', 'ann : Mother')).toMatchObject({
      stdout: expect.stringMatching(/^Not entailed/),
      status: 1,
    });
  });

  it('are qualified by a missing import until it is supplied', async () => {
    const without = await json('entails', 'zoo.ofn', 'goal.ofn');
    expect(without).toMatchObject({
      verdict: 'unknown',
      status: 3,
      skipped: [{ text: expect.stringContaining('/base') }],
    });
    expect(await json('entails', 'zoo.ofn', 'goal.ofn', '--import', 'base.ofn')).toMatchObject({ verdict: 'entailed' });
    expect(await json('entails', 'goal.ofn', write('part.kb', 'skipped "x" because "y"'))).toMatchObject({
      verdict: 'unknown',
    });
  });

  it('are the same from standard input, and from a file large enough for a thread', async () => {
    const child = start(['check', '-']);
    child.stdin.end('p ∧ ¬p');
    expect(await ended(child)).toMatchObject({ stdout: expect.stringMatching(/^Inconsistent/), status: 1 });
    expect(await json('check', 'large.kb')).toMatchObject({ verdict: 'consistent', status: 0 });
  });
});

describe('listings', () => {
  it('name things as a .kb file does, and by their IRIs for OWL', async () => {
    const { answers } = await json('query', 'family.kb', 'hasChild(?x, ?y), age(?x, ?n)');
    expect(answers).toEqual([{ x: 'ann', y: "'bob jr'", n: '40' }]);
    expect((await json('classify', 'base.ofn')).subsumptions).toEqual([
      ['http://example.org/zoo#Mammal', 'http://example.org/zoo#Animal'],
    ]);
  });

  it('read well on a terminal', async () => {
    expect((await run('classify', 'family.kb')).stdout).toBe(
      'Empty classes:\n  Nobody\n\nHierarchy:\n  Parent\n    Mother\n',
    );
    expect((await run('realise', 'family.kb')).stdout).toBe("ann : Parent\n'bob jr' : ⊤\n");
    expect((await run('query', 'family.kb', 'age(?x, ?n)', '--csv')).stdout).toBe('"?x","?n"\r\n"ann",40\r\n');
  });

  it('keep the three kinds of answer apart', async () => {
    const roles = async (mode) =>
      (await json('query', 'italy.kb', '?r(Rome, Italy)', '--answers', mode)).answers.map(({ r }) => r).sort();
    expect(await Promise.all(['certain', 'possible', 'branch'].map(roles))).toEqual([
      [],
      ['isPartOf', 'locatedIn'],
      ['isPartOf', 'locatedIn'],
    ]);
  });

  it('say that an inconsistent knowledge base has none', async () => {
    expect(await run('query', 'clash.kb', 'B(?x)')).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('inconsistent'),
    });
  });
});

it.each([
  [['query', 'family.kb', 'Parnet(?x)'], /^query:1:1: warning: .*Parnet/],
  [['entails', 'family.kb', '--axiom', 'ann : Parnet'], /^axiom:1:7: warning: .*Parnet/],
  [['explain', 'family.kb', '--axiom', 'anne : Parent'], /^axiom:1:1: warning: .*anne/],
  [['query', 'family.kb', 'Parent(?x)'], /^$/],
])('warns if a name in %j is not in the file', async (args, warning) => {
  expect((await run(...args)).stderr).toMatch(warning);
});

it('explains with line numbers, and spares the lines to keep', async () => {
  const { justifications, repairs } = await json('explain', 'clash.kb', '--all', '--keep', '3');
  const lines = (sets) => sets.map((set) => set.map(({ line }) => line));
  expect([lines(justifications), lines(repairs)]).toEqual([[[1, 3]], [[1]]]);
});

describe('tableau', () => {
  it.each([[], ['--visit'], ['--visit', '--calculus', 'fo-ke'], ['--workers', '2']].map((args) => [args]))(
    'counts branches with %j',
    async (args) => {
      expect(await json('tableau', 'three.kb', '--count', ...args)).toMatchObject({
        open: '8063',
        closed: '0',
        status: 0,
      });
    },
  );

  it.each([
    ['text', '⟨Rome, Italy⟩ ∈ isPartOf'],
    ['svg', '<svg'],
    ['latex', '\\begin{forest}'],
  ])('draws %s', async (format, expected) => {
    expect(await run('tableau', 'italy.kb', '--format', format)).toMatchObject({
      stdout: expect.stringContaining(expected),
      status: 0,
    });
  });

  it('draws witnesses for a blackboard where the paper strategy does not apply', async () => {
    expect(await json('tableau', 'family.kb')).toMatchObject({ strategy: 'plain', ends: 'open', status: 0 });
    expect(await json('tableau', 'family.kb', '--strategy', 'fast')).toMatchObject({ strategy: 'fast', ends: 'open' });
    expect(await json('tableau', 'family.kb', '--count')).toMatchObject({ complete: false, status: 3 });
  });
});

it('converts to a text that says the same, and names what OWL cannot express', async () => {
  const converted = write(
    'converted.ofn',
    (await run('convert', write('base.kb', (await run('convert', 'base.ofn')).stdout), '--to', 'ofn')).stdout,
  );
  expect(await json('entails', converted, 'base.ofn')).toMatchObject({ verdict: 'entailed' });
  expect(await json('convert', write('p.kb', 'a : A\np ∨ q'), '--to', 'ofn')).toMatchObject({
    omitted: [{ line: 2 }],
    status: 3,
  });
  expect((await run('convert', 'clash.kb', '--to', 'clauses')).stdout).toMatch(/^a ∈ A +# line 1\n/);
});

it.each([
  [['check', 'broken.kb'], /^broken\.kb:2:\d+: /],
  [['check', write('coloured.omn', 'Class: A \x1b[32m\x07B')], /^[^\p{Cc}]+32m[^\p{Cc}]+\n$/u],
  [['check', 'absent.kb'], /^absent\.kb:1:1: there is no such file/],
  [['check', 'node'], /folder/],
  [['query', 'family.kb', 'Parent(?x'], /^query:1:\d+: /],
  [['entails', 'family.kb'], /either a conclusion file or --axiom/],
  [['entails', '-', '-'], /only one file/],
  [['check', 'family.kb', '--timeout', 'soon'], /number of seconds/],
  [['chekc', 'family.kb'], /not a command/],
])('refuses %j', async (args, message) => {
  expect(await run(...args)).toEqual({ stdout: '', stderr: expect.stringMatching(message), status: 2 });
});

it('refuses a file past the size limit without reading it', async () => {
  truncateSync(write('huge.kb', ''), LIMITS.fileBytes + 1);
  const result = await ended(start(['check', 'huge.kb'], { NODE_OPTIONS: '--max-old-space-size=64' }));
  expect(result).toMatchObject({ stderr: expect.stringContaining('larger than the limit'), status: 2 });
});

describe('--timeout', () => {
  it.each([
    [['check', 'hard.kb'], { verdict: 'unknown' }],
    [['classify', 'hard.kb'], { complete: false }],
    [['tableau', 'seven.kb', '--visit'], { complete: false }],
    [['check', '-'], { verdict: 'unknown' }],
    [['convert', 'slow-to-read.ttl'], { complete: false }],
  ])('ends %j with JSON', async (args, expected) => {
    expect(await json(...args, '--timeout', '0.5')).toMatchObject({ ...expected, status: 3 });
  });
});

it.each([
  [['check', 'large.kb'], 24],
  [
    [
      'query',
      write(
        'many.kb',
        upTo(400)
          .map((i) => `a${i} : A\n`)
          .join(''),
      ),
      'A(?x), A(?y), A(?z)',
    ],
    128,
  ],
])('says "unknown" when the heap is exhausted (%#)', async (args, megabytes) => {
  const { stdout, status } = await ended(
    start([...args, '--json'], { NODE_OPTIONS: `--max-old-space-size=${megabytes}` }),
  );
  expect([JSON.parse(stdout).reason, status]).toEqual(['the memory ran out', 3]);
});

it('says "unknown" when the heap fills while a solver is set up', async () => {
  const endless = ['zero : ¬Pos ⊓ ∃succ.Pos ⊓ ∀r10.B', 'Pos ⊑ ∃succ.Pos', 'Fun(succ⁻)', 'succ ⊑ r0'];
  const chains = upTo(10).map((i) => `r${i} ∘ r${i} ∘ r${i} ⊑ r${i + 1}`);
  const args = ['check', write('automata.kb', [...endless, ...chains].join('\n')), '--json'];
  const { stdout, status } = await ended(start(args, { NODE_OPTIONS: '--max-old-space-size=250' }));
  expect([JSON.parse(stdout).reason, status]).toEqual(['the memory ran out', 3]);
});

it('counts typed arrays against the memory limit', async () => {
  const cube = `${upTo(400)
    .map((i) => `a${i} : A`)
    .join('\n')}\n${upTo(60)
    .map((i) => `A(?x) ∧ A(?y) → r${i}(?x, ?y)`)
    .join('\n')}`;
  const args = ['check', write('cube.kb', cube), '--json'];
  const { stdout, status } = await ended(start(args, { NODE_OPTIONS: '--max-old-space-size=100' }));
  expect([JSON.parse(stdout).reason, status]).toEqual(['the memory ran out', 3]);
});

it('ends quietly when its reader goes away, and on Ctrl-C', async () => {
  const piped = start(['convert', 'large.kb']);
  piped.stdout.once('data', () => piped.stdout.destroy());
  expect(await Promise.all([text(piped.stderr), once(piped, 'exit')])).toEqual(['', [0, null]]);

  const help = start(['--help']);
  help.stdout.destroy();
  expect(await Promise.all([text(help.stderr), once(help, 'exit')])).toEqual(['', [0, null]]);

  const busy = start(['check', 'hard.kb']);
  setTimeout(() => busy.kill('SIGINT'), 1000);
  expect(await Promise.all([text(busy.stderr), once(busy, 'exit')])).toEqual(['', [null, 'SIGINT']]);
});
