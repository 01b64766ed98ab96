/** Where the text cannot be read, it is often another notation: Prolog's, Protégé's, a textbook's, or plain English. */
import { Mistake, type Span } from './expression.ts';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]{0,60}`;

interface Misnotation {
  readonly pattern: RegExp;
  readonly advice: string;
  /** What to put in place of the match, as for `String.replace`. */
  readonly rewrite?: string;
}

/** `NAME` stands for a whole word, and a space for any white space. */
const misnotation = (source: string, advice: string, rewrite?: string): Misnotation => ({
  pattern: new RegExp(
    source.replaceAll('NAME', String.raw`(?<![\p{L}\p{N}_?])${NAME}`).replaceAll(' ', String.raw`\s`),
    'gu',
  ),
  advice,
  rewrite,
});

const { raw } = String;

/** The first that fits is taken. Building these takes longer than reading most texts, so it waits for a mistake. */
const misnotations = (): Misnotation[] => [
  misnotation(raw`^ *(?:--(?!>)|/\*)(.*)`, 'A comment begins with #', '#$1'),
  misnotation(
    raw`^ *(?:\.·?:|:\.|\.·\.)|(?<=^| )/(?= )(?!.*\?)`,
    'Give each premise a line of its own, and write ∴ before the conclusion',
  ),
  misnotation(raw`^ *@prefix`, 'A prefix is declared as in prefix ex: <http://example.org/>'),
  misnotation(
    raw`^ *(?:[Cc]lass|Concept|Role|Individual) +NAME`,
    'To declare a name, write concept A, role r or individual a',
  ),
  misnotation(raw`^ *(?:concept|role|datarole|individual) +NAME +NAME`, 'Put commas between the names'),
  misnotation(raw`^ *\?-.*`, 'A query is just its conditions, as in Person(?x), hasChild(?x, ?y)'),
  misnotation(raw`:-|<-(?!>)|[←⟵⇐]`, 'A rule goes from left to right, as in Parent(?x) → Person(?x)'),
  misnotation(
    raw`(?<=^ *NAME *)=(?!=) *(?:[∃∀¬≥≤]|.*[⊓⊔]).*`,
    '= is between individuals. Between concepts, write ≡ or ==',
  ),
  misnotation(
    raw`[⋢⊈≢]|\\not *\\sqsubseteq|^ *¬ *\([^()]*[⊑≡].*`,
    'An axiom cannot be denied. Name a counterexample, as in a : A ⊓ ¬B',
  ),
  misnotation(
    raw`\S*(?:\^\{?(?:\\math\w+\{)?I\}*|[ᴵℐ]) *=.*`,
    'An interpretation cannot be stated. Write its facts as assertions, as in a : A and r(a, b)',
  ),
  misnotation(raw`…|\.\.\.|\\[lc]?dots`, 'Write out what the dots stand for'),
  misnotation(raw`[⊂⊏⊊]`, 'For inclusion, write ⊑ or [=', '⊑'),
  misnotation(raw`[⊨⊢⊭⊬]|\|=|\\(?:models|vdash)`, 'A line can ask one question, as in T ⊨ A ⊑ B'),
  misnotation(raw`[⊕⊻]`, 'For exclusive or, write ¬(p ↔ q)'),
  misnotation(raw`(?<= )[∏Π](?= )`, 'For intersection, write ⊓ or and', '⊓'),
  misnotation(raw`(?<=\S +)[U∐](?= +\S)`, 'For "or", write ∨, ⊔ or the word or', '⊔'),
  misnotation(raw`Ǝ(\S*)`, String.raw`This is the letter Ǝ. For the quantifier, write ∃ or \exists`, '∃$1'),
  misnotation(raw`(?<= )that(?= )`, 'Write and in place of that', 'and'),
  misnotation(raw`\b(?:NOT|Not)( +\S+)`, 'Capitals matter: write not', 'not$1'),
  misnotation(
    raw`\b(?:some|only|all) +NAME\.|(?<= )all(?= )`,
    'A restriction is written ∃r.C or r some C, and ∀r.C or r only C',
  ),
  misnotation(
    raw`\[(?:= *[\d"]|\d+ *(?:\.\.|,))[^\]]*\]`,
    'Write a range as in xsd:integer[>= 18, <= 65], and one value as {18}',
  ),
  misnotation(
    raw`(?<=\[ *[<>≤≥]=? *[-\d.]+ *)(?:and|&|∧|⊓) *[<>≤≥]=?`,
    'Put commas between facets, as in xsd:integer[>= 18, < 65]',
  ),
  misnotation(
    raw`(?:totalDigits|fractionDigits) +\d+`,
    'OWL 2 does not have this facet. Bounds are written as in xsd:integer[< 100]',
  ),
  misnotation(
    raw`\. *\(?[<>≤≥]=? *\d+ *(?:\)|$)|(?<=[⊑≡⊓⊔] *)NAME *[<>≤≥]=? *\d+`,
    'A bound on a value goes on its data type, as in ∃age.xsd:integer[>= 18]',
  ),
  misnotation(raw`(?<=[∃∀] *NAME\.)\d+`, 'A single value goes in braces, as in ∃age.{18}', '{$&}'),
  misnotation(raw`(?<=[⊑≡⊓⊔(.:] *)[<>] *\d+ *NAME`, 'A cardinality is written with ≥, ≤ or =: more than 2 is ≥3 r.C'),
  misnotation(raw`∃!\S* *\S*`, 'For exactly one, write a cardinality, as in =1 r.C'),
  misnotation(raw`[∃∀] *NAME *∈`, 'A quantifier takes no range. Write ∀x (x ∈ A → …) or ∃x (x ∈ A ∧ …)'),
  misnotation(raw`[∃∀] *NAME +NAME\.`, "A name with a space goes in quotes, as in ∃'has child'.C"),
  misnotation(
    raw`(?:[∃∀]|[≥≤] *\d+) *NAME(?: +(?!(?:and|or|Sub\w+|Equi\w+|Disj\w+)\b)|:|\()\p{Lu}[\p{L}\p{N}_]*(?![\p{L}\p{N}_(])`,
    'A dot goes between the role and the concept, as in ∃r.C',
  ),
  misnotation(raw`[∃∀] *\.`, 'A role goes before the dot, as in ∃r.C'),
  misnotation(raw`(?<=[⊑≡.] *)(?:true|false)\b`, 'As a concept, true is ⊤ or Thing, and false is ⊥ or Nothing'),
  misnotation(raw`\binv(?:erseOf)?\(|(?<=NAME)-(?= *(?:[⊑≡.)]|$))`, 'An inverse is written r⁻, r^- or inverse r'),
  misnotation(
    raw`(?<=NAME)[+*⁺] *(?:[⊑≡.]|$)`,
    'There is no transitive closure. To make a role transitive, write Tra(r)',
  ),
  misnotation(raw`(?<=^ *NAME +)\.(?= +NAME *⊑)`, 'A chain of roles is written r ∘ s or r o s', '∘'),
  misnotation(raw`(?<=^ *)(Sym|Asym|Ref|Irref|Tra|Fun) +(NAME)`, 'The role goes in brackets, as in Tra(r)', '$1($2)'),
  misnotation(raw`.*\?[\p{L}\p{N}_]+ *==`, 'Between individuals or values, write a single ='),
  misnotation(raw`=< *[\d?].*`, 'For at most, write <= or ≤'),
  misnotation(raw`[<≤]=? *\?[\p{L}\p{N}_]+ *[<≤]=?`, 'Join two comparisons with ∧, as in 1 < ?n ∧ ?n < 3'),
  misnotation(
    raw`(?<=\?[\p{L}\p{N}_]+ *)(?:[+/]| -(?!>))`,
    'Arithmetic is written with built-ins, as in swrlb:add(?sum, ?n, 1)',
  ),
  misnotation(raw`(?<=[∧&,] *)[a-z] *[<>≤≥]=?(?= *\d)|\$(?=\p{L})`, 'A variable begins with ?, as in ?x'),
  misnotation(raw`<>|=/=|\\=`, 'For not equal, write ≠ or !=', '≠'),
  misnotation(raw`(?<=(?:≠|!=) *NAME *)(?:≠|!=)`, 'For three or more, write Different(a, b, c)'),
  misnotation(raw`(?<=^ *NAME *= *NAME *)=`, 'For three or more, write Same(a, b, c)'),
  misnotation(raw`\bnot +in\b|!:`, 'Write a ∉ C, a notin C or a : not C'),
  misnotation(raw`\b\d{4}-\d\d-\d\d`, 'A date is written as in "2024-02-29"^^xsd:date', '"$&"^^xsd:date'),
  misnotation(raw`(?<=[,(] *)\.\d+`, 'A number needs a digit before its point, as in 0.5', '0$&'),
  misnotation(raw`\(NAME[ ;]+NAME\)`, "Put a comma between two arguments, or a name with a space in 'single quotes'"),
  misnotation(
    raw`(?<=\(NAME, *)NAME +NAME(?=\))`,
    `Words with spaces go in quotes: 'New York' is a name, and "New York" a value`,
  ),
  misnotation(raw`(?<=[\p{L})] +)[-\\∖] +(\S+)`, 'For a difference, write A ⊓ ¬B', '⊓ ¬$1'),
  misnotation(raw`-(?=[\p{L}(])(?<![\p{L}\p{N}]-)`, 'For negation, write ¬, ~ or not', '¬'),
  misnotation(raw`(?<=\p{L} *)\+(?= *\p{L})`, 'For union, write ⊔ or the word or', '⊔'),
  misnotation(raw`^ *\d+\p{L}\S*`, "A name that begins with a digit goes in 'single quotes'"),
  misnotation(
    raw`^ *(?:NAME +){2,}NAME *\.? *$(?<!\b(?:Sub\w+Of|EquivalentTo|DisjointWith|and|or|not|some|only|in)\b.*)`,
    'This reads as a sentence. Statements look like A ⊑ B, a : C or r(a, b)',
    '# $&',
  ),
];

let known: readonly Misnotation[] | undefined;

/** How far to either side of a mistake a misnotation is looked for. */
const REACH = 100;
const QUOTED = /"(?:[^"\\]|\\.)*"|(?<![\p{L}\p{N}])'[^']*'|<[A-Za-z][^<>\s]*>|#.*/gu;

/** The line that a span begins in, without its comment and with what is quoted blotted out. */
function surroundings(text: string, span: Span): { line: string; offset: number } {
  const before = /[^\n\r]*$/.exec(text.slice(Math.max(0, span.start - REACH), span.start))?.[0] ?? '';
  const after = /[^\n\r]*/.exec(text.slice(span.start, span.start + REACH))?.[0] ?? '';
  const line = (before + after).replace(QUOTED, (quoted) => (quoted[0] === '#' ? '' : '"'.repeat(quoted.length)));
  return { line, offset: span.start - before.length };
}

/** What to write instead, if a known misnotation touches the place where reading failed. */
export function adviceOn(text: string, span: Span): Mistake | undefined {
  const { line, offset } = surroundings(text, span);
  known ??= misnotations();
  for (const { pattern, advice, rewrite } of known) {
    for (const match of line.matchAll(pattern)) {
      const whole = { start: offset + match.index, end: offset + match.index + match[0].length };
      if (whole.start >= span.end || span.start >= whole.end) continue;
      if (rewrite === undefined || match[0].includes('"')) return new Mistake(advice, span);
      const meant = rewrite.replace(/\$([&\d])/g, (_, group) => match[Number(group) || 0]);
      return new Mistake(advice, whole, undefined, [meant]);
    }
  }
  return undefined;
}
