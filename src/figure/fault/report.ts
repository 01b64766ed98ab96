/** A diagnosis for people: the same report in the terminal, in Markdown and in HTML, or just its first picture. */
import { type Diagnosis, type Finding, leadingFinding } from '../../explain/diagnosis.ts';
import type { English } from '../../explain/english.ts';
import { keyOfEmpty } from '../../explain/faults.ts';
import type { Fix, Fixes } from '../../explain/fixes/fixes.ts';
import type { Root } from '../../explain/groups.ts';
import { countOf, headline, lead } from '../../explain/headline.ts';
import type { Proof } from '../../explain/proof.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { counted } from '../../logic/counting.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { listed } from '../../logic/listing.ts';
import { plain, type Token } from '../../logic/manchester.ts';
import type { Subset } from '../../reasoner/modules.ts';
import { type Block, type Row, toHtml, toMarkdown, toText } from './blocks.ts';
import { rangesOf } from './fold.ts';
import { diagramToSvg } from './svg.ts';

export type ReportFormat = 'text' | 'markdown' | 'html' | 'svg';

export interface ReportOptions {
  readonly format: ReportFormat;
  /** The name of the main file. */
  readonly name?: string;
  /** Every justification and repair was looked for, and is listed. */
  readonly all?: boolean;
  /** The unified diff of a fix, where one can be made. */
  readonly patchOf?: (fix: Fix) => string | undefined;
}

const MOST = { groups: 20, roots: 8, dependents: 4, fixes: 5, patches: 2, sentences: 60 };

/** Undefined if a picture is asked for and there is none. */
export function reportOn(
  kb: KnowledgeBase,
  diagnosis: Diagnosis,
  english: English,
  options: ReportOptions,
): string | undefined {
  const { format, name = 'the knowledge base' } = options;
  if (format === 'svg') {
    const { question, verdict, proof, opposite, whyNot } = leadingFinding(diagnosis);
    const argument = (proof ?? opposite)?.argument;
    const diagram = argument ?? whyNot?.diagram;
    const title = opposite ? headline(whyNot?.opposite, 'entailed', english) : headline(question, verdict, english);
    return diagram && diagramToSvg(diagram, { title, description: argument?.steps.map(({ text }) => text).join(' ') });
  }
  const blocks = new Reporter(kb, english, options).blocks(diagnosis);
  if (format === 'text') return toText(blocks);
  const title = `Report on ${name}`;
  const whole = [heading(1, title), ...blocks];
  return format === 'html' ? toHtml(whole, title) : toMarkdown(whole);
}

const heading = (level: 1 | 2 | 3, text: string): Block => ({ kind: 'heading', level, text });
const paragraphs = (...texts: readonly (string | false | undefined)[]): Block[] =>
  texts.flatMap((text) => (text ? [{ kind: 'paragraph', text }] : []));
const section = (title: string, rows: readonly Row[]): Block[] =>
  rows.length > 0 ? [heading(3, title), { kind: 'rows', rows }] : [];

