/**
 * Turns edits of axioms into changes of bytes. The invariant: a patch is given out only after the changed files were
 * read again and found to state exactly the intended axioms.
 */
import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey } from '../../logic/identity.ts';
import type { Statement } from '../../logic/knowledge-base.ts';
import type { Name, Sort } from '../../logic/terms.ts';
import { SORTS, signatureOf, sortsIn } from '../../logic/walk.ts';
import { decode, decodeVerbatim } from '../../owl/decode.ts';
import { SYNTAX_NAMES, type Syntax } from '../../owl/detect.ts';
import { ordered, type Splice } from '../../owl/edit/splice.ts';
import { EncodingError, encodeAs, spliceVerbatim } from '../../owl/encode.ts';
import { SourceText } from '../../owl/source.ts';
import type { Ontology } from '../../owl/translate/entities.ts';
import { type Loaded, prepareLoad, type Source } from '../load.ts';
import { type ChangedFile, type Edit, type Patch, PatchError } from './edit.ts';
import type { FileEditor, FileEdits } from './file.ts';
import { type Addition, type NetEdits, netEdits } from './net.ts';
import { type OwlEditor, owlFileEditor } from './owl.ts';
import { subjectOf } from './subject.ts';
import { unifiedDiff } from './unified.ts';
import { discrepancy } from './verify.ts';

const OWL_EDITORS: Readonly<Partial<Record<Syntax, () => Promise<OwlEditor>>>> = {
  functional: () => import('../../owl/functional-edit.ts'),
  owlxml: () => import('../../owl/owl-xml-edit.ts'),
  rdfxml: () => import('../../owl/rdf/rdf-xml-edit.ts'),
  turtle: () => import('../../owl/rdf/turtle-edit.ts'),
  manchester: () => import('../../owl/manchester/edit.ts'),
  obo: () => import('../../owl/obo/edit.ts'),
};

export interface PatchOptions {
  /** False skips the second reading, which takes as long as the first. For previews only. */
  readonly verify?: boolean;
}

/** Throws a `PatchError` if the edits cannot be made. */
export type Patcher = (edits: readonly Edit[], options?: PatchOptions) => Patch;

/** `sources` are a project's files, the main one first. Nothing is written. */
export async function patch(sources: readonly Source[], edits: readonly Edit[]): Promise<Patch> {
  return (await preparePatch(sources))(edits);
}

/** `patch` in two steps, for many lists of edits. `loaded` is what these very sources gave, if they were read already. */
export async function preparePatch(
  sources: readonly Source[],
  options: { readonly loaded?: Loaded } = {},
): Promise<Patcher> {
  const load = await prepareLoad(sources[0], sources.slice(1));
  const loaded = options.loaded ?? load({});
  const error = loaded.diagnostics.find(({ severity }) => severity === 'error');
  // An error in one axiom only sets that aside, and does not stand in the way of changing others.
  if (error && loaded.report.files.length === 0) throw new PatchError(error.message, undefined, error.place);
  const editors = new Map<string, FileEditor>();
  for (const { name, syntax } of loaded.report.files) editors.set(name, await editorOf(syntax, loaded.kb));
  const reread = (texts: ReadonlyMap<string, string>): Loaded => load({ texts });
  const project = new Project(sources, loaded, editors, reread);
  return (edits, { verify = true } = {}) => project.patch(edits, verify);
}

async function editorOf(syntax: Syntax, kb: Ontology): Promise<FileEditor> {
  if (syntax === 'kb') return (await import('./kb.ts')).edit;
  const editor = await OWL_EDITORS[syntax]?.();
  if (editor) return owlFileEditor(editor, kb);
  return ({ name }) => {
    throw new PatchError(`${name} is in ${SYNTAX_NAMES[syntax]}, which is read but not patched. Save it as Turtle.`);
  };
}

interface Attempt extends Patch {
  /** The axioms that were written. */
  readonly axioms: readonly Axiom[];
}

class Project {
  private readonly stated = new Map<string, Statement[]>();
  private readonly texts = new Map<string, SourceText>();

  constructor(
    private readonly sources: readonly Source[],
    private readonly loaded: Loaded,
    private readonly editors: ReadonlyMap<string, FileEditor>,
    private readonly reread: (texts: ReadonlyMap<string, string>) => Loaded,
  ) {
    for (const statement of loaded.kb.statements) {
      const key = axiomKey(statement.axiom);
      this.stated.set(key, [...(this.stated.get(key) ?? []), statement]);
    }
  }

  patch(edits: readonly Edit[], verify: boolean): Patch {
    const net = netEdits(edits, this.stated, this.loaded.kb);
    const attempt = this.attempt(net, false);
    const fault = verify && attempt.files.length > 0 ? this.faultOf(attempt, net) : undefined;
    if (fault === undefined) return { files: attempt.files, diff: attempt.diff };
    // An axiom may be all that tells what sort of thing an undeclared name is. A declaration can take over from it.
    const declaring = this.attempt(net, true);
    if (this.faultOf(declaring, net) === undefined) return { files: declaring.files, diff: declaring.diff };
    throw new PatchError(`Nothing was changed, because ${fault}.`);
  }

