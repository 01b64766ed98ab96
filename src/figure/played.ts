import { BLOCK, type Branch, CLOSE, COMPLETE, type Given, type Line } from '../calculi/calculus.ts';
import { rowsOf, word } from '../calculi/play/numbering.ts';
import { type Leaf, type Step, stepsOf, type Tableau } from '../calculi/play/tableau.ts';
import { QUESTION } from '../clauses/clause.ts';
import type { NotationOptions } from '../clauses/notation.ts';
import { counted } from '../logic/counting.ts';
import { shortened } from '../logic/listing.ts';
import { printAxiom } from '../logic/print.ts';
import { type Segment, Segments } from '../tableau/outline.ts';
import { cited, sourceNote, stepOfSegment, summaryOf } from './boxes.ts';
import type { Caption } from './caption.ts';
import { type BranchModel, type Commentary, type Described, madeAt } from './commentary.ts';
import { type GraphView, type Room, roomsFor } from './graph-layout.ts';
import { type Box, CONNECTIVES, type Footer, type RowKind, wrap } from './picture.ts';
import { Walkthrough } from './walkthrough.ts';

/** A step, with the leftmost leaf below it. Without a step, it says that the leaf is unfinished. */
interface Played {
  readonly step?: Step;
  readonly leaf: Leaf;
}

const ruleOf = ({ step }: Played): string => step?.inference.rule ?? 'unexplored';
const NAMES: Readonly<Record<string, string>> = { [CLOSE]: 'Closed', [COMPLETE]: 'Open', [BLOCK]: 'Blocking' };
const TITLES: Readonly<Record<string, string>> = { [COMPLETE]: 'and complete', [BLOCK]: '' };
const MOST_PREMISES = 24;
const LONGEST_SOURCE = 160;

/** Speaks for a tableau of any plain calculus, be it the default order's or a student's. */
export class PlayedCommentary implements Commentary<Played> {
  readonly root: Segment<Played>;
  /** The step that ends each leaf. */
  readonly ends = new Map<Leaf, bigint>();
  private rooms?: readonly Room[];

  constructor(
    private readonly tableau: Tableau,
    private readonly options: NotationOptions = {},
  ) {
    const segments = new Segments<Played>();
    const forks = new Map<Step['inference'], Segment<Played>>();
    let [line, count] = [tableau.calculus.trunk.length + 1, 0n];
    let current = segments.begin(line);
    this.root = current;
    const add = (played: Played): void => {
      segments.add(played);
      this.ends.set(played.leaf, ++count);
    };
    for (const { step, leaf } of stepsOf(tableau)) {
      if (step.inference.cases.length > 1) {
        if (step.side === 0) forks.set(step.inference, current);
        current = segments.begin(line, forks.get(step.inference));
      }
      add({ step, leaf });
      line += step.lines.length;
      if (!leaf.end && step === leaf.steps.at(-1)) add({ leaf });
    }
    if (count === 0n) add({ leaf: tableau.leaves[0] });
    segments.finish(ruleOf);
  }

  box(segment: Segment<Played>): Box {
    const { parent, steps, totals } = segment;
    const { trunk } = this.tableau.calculus;
    const branch = this.branchAt(steps.at(-1));
    const given = (parent ? [] : trunk).map((line) => ({
      line,
      text: (this.options.trunk === 'axioms' && line.translated && this.sourceOf(line).source) || undefined,
      note: this.noteOfGiven(line),
      kind: line.kind as RowKind,
      delay: 0,
    }));
    const derived = steps.flatMap(({ step }, i) =>
      (step?.lines ?? []).map((line) => {
        const isRemark = line.by?.rule === BLOCK;
        const kind: RowKind = isRemark ? 'remark' : 'derived';
        return { line, text: undefined, note: isRemark ? '' : this.note(step), kind, delay: parent ? i : i + 1 };
      }),
    );
    const rows = [...given, ...derived];
    const [child] = segment.children();
    const step = stepOfSegment(segment);
    return {
      id: String(step),
      firstLine: parent ? segment.firstLine : 1n,
      numbers: rows.map(({ line }) => this.number(line)),
      kinds: rows.map(({ kind }) => kind),
      texts: rows.map(({ line, text }) => wrap(text ?? branch.show(line.formula), undefined, CONNECTIVES)),
      notes: rows.map(({ note }) => note),
      step,
      together: rows.filter(({ delay }) => delay === 0).length,
      delays: rows.map(({ delay }) => delay),
      footer: child ? undefined : this.footer(steps[steps.length - 1]),
      fork: child && this.note(child.steps[0].step, 1),
      summary: child && summaryOf(totals),
    };
  }

