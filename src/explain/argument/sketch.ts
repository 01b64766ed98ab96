import { domainOfElement, type Element, type Literal } from '../../clauses/clause.ts';
import { domainOf, type RoleTerm, type SetTerm } from '../../logic/terms.ts';
import type { DiagramNode, Frame } from '../diagram.ts';
import type { English } from '../english.ts';

/** A node while it is being drawn. */
export interface Draft extends Pick<DiagramNode, 'kind'> {
  text: string;
  readonly frame?: number;
  readonly premises: Draft[];
  /** Of the justification. */
  readonly statements: readonly number[];
  /** What it says, for the sentences. */
  readonly literals: Literal[];
  /** In words: the cases that a split leaves, or what a clash adds to its premises. */
  readonly remark?: string;
  /** The numbers of the cases that it lies within. */
  readonly within: readonly number[];
}

/** How a witness came to be. */
export interface Origin {
  readonly link: Draft;
  readonly parent?: number;
  readonly role?: RoleTerm;
  readonly count: number;
  /** The conjuncts of its filler that can stand on a chip. */
  readonly given: readonly SetTerm[];
  /** It is an arbitrary successor, of which there may be none. */
  readonly isAny?: boolean;
}

/** An element as it is drawn. A witness that comes about in two cases has two. */
interface DrawnElement {
  readonly element: number;
  origin?: Origin;
  frame?: number;
  noun?: string;
  /** The chips that say who it is. */
  anchors?: Draft[];
}

/** Of a larger number of like witnesses, the last frame stands for all the rest. */
const MOST_SIDE_BY_SIDE = 4;

/** The frames and nodes of an argument. A frame appears only once something is drawn in it. */
export class Sketch {
  readonly nodes: Draft[] = [];
  readonly frames: Frame[] = [];
  within: readonly number[] = [];
  private readonly drawnElements = new Map<number, DrawnElement>();
  private readonly allDrawn = new Set<DrawnElement>();
  private readonly nouns = new Map<string, number>();
  private readonly alike = new Map<string, Draft>();
  private hasSubject = false;

  constructor(
    private readonly elements: readonly Element[],
    private readonly english: English,
  ) {}

  /** Two arrows that say the same from the same premises are one, and so are two such chips. */
  add(kind: Draft['kind'], text: string, premises: readonly Draft[], more: Partial<Draft> = {}): Draft {
    const { frame, statements = [], literals = [], remark } = more;
    const distinct = [...new Set(premises)];
    const key = JSON.stringify([kind, text, frame, statements, distinct.map((node) => this.nodes.indexOf(node))]);
    const known = kind === 'fact' || (kind === 'inference' && !remark) ? this.alike.get(key) : undefined;
    if (known) return known;
    const node = { kind, text, frame, premises: distinct, statements, literals, remark, within: this.within };
    this.nodes.push(node);
    this.alike.set(key, node);
    return node;
  }

  /** The frame that an element has so far. */
  frameAt(element: number): number | undefined {
    return this.drawnAs(element).frame;
  }

  frameOf(element: number): number {
    const drawn = this.drawnAs(element);
    drawn.frame ??= this.frames.push(this.describe(drawn)) - 1;
    return drawn.frame;
  }

  /** Says how a witness came about. */
  introduce(element: number, origin: Origin): void {
    const drawn = this.drawnAs(element, origin);
    if (drawn.origin?.link === origin.link) return;
    const introduced: DrawnElement = drawn.origin ? { element: drawn.element } : drawn;
    for (const [key, other] of this.drawnElements) if (other === drawn) this.drawnElements.set(key, introduced);
    this.allDrawn.add(introduced);
    introduced.origin = origin;
    // What holds of everything may have been drawn of it already.
    if (introduced.frame !== undefined) this.frames[introduced.frame] = this.describe(introduced);
    if (introduced.anchors) this.lead(origin.link, element);
    else if (origin.given.length > 0) this.anchorsOf(element);
  }

  /** The chip that stands for the element itself. */
  anchorOf(element: number): Draft {
    return this.anchorsOf(element)[0];
  }

  /** The chip with this text that the element has had from the start. */
  given(element: number, text: string): Draft | undefined {
    return this.drawnAs(element).anchors?.find((anchor) => anchor.text === text);
  }

  /** A class that the question supposes of a new element. */
  suppose(literal: Literal, text: string): Draft {
    const [element] = literal.args;
    const drawn = this.drawnAs(element);
    const chip = this.add('subject', text, [], { frame: this.frameOf(element), literals: [literal] });
    drawn.anchors = [...(drawn.anchors ?? []), chip];
    return chip;
  }