class Reporter {
  /** Lines are cited with their file, but in a lone `.kb` text. */
  private readonly citesFiles: boolean;

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly english: English,
    private readonly options: ReportOptions,
  ) {
    this.citesFiles =
      english.manchester || kb.statements.some(({ place }) => place.file !== kb.statements[0].place.file);
  }

  blocks({ main, empties, tests }: Diagnosis): Block[] {
    const results = tests.map(
      ({ axiom, must, passes }): Row => ({
        tokens: [plain(must ? 'Must follow: ' : 'Must not follow: '), ...this.tokens(axiom)],
        aside: passes === undefined ? 'not known' : passes ? 'passes' : 'fails',
      }),
    );
    const verdict = main.verdict === 'unknown' ? `Unknown, because ${main.reason}.` : this.verdict(main);
    const causes = new Map(empties?.faults.map((fault) => [keyOfEmpty(fault), fault.cause]));
    const findings = [...(empties?.findings ?? [])].filter(
      ([key]) => this.options.all || causes.get(key) !== 'derived',
    );
    return [
      ...paragraphs(verdict),
      ...this.finding(main),
      ...(empties ? this.summary(empties) : []),
      ...findings.flatMap(([, found]) => [
        heading(2, headline(found.question, 'entailed', this.english)),
        ...this.finding(found),
      ]),
      ...section('Tests', results),
    ];
  }

  private verdict({ question, verdict }: Finding): string {
    if (!question) return verdict === 'entailed' ? 'Inconsistent.' : 'Consistent.';
    return `${this.english.notation(question)} ${verdict === 'entailed' ? 'follows' : 'does not follow'}.`;
  }

  private summary({ faults, groups, doubt }: NonNullable<Diagnosis['empties']>): Block[] {
    const more = doubt && `There may be more, because ${doubt}.`;
    if (faults.length === 0)
      return paragraphs(doubt ? 'No empty class or role was found.' : 'No class or role is empty.', more);
    const most = (count: number): number => (this.options.all ? Infinity : count);
    const names = (some: readonly { readonly name: string }[], count: number): string =>
      listed(
        some.map(({ name }) => this.english.name(name)),
        most(count),
      );
    const root = ({ name, dependents }: Root, depth: number): Row => ({
      depth,
      tokens: [plain(`${this.english.name(name)}: a root cause`)],
      note:
        dependents.length > 0
          ? `${names(dependents, MOST.dependents)} ${dependents.length > 1 ? 'inherit' : 'inherits'} its fault`
          : undefined,
    });
    const rows = groups.slice(0, most(MOST.groups)).flatMap(({ shared, roots, size }, i): Row[] => {
      const label = `${i + 1}.`;
      if (roots.length === 1) return [{ ...root(roots[0], 0), label }];
      const rest = roots.slice(most(MOST.roots));
      return [
        { ...this.cite(shared[0]), label, note: `Shared by ${roots.length} root causes, which account for ${size}` },
        ...roots.slice(0, most(MOST.roots)).map((each) => root(each, 1)),
        ...(rest.length > 0 ? [{ depth: 1, tokens: [plain(`and ${names(rest, MOST.roots)}`)] }] : []),
      ];
    });
    const untraced = faults.filter(({ cause }) => cause === 'unknown');
    return [
      ...section(`${countOf(faults)}, ${counted(groups.length, 'fault')}. ${lead(groups) ?? ''}`.trim(), rows),
      ...paragraphs(
        groups.length > most(MOST.groups) &&
          `${counted(groups.length - MOST.groups, 'smaller fault')} not listed: --all lists them.`,
        untraced.length > 0 && `Empty, but not traced to a cause: ${names(untraced, MOST.roots)}.`,
        more,
      ),
    ];
  }

  private finding(found: Finding): Block[] {
    const { english } = this;
    const {
      question,
      verdict,
      justifications,
      unshrunk,
      proof,
      hints,
      fixes,
      whyNot,
      opposite,
      suggestions = [],
    } = found;
    const title = headline(question, verdict, english);
    const titleOf = (i: number): string =>
      justifications.length > 1 ? `Justification ${i + 1} of ${justifications.length}` : 'Justification';
    const cited = (subset: Subset): Row[] => subset.map((index) => this.cite(index));
    const repairs = found.repairs.flatMap((subset, i) =>
      cited(subset).map((row, j) => ({ ...row, label: j === 0 ? `${i + 1}.` : '' })),
    );
    const frames = whyNot?.diagram && !opposite ? whyNot.diagram.frames : [];
    const elements = frames.map(({ title: name }, frame): Row => {
      const nodes = whyNot?.diagram?.nodes ?? [];
      const chips = nodes.filter((node) => node.frame === frame);
      const links = chips[0].premises.map(
        (link) => `${nodes[link].text} from ${(nodes[nodes[link].premises[0]].frame ?? 0) + 1}`,
      );
      return {
        label: `${frame + 1}.`,
        tokens: [plain([name, chips.map(({ text }) => text).join('; ')].filter(Boolean).join(': '))],
        aside: links.join('; '),
      };
    });
    return [
      ...(proof ? this.proof(proof, title, titleOf(0)) : []),
      ...justifications.flatMap((subset, i) => (proof && i === 0 ? [] : section(titleOf(i), cited(subset)))),
      ...paragraphs(justifications[0]?.length === 0 && 'No axiom is needed: it holds by logic alone.'),
      ...unshrunk.flatMap((subset) => section('It follows from these, but some may not be needed', cited(subset))),
      ...(whyNot?.opposite ? paragraphs(`The opposite follows: ${english.notation(whyNot.opposite)}.`) : []),
      ...(opposite ? this.proof(opposite, 'The opposite follows', 'Justification of the opposite') : []),
      ...section('A countermodel', elements),
      ...(whyNot?.diagram && !opposite ? [{ kind: 'picture', diagram: whyNot.diagram, title } as const] : []),
      ...hints.flatMap((hint) => [heading(3, `Hint: ${hint.title}`), ...paragraphs(hint.text)]),
      ...section(
        'Any one of these would make it follow, and empty no class',
        suggestions.map(({ axiom }) => ({ tokens: this.tokens(axiom) })),
      ),
      ...(fixes ? this.fixes(fixes, justifications[0]?.length !== 0) : []),
      ...(this.options.all ? section('Repairs, smallest first: give up one of these sets', repairs) : []),
      ...(verdict === 'entailed' ? this.caveats(found) : []),
    ];
  }

  private proof({ premises, argument }: Proof, title: string, name: string): Block[] {
    const isMarked = this.options.format !== 'text';
    const axioms = premises.map(
      ({ statement, tokens, depth }, i): Row => ({
        ...this.cite(statement),
        ...(isMarked && { tokens }),
        depth,
        label: `${i + 1}.`,
      }),
    );
    const steps = argument?.steps ?? [];
    const words = steps
      .slice(0, MOST.sentences)
      .map(({ text, depth, axioms: numbers }): Row => ({ tokens: [plain(text)], depth, aside: rangesOf(numbers) }));
    return [
      ...(argument ? [{ kind: 'picture', diagram: argument, title } as const] : []),
      ...section(name, axioms),
      ...section('In words', words),
      ...paragraphs(
        steps.length > words.length && `It goes on for ${counted(steps.length - words.length, 'more step')}.`,
      ),
    ];
  }

  private fixes({ fixes, allRepairs, ruledOut, touchesImports, question }: Fixes, isRepairable: boolean): Block[] {
    if (fixes.length === 0) {
      return paragraphs(
        ruledOut > 0
          ? 'No fix that was found agrees with the tests.'
          : allRepairs && isRepairable && 'No repair spares what is trusted or kept.',
      );
    }
    const rows = fixes.slice(0, this.options.all ? undefined : MOST.fixes).flatMap((fix, i): Row[] => {
      const { statements, add, how, why } = fix;
      const lines = [
        ...statements.map((index, j): Row => {
          const row = this.cite(index);
          return { ...row, tokens: [plain(how ? 'Weaken ' : j === 0 ? 'Remove ' : 'and remove '), ...row.tokens] };
        }),
        ...add.map((axiom, j): Row => ({ tokens: [plain(j === 0 ? 'to ' : 'and '), ...this.tokens(axiom)] })),
      ];
      const isFirstOfRepair = fixes[i - 1]?.statements !== statements;
      const note = [how && `${how}.`, isFirstOfRepair && (how ? why.replace(/Loses/, 'Removing it loses') : why)]
        .filter(Boolean)
        .join(' ');
      const diff = i < MOST.patches ? this.options.patchOf?.(fix) : undefined;
      return lines.map((row, j) => ({
        ...row,
        ...(j === 0 && { label: `${i + 1}.` }),
        ...(j === lines.length - 1 && { note, diff }),
      }));
    });
    const typed = question && this.english.notation(question);
    return [
      ...section('Likeliest fixes', rows),
      ...paragraphs(
        touchesImports && 'No fix spares the imports.',
        question &&
          `To choose among them: ${this.english.question(question)} Answer with --must or --must-not and ${typed}`,
      ),
    ];
  }

  private caveats({ reason, skipped }: Finding): Block[] {
    return paragraphs(
      reason && `There may be more, because ${reason}.`,
      skipped.length > 0 &&
        `With the ${counted(skipped.length, 'item')} set aside there may be more, and a fix may not be enough.`,
    );
  }

  /** Plain text has no colour to tell names from keywords, so there they keep their quotes. */
  private tokens(axiom: Axiom): Token[] {
    return this.options.format === 'text' ? [plain(this.english.notation(axiom))] : this.english.tokens(axiom);
  }

  private cite(statement: number): Row {
    const { axiom, place } = this.kb.statements[statement];
    const { file = this.options.name, line } = place;
    return {
      tokens: this.tokens(axiom),
      aside: line === 0 ? 'not saved yet' : this.citesFiles ? `${file}:${line}` : `line ${line}`,
    };
  }
}