  describe(segment: Segment<Played>, at: bigint, line?: bigint): Described {
    const { tableau } = this;
    const made = madeAt(segment, at);
    if (!made) return { caption: this.trunk(line), lit: [] };
    const { step, leaf } = made;
    if (!step) {
      const why = 'This branch has not been followed to its end. It may be open or closed.';
      return { caption: { rule: 'Not explored', title: '', premises: [], conclusions: [], why }, lit: [] };
    }
    const { inference, side, above } = step;
    const { rule, cases } = inference;
    const premises = rule === CLOSE ? this.inOrder(inference.premises) : inference.premises;
    const branch = tableau.calculus.branch(leaf.lines.slice(0, above));
    const { why, display, about = [] } = branch.explain({ ...inference, premises });
    const where = premises.length > 0 ? word(tableau, [rule === CLOSE ? 'by ' : 'on ', premises]) : '';
    const which = cases.length > 1 ? `${where && ', '}case ${side + 1} of ${cases.length}` : '';
    const caption: Caption = {
      rule: NAMES[rule] ?? rule,
      title: TITLES[rule] ?? where + which,
      premises: premises
        .slice(0, MOST_PREMISES)
        .map((each) => ({ line: this.id(each), number: this.number(each), text: branch.show(each.formula) })),
      conclusions: rule === CLOSE ? ['⊥'] : cases.map((each) => each.map((formula) => branch.show(formula)).join(', ')),
      taken: side,
      display,
      why: word(tableau, why),
      ...this.sourceOf(tableau.calculus.trunk.find((given) => given === premises[0] && rule !== CLOSE)),
    };
    return { caption, lit: [...premises, ...about].map((each) => this.id(each)) };
  }

  is(kind: 'PB' | 'clash' | 'open', played: Played): boolean {
    const { step } = played;
    if (kind === 'PB') return step?.side === 0 && step.inference.cases.length > 1;
    return ruleOf(played) === (kind === 'open' ? COMPLETE : CLOSE);
  }

  uses(statement: number, { step }: Played): boolean {
    return step?.inference.premises.some((line) => (line as Given).statement === statement) ?? false;
  }

  model(segment: Segment<Played>, step: bigint): BranchModel | undefined {
    const made = madeAt(segment, step);
    const rule = made && ruleOf(made);
    if (rule === CLOSE) return undefined;
    const { prefixes, labels } = this.tableau.calculus.kb;
    const complete = rule === COMPLETE;
    const interpretation = this.branchAt(made).interpretation(complete);
    return { ...interpretation, naming: { prefixes, labels }, focus: [], complete };
  }

  graph(segment: Segment<Played>, step: bigint): GraphView | undefined {
    const { calculus, leaves } = this.tableau;
    const made = madeAt(segment, step);
    const rule = made && ruleOf(made);
    const branch = this.branchAt(made);
    const graph = branch.graph?.();
    if (!graph) return undefined;
    this.rooms ??= roomsFor(leaves.flatMap(({ lines }) => calculus.branch(lines).graph?.() ?? []));
    const keys = (lines: readonly Line[] = []): string[] => lines.map(({ key }) => key);
    const inference = made?.step?.inference;
    const premises = keys(inference?.premises);
    const lit = inference && rule === BLOCK ? keys(branch.explain(inference).about) : premises;
    const [fresh, clashes] = [keys(made?.step?.lines), rule === CLOSE];
    return { graph, rooms: this.rooms, fresh, lit: clashes ? [] : lit, clash: clashes ? premises : [] };
  }