  private faultOf({ files, axioms }: Attempt, { removed }: NetEdits): string | undefined {
    const kept = [...this.stated].flatMap(([key, [{ axiom }]]) => (removed.has(key) ? [] : axiom));
    const after = this.reread(new Map(files.map(({ name, text }) => [name, text])));
    return discrepancy(this.loaded, [...kept, ...axioms], after);
  }

  private sourceOf(name: string): SourceText {
    const source = this.texts.get(name) ?? new SourceText(name, this.loaded.texts.get(name) as string);
    this.texts.set(name, source);
    return source;
  }

  private attempt(net: NetEdits, declaresAll: boolean): Attempt {
    const axioms: Axiom[] = [];
    const files: ChangedFile[] = [];
    let diff = '';
    for (const [name, edits] of this.byFile(net, declaresAll)) {
      const source = this.sourceOf(name);
      const written = (this.editors.get(name) as FileEditor)(source, edits);
      axioms.push(...written.axioms);
      // A file with the very text of another is read once, and states the axiom all the same.
      const isCopy = (each: Source): boolean =>
        !this.editors.has(each.name) && decode(each.name, each.content).text === source.text;
      for (const original of this.sources.filter((each) => each.name === name || isCopy(each))) {
        const { diff: own, ...file } = changed(original, ordered(written.splices));
        if (own === '' || files.some((each) => each.name === file.name)) continue;
        files.push(file);
        diff += own;
      }
    }
    return { files, diff, axioms };
  }

  private byFile({ removed, added }: NetEdits, declaresAll: boolean): Map<string, FileEdits> {
    const { kb, report } = this.loaded;
    const files = new Map<string, FileEdits>();
    const seen = new Set<string>();
    const editsOf = (name: string, axioms: readonly Axiom[]): FileEdits => {
      const edits = files.get(name) ?? { removed: [], added: [], declared: [] };
      files.set(name, edits);
      const isOwl = report.files.find((file) => file.name === name)?.syntax !== 'kb';
      const signature = signatureOf(axioms);
      for (const [sort, each] of SORTS.flatMap((sort) => signature[sort].map((each): [Sort, Name] => [sort, each]))) {
        const isWanted = declaresAll || (isOwl && !sortsIn(kb.signature, each).includes(sort));
        if (isWanted && !seen.has(`${name} ${sort} ${each}`)) edits.declared.push([sort, each]);
        seen.add(`${name} ${sort} ${each}`);
      }
      return edits;
    };
    for (const { statements, by: replacements } of removed.values()) {
      const by = [...replacements.values()];
      const places = statements.flatMap(({ place, also = [] }) => [place, ...also]);
      for (const name of new Set(places.map(({ file }) => file as string))) {
        const spans = places.filter(({ file }) => file === name).map((place) => this.sourceOf(name).spanOf(place));
        editsOf(name, [statements[0].axiom, ...by.map(({ axiom }) => axiom)]).removed.push({ spans, by });
      }
    }
    for (const addition of added.values()) editsOf(this.fileFor(addition), [addition.axiom]).added.push(addition);
    return new Map(report.files.flatMap(({ name }) => (files.has(name) ? [[name, files.get(name) as FileEdits]] : [])));
  }

  /** The main file if it says anything about the subject, or else the file that says most about it. */
  private fileFor({ axiom, file, edit }: Addition): string {
    const names = this.loaded.report.files.map(({ name }) => name);
    if (file !== undefined && !names.includes(file))
      throw new PatchError(`${file} is not a file of this project.`, edit);
    if (file !== undefined || names.length === 1) return file ?? names[0];
    const subject = subjectOf(axiom);
    const counts = new Map<string | undefined, number>();
    for (const { axiom: other, place } of this.loaded.kb.statements) {
      if (subjectOf(other) === subject) counts.set(place.file, (counts.get(place.file) ?? 0) + 1);
    }
    if (counts.has(names[0])) return names[0];
    return names.reduce((best, name) => ((counts.get(name) ?? 0) > (counts.get(best) ?? 0) ? name : best));
  }
}

function changed({ name, content }: Source, splices: readonly Splice[]): ChangedFile & { readonly diff: string } {
  const before = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const verbatim = decodeVerbatim(name, content);
  const text = spliceVerbatim(verbatim.text, splices);
  try {
    const after = encodeAs(before, verbatim, text);
    const { diff, ...counts } = unifiedDiff(name, verbatim.text, text);
    return { name, before, after, text: decode(name, after).text, ...counts, diff: text === verbatim.text ? '' : diff };
  } catch (error) {
    throw error instanceof EncodingError ? new PatchError(`${name} cannot be changed: ${error.message}.`) : error;
  }
}
