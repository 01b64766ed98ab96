import type { Name } from '../../logic/terms.ts';
import { type Change, Outline, toBeReplaced } from '../edit/change.ts';
import {
  beginsLine,
  columnAt,
  erase,
  followsBlankLine,
  gapLike,
  indentAt,
  insert,
  insertAfter,
  removeItems,
  replace,
  type Splice,
} from '../edit/splice.ts';
import { abbreviateIri, localName } from '../iri.ts';
import type { SourceText, Span } from '../source.ts';
import { isPlainWord } from './expressions.ts';
import { FRAMES, type Frame, FrameReader, type Item, type Section } from './frames.ts';
import { type Entry, FrameWriter } from './write.ts';

/** A comma after one of these continues the axiom, so that each needs a section of its own. */
const LISTS = new Set(['DisjointUnionOf:', 'HasKey:']);
const COMMENT = /^#/;

export function edit(source: SourceText, change: Change): Splice[] {
  return new FrameEditor(source).edit(change);
}

class FrameEditor {
  private readonly text: string;
  private readonly frames: Frame[] = [];
  private readonly outline: Outline;
  private readonly writer = new FrameWriter((name) => this.spell(name));
  private readonly gone = new Set<Item>();
  private readonly splices: Splice[] = [];

  constructor(source: SourceText) {
    this.text = source.text;
    this.outline = new Outline(source);
    new FrameReader(this.outline, this.frames).readDocument();
  }

  edit({ removed, added }: Change): Splice[] {
    const places = new Map(
      this.frames.flatMap((frame) =>
        frame.sections.flatMap((section) =>
          section.items.map((item) => [item.axiomStart, { frame, section, item }] as const),
        ),
      ),
    );
    const entries = added.map((axiom) => this.writer.entryOf(axiom));
    for (const { starts, by } of removed) {
      const statements = starts.flatMap((start) => places.get(start) ?? []);
      for (const { item } of statements) this.gone.add(item);
      for (const { frame, section, item } of toBeReplaced(statements, ({ item }) => item.annotations !== '')) {
        const gap = item.annotations === '' ? '' : gapLike(this.text, item.axiomStart);
        for (const entry of by.map((axiom) => this.writer.entryOf(axiom))) {
          const text = item.annotations + gap + entry.text;
          const fits =
            this.gone.has(item) && frame.entity && this.isAbout(frame, entry) && section.keyword === entry.keyword;
          if (fits && this.gone.delete(item)) this.splices.push(replace(item, text));
          else entries.push({ ...entry, text });
        }
      }
    }
    this.addAll(entries);
    return [...this.removals(), ...this.splices];
  }

  /** A name as the file's frames have it, or as they have their own names. */
  private spell(name: Name): string {
    const { text, frames, outline } = this;
    const written = (frame: Frame | undefined): string | undefined =>
      frame && text.slice(frame.head.start, frame.head.end);
    const own = written(frames.find(({ subject }) => subject === name));
    if (own) return own;
    const namespace = name.slice(0, name.length - localName(name).length);
    const sibling = written(frames.find(({ subject }) => typeof subject === 'string' && subject.startsWith(namespace)));
    const abbreviated = abbreviateIri(name, outline.prefixes);
    if (sibling?.startsWith('<')) return `<${name}>`;
    if (!abbreviated.startsWith(':') || sibling?.startsWith(':')) return abbreviated;
    return isPlainWord(abbreviated.slice(1)) ? abbreviated.slice(1) : `<${name}>`;
  }

  private isAbout(frame: Frame, { entity, subject }: Entry): boolean {
    return frame.entity === entity && JSON.stringify(frame.subject) === JSON.stringify(subject);
  }

  private kept({ items }: Section): Item[] {
    return items.filter((item) => !this.gone.has(item));
  }