  /** The branch once this step is made; without one, the trunk. */
  private branchAt(played?: Played): Branch {
    const { calculus } = this.tableau;
    if (!played) return calculus.branch(calculus.trunk);
    const { step, leaf } = played;
    return calculus.branch(leaf.lines.slice(0, step && step.above + step.lines.length));
  }

  private trunk(id?: bigint): Caption {
    const { calculus } = this.tableau;
    const { trunk, question } = calculus;
    const line = id === undefined ? undefined : trunk[Number(id) - 1];
    if (!line) {
      const asked = this.asksEmptiness
        ? ' It ends by supposing an instance of the concept, which is unsatisfiable if every branch closes.'
        : question
          ? ' It ends with the negation of the question, which follows if every branch closes.'
          : '';
      const why = calculus.opening + asked;
      return { rule: 'Trunk', title: `of ${counted(trunk.length, 'line')}`, premises: [], conclusions: [], why };
    }
    const why = {
      axiom: 'An axiom holds of every element, on every branch.',
      given: 'It is on the trunk, and so on every branch.',
      question: `It supposes that ${this.asksEmptiness ? 'the concept has an instance' : 'the answer to the question is no'}. If every branch closes, that cannot be.`,
    }[line.kind];
    const premise = { line: id, number: this.number(line), text: calculus.branch(trunk).show(line.formula) };
    const title = word(this.tableau, [line.kind === 'axiom' ? 'as ' : 'on ', line]);
    return { rule: 'Given', title, premises: [premise], conclusions: [], why, ...this.sourceOf(line) };
  }

  /** The question is whether a concept is empty, so its negation is just `x : C`. */
  private get asksEmptiness(): boolean {
    const { question } = this.tableau.calculus;
    return question?.kind === 'inclusion' && question.sup.kind === 'bottom';
  }

  private noteOfGiven({ kind, statement, translated }: Given): string {
    if (kind === 'question' && this.asksEmptiness) return 'supposed';
    if (kind === 'question' || translated) return sourceNote(statement ?? QUESTION);
    return kind === 'axiom' ? '' : statement === undefined ? 'something exists' : 'given';
  }

  private sourceOf(line?: Given): Partial<Caption> {
    if (line?.statement === undefined) return {};
    const { kb } = this.tableau.calculus;
    const { axiom, place } = kb.statements[line.statement];
    return { statement: line.statement, place, source: shortened(printAxiom(axiom, kb), LONGEST_SOURCE) };
  }

  private footer(played: Played): Footer {
    const step = this.ends.get(played.leaf) as bigint;
    if (!played.step) return { mark: 'unexplored', text: 'not explored', step };
    if (ruleOf(played) === COMPLETE) return { mark: 'open', text: 'open, complete', step };
    const clash = this.inOrder(played.step.inference.premises);
    const text = `closed: ${cited(clash.map((line) => this.number(line)))}`;
    return { mark: 'closed', text, step, clash: clash.map((line) => this.id(line)) };
  }

  private note(step?: Step, most?: number): string {
    const { rule = '', premises = [] } = step?.inference ?? {};
    return `${rule} ${cited(premises.slice(0, most).map((line) => this.number(line)))}`.trim();
  }

  private inOrder(lines: readonly Line[]): Line[] {
    return lines.toSorted((a, b) => Number(this.id(a) - this.id(b)));
  }

  private id(line: Line): bigint {
    return BigInt(rowsOf(this.tableau).get(line)?.id ?? 0);
  }

  private number(line: Line): string {
    return rowsOf(this.tableau).get(line)?.number ?? '';
  }
}

export const walkthroughOf = (tableau: Tableau, options?: NotationOptions): Walkthrough =>
  new Walkthrough(new PlayedCommentary(tableau, options));