  /** Draws an arrow from a link to the element that it leads to, unless that would close a cycle. */
  lead(link: Draft, element: number): boolean {
    const anchor = this.anchorOf(element);
    const above = new Set([link]);
    for (const node of above) for (const premise of node.premises) above.add(premise);
    const frames = new Set([...above].map(({ frame }) => frame));
    if (frames.has(anchor.frame)) return false;
    if (!anchor.premises.includes(link)) anchor.premises.push(link);
    return true;
  }

  /** Sees to it that no arrow ends in nothing, and that no frame holds just a name that nothing uses. */
  tieLooseEnds(): void {
    const { nodes } = this;
    const isUsed = (node: Draft): boolean => nodes.some(({ premises }) => premises.includes(node));
    for (const { origin, frame } of this.allDrawn) {
      if (!origin || isUsed(origin.link) || !nodes.includes(origin.link)) continue;
      if (origin.isAny) nodes.splice(nodes.indexOf(origin.link), 1);
      else nodes.find((node) => frame !== undefined && node.frame === frame)?.premises.push(origin.link);
    }
    for (const end of nodes.filter(({ kind, premises }) => kind === 'subject' && premises.length === 1)) {
      if (isUsed(end) || end.literals.length > 0 || nodes.some((node) => node !== end && node.frame === end.frame))
        continue;
      end.premises[0].text += ` ${end.text}`;
      nodes.splice(nodes.indexOf(end), 1);
    }
  }

  isNamed(element: number): boolean {
    return this.elements[element].kind === 'individual' || 'literal' in this.elements[element];
  }

  /** What the sentences call it. */
  readonly nameOf = (element: number): string => {
    const drawn = this.drawnAs(element);
    drawn.noun ??= this.nounFor(drawn);
    return drawn.noun;
  };

  private anchorsOf(element: number): Draft[] {
    const drawn = this.drawnAs(element);
    if (drawn.anchors) return drawn.anchors;
    const { origin } = drawn;
    const frame = this.frameOf(element);
    const isNamed = this.isNamed(element);
    const blank = isNamed ? this.nameOf(element) : this.isValue(element) ? 'some value' : 'something';
    const texts = origin?.given.length ? origin.given.map((set) => this.english.label(set)) : [blank];
    drawn.anchors = texts.map((text) =>
      this.add(origin ? 'fact' : 'subject', text, origin ? [origin.link] : [], { frame }),
    );
    return drawn.anchors;
  }

  private isValue(element: number): boolean {
    return domainOfElement(this.elements[element]) === 'value';
  }

  private drawnAs(element: number, origin?: Origin): DrawnElement {
    const found = this.elements[element];
    const isRest = origin && origin.count > MOST_SIDE_BY_SIDE && found.kind === 'witness' && found.index >= 2;
    const isLast = ({ element: other, origin: its }: DrawnElement): boolean => {
      const sibling = this.elements[other];
      return its?.link === origin?.link && sibling.kind === 'witness' && sibling.index >= 2;
    };
    const drawn = this.drawnElements.get(element) ??
      (isRest ? [...this.drawnElements.values()].find(isLast) : undefined) ?? { element };
    this.drawnElements.set(element, drawn);
    this.allDrawn.add(drawn);
    return drawn;
  }

  private nounFor({ element, origin }: DrawnElement): string {
    const found = this.elements[element];
    if (found.kind === 'individual') return this.english.name(found.name);
    if ('literal' in found) return this.english.constant(found.literal);
    if (found.kind === 'fresh' && !this.nouns.has('it') && !this.isValue(element)) {
      this.nouns.set('it', 1);
      return 'it';
    }
    const set = origin?.given.find((each) => each.kind === 'name' && domainOf(each) === 'individual');
    const noun = set ? this.english.label(set) : this.isValue(element) ? 'value' : 'thing';
    const count = (this.nouns.get(noun) ?? 0) + 1;
    this.nouns.set(noun, count);
    return count === 1 && (origin?.count ?? 1) === 1 ? `the ${noun}` : `${noun} no. ${count}`;
  }

  private describe({ element, origin }: DrawnElement): Frame {
    const found = this.elements[element];
    if (this.isNamed(element)) return { title: '', unnamed: false };
    if (found.kind === 'fresh') {
      const isFirst = !this.hasSubject;
      this.hasSubject = true;
      this.nameOf(element);
      return { title: isFirst ? 'Suppose there is one' : `And ${this.nameOf(element)}`, unnamed: !isFirst };
    }
    if (!origin?.role || origin.parent === undefined) return { title: 'Something else', unnamed: true };
    const index = found.kind === 'witness' ? found.index : 0;
    const isRest = origin.count > MOST_SIDE_BY_SIDE && index >= 2;
    const which =
      origin.count === 1 ? '' : isRest ? ` (${origin.count - 2} more)` : ` (${index + 1} of ${origin.count})`;
    return {
      title: this.english.successor(this.nameOf(origin.parent), origin.role, origin.isAny) + which,
      unnamed: true,
    };
  }
}