  private removals(): Splice[] {
    const whole: Span[] = [];
    const splices: Splice[] = [];
    for (const frame of this.frames) {
      for (const section of frame.sections) {
        const { items } = section;
        const kept = this.kept(section).length;
        if (kept === items.length) continue;
        if (kept > 0) splices.push(...removeItems(this.text, items, (i) => this.gone.has(items[i])));
        else whole.push(...this.withoutComments(section));
      }
      // A frame about an expression declares nothing.
      const isEmpty = frame.sections.length > 0 && frame.sections.every((section) => this.kept(section).length === 0);
      if (isEmpty && frame.entity && typeof frame.subject !== 'string')
        whole.push({ start: frame.start, end: frame.head.end });
    }
    return [...splices, ...erase(this.text, whole)];
  }

  /** The stretches of a section between the comments that lie around its items. */
  private withoutComments({ start, items }: Section): Span[] {
    const spans: Span[] = [];
    let [from, at] = [start, start];
    for (const item of items) {
      for (const { 0: comment, index } of this.text.slice(at, item.start).matchAll(/\s*#.*\s*/g)) {
        spans.push({ start: from, end: at + index });
        from = at + index + comment.length;
      }
      at = item.end;
    }
    return [...spans, { start: from, end: at }].filter((span) => span.start < span.end);
  }

  private addAll(entries: readonly Entry[]): void {
    const { text } = this;
    const fresh = new Map<string, Entry[]>();
    for (const entry of entries) {
      const frames = this.frames.filter((frame) => typeof frame.subject === 'string' && this.isAbout(frame, entry));
      const section = frames
        .flatMap(({ sections }) => sections)
        .findLast((each) => each.keyword === entry.keyword && !LISTS.has(each.keyword) && this.kept(each).length > 0);
      const frame = frames.findLast(({ sections }) => sections.length > 0) ?? frames.at(0);
      if (section) {
        const last = this.kept(section).at(-1) as Item;
        const isStacked = section.items.some(({ start }) => beginsLine(text, start));
        const gap = isStacked ? `\n${columnAt(text, last.start)}` : ' ';
        this.splices.push(insert(last.end, `,${gap}${entry.text}`));
      } else if (frame && entry.keyword) {
        const end = frame.sections.at(-1)?.end ?? frame.head.end;
        this.splices.push(insertAfter(text, end, this.section(entry, frame), COMMENT));
      } else if (!frame) {
        const key = entry.entity ? JSON.stringify([entry.entity, entry.subject]) : `${fresh.size}`;
        fresh.set(key, [...(fresh.get(key) ?? []), entry]);
      }
    }
    for (const group of fresh.values()) this.addFrame(group);
  }

  /** A new section, laid out as one of its frame is, or as the file's first. */
  private section({ keyword, text: item }: Entry, frame?: Frame): string {
    const { text } = this;
    const model =
      frame?.sections.at(-1) ?? this.frames.find(({ entity, sections }) => entity && sections.length > 0)?.sections[0];
    if (!model) return `\n    ${keyword} ${item}`;
    const isSpaced = followsBlankLine(text, model.start);
    const gap = gapLike(text, model.start);
    return `${isSpaced ? gap : ''}${gap}${keyword}${gapLike(text, model.items[0].start)}${item}`;
  }

  private addFrame(entries: readonly Entry[]): void {
    const { text, frames } = this;
    const [{ entity, subject, keyword, text: item }] = entries;
    const heading = [...FRAMES].find(([, kind]) => kind === entity)?.[0];
    const sections = entries.filter((entry) => entry.keyword).map((entry) => this.section(entry));
    const written =
      subject === undefined ? `${keyword} ${item}` : `${heading} ${this.writer.print(subject)}${sections.join('')}`;
    const last = frames.findLast((frame) => frame.entity === entity) ?? frames.at(-1);
    if (!last) this.splices.push(insert(text.length, `${text.endsWith('\n') ? '' : '\n'}\n${written}\n`));
    else {
      const isSpaced = followsBlankLine(text, last.start);
      const gap = `${isSpaced ? '\n' : ''}\n${indentAt(text, last.start)}`;
      this.splices.push(insertAfter(text, last.sections.at(-1)?.end ?? last.head.end, gap + written, COMMENT));
    }
  }
}
