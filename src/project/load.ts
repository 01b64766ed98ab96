import type { Diagnostic, KnowledgeBase, Signature } from '../logic/knowledge-base.ts';
import type { Progress } from '../logic/task.ts';
import type { Name, Sort } from '../logic/terms.ts';
import { keepApart } from '../owl/anonymous.ts';
import { detectSyntax, type Syntax } from '../owl/detect.ts';
import type { Import } from '../owl/document.ts';
import { isGzip, textOf } from '../owl/encodings.ts';
import { importedIri, skippedImport } from '../owl/imports.ts';
import { choosePrefixes } from '../owl/prefixes.ts';
import type { OntologyReader, OwlFile } from '../owl/read.ts';
import { ReadError } from '../owl/source.ts';
import type { Ontology } from '../owl/translate/entities.ts';
import type { parseKnowledgeBase } from '../syntax/parse.ts';
import type { Parsed } from '../syntax/statements.ts';
import { guessWarning, type Importer, linkImports, missingOf } from './links.ts';

export interface Source {
  readonly name: string;
  readonly content: Uint8Array | string;
  /** The imports that it stands for, whatever it calls itself: a catalog or the user has said so. */
  readonly supplies?: readonly string[];
  /** Warnings from the search for its imports. */
  readonly notes?: readonly Diagnostic[];
}

export interface LoadOptions {
  /** All are merged, and each satisfies the imports that name it. Nothing is ever fetched. */
  readonly imports?: readonly Source[];
  /** The files came in no order: the main one is the first that no other imports. */
  readonly findMain?: boolean;
  /** Missing imports get a warning, and do not make a verdict unknown. */
  readonly ignoreMissingImports?: boolean;
  /** The file is a conclusion. It has this premise's declarations, and anonymous individuals of its own. */
  readonly premise?: Ontology;
  /** Texts to read in place of those of the files that they name. */
  readonly texts?: ReadonlyMap<string, string>;
  /** Keeps a definition for each name, which only the page shows. */
  readonly definitions?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

export interface FileReport extends Importer {
  readonly syntax: Syntax;
  readonly iri?: string;
  readonly axioms: number;
  readonly prefixes: ReadonlyMap<string, string>;
  /** Each with the name of the file that it leads to, unless it is missing. */
  readonly imports: readonly (Import & { readonly file?: string })[];
}

export interface Report {
  /** The main file first. Empty if a file could not be read at all. */
  readonly files: readonly FileReport[];
  readonly missingImports: readonly string[];
  /** How many annotations were passed over. Labels are kept. */
  readonly annotations: number;
}

export interface Loaded {
  readonly kb: Ontology;
  /** These two are of the main file. */
  readonly syntax: Syntax;
  readonly text: string;
  /** Each file that could be decoded, by name. */
  readonly texts: ReadonlyMap<string, string>;
  /** Empty unless they were asked for. */
  readonly definitions: ReadonlyMap<Name, string>;
  readonly diagnostics: readonly Diagnostic[];
  readonly report: Report;
}

interface DecodedFile {
  readonly supplies?: readonly string[];
  readonly name: string;
  readonly text: string;
  readonly syntax: Syntax;
}

/** What one file gave. The OWL files share one signature and one map of labels. */
interface ReadFile extends DecodedFile, Importer {
  readonly kb: Ontology;
  readonly diagnostics: readonly Diagnostic[];
  readonly annotations: number;
  readonly definitions?: Loaded['definitions'];
}

/** Each is there if a file needs it. */
interface Readers {
  readonly parse?: typeof parseKnowledgeBase;
  readonly readOwl?: OntologyReader;
}

const NO_NAMES: Signature = { individual: [], concept: [], role: [], datarole: [], datatype: [], proposition: [] };
const EMPTY: KnowledgeBase = {
  statements: [],
  signature: NO_NAMES,
  skipped: [],
  prefixes: new Map(),
  labels: new Map(),
};

interface Loader {
  (options: Omit<LoadOptions, 'imports'>): Loaded;
  /** Unless this is true, the files ask no questions of their own. */
  readonly readsSheets?: boolean;
}

/** Reads a file in any supported syntax, with its imports. Bad input gives diagnostics, never an exception. */
export async function load(source: Source, options: LoadOptions = {}): Promise<Loaded> {
  return (await prepareLoad(source, options.imports, { asTheyAre: !options.premise && !options.texts }))(options);
}

/**
 * `load` in two steps. The first fetches the readers. The second waits for nothing, so a watchdog can break it off.
 * `asTheyAre` promises that it will be given neither `premise` nor `texts`.
 */
export async function prepareLoad(
  source: Source,
  imports: readonly Source[] = [],
  { asTheyAre = false } = {},
): Promise<Loader> {
  const decoded: DecodedFile[] = [];
  const warnings: Diagnostic[] = [];
  const texts = new Map<string, string>();
  const refused = (error: unknown): Loaded => {
    if (!(error instanceof ReadError)) throw error;
    const { syntax = 'kb', text = '' } = decoded.at(0) ?? {};
    const diagnostics: Diagnostic[] = [{ severity: 'error', message: error.message, place: error.place }];
    const report = { files: [], missingImports: [], annotations: 0 };
    return { kb: EMPTY, syntax, text, texts, definitions: new Map(), diagnostics, report };
  };
  try {
    for (const { name, content, supplies, notes = [] } of [source, ...imports]) {
      const decode = isGzip(content) ? (await import('../owl/decode.ts')).decode : textOf;
      const { text, warning } = decode(name, content);
      warnings.push(...notes);
      const copy = decoded.findIndex((file) => file.text === text);
      if (copy >= 0 && supplies)
        decoded[copy] = { ...decoded[copy], supplies: [...(decoded[copy].supplies ?? []), ...supplies] };
      if (copy >= 0) continue;
      texts.set(name, text);
      if (warning) warnings.push(warning);
      decoded.push({ name, text, supplies, syntax: detectSyntax(name, text) });
    }
  } catch (error) {
    return () => refused(error);
  }
  const owlFiles = decoded.filter(isOwl);
  const kbFiles = decoded.filter((file) => !isOwl(file));
  const plain = kbFiles.length > 0 && asTheyAre ? await plainParserFor(kbFiles) : undefined;
  const readsSheets = kbFiles.length > 0 && !plain;
  const readers: Readers = {
    parse: readsSheets ? (await import('../syntax/parse.ts')).parseKnowledgeBase : plain,
    readOwl: owlFiles.length > 0 ? await (await import('../owl/read.ts')).readerFor(owlFiles) : undefined,
  };
  const read: Loader = (options) => {
    try {
      return { ...merge(readAll(decoded, readers, options), warnings, options), texts };
    } catch (error) {
      return refused(error);
    }
  };
  return Object.assign(read, { readsSheets });
}

/** Loading the reader of sheets takes longer than reading a short plain text, so those are tried without it. */
async function plainParserFor(files: readonly DecodedFile[]): Promise<Readers['parse']> {
  const { readPlainly } = await import('../syntax/statements.ts');
  const plain = new Map(files.map(({ name, text }) => [text, readPlainly(text, name)]));
  return [...plain.values()].includes(undefined) ? undefined : (text) => plain.get(text) as Parsed;
}

const isOwl = (file: DecodedFile): file is OwlFile => file.syntax !== 'kb';

function readAll(
  files: readonly DecodedFile[],
  { parse, readOwl }: Readers,
  { premise, texts, onProgress, ...wanted }: LoadOptions,
): ReadFile[] {
  const read = new Map<DecodedFile, ReadFile>();
  const context: Ontology[] = premise ? [premise] : [];
  for (const file of files) {
    if (!parse || isOwl(file)) continue;
    const text = withImports(file, parse(texts?.get(file.name) ?? file.text, file.name, premise));
    const kb = keepApart(text.kb, context);
    read.set(file, { ...text, kb });
    context.push(kb);
  }
  if (readOwl) {
    const owlFiles = files.filter(isOwl);
    // A conclusion with no base means the names of a premise with none.
    const address = /^file:[^#]*/.exec(premise?.prefixes.get('') ?? '')?.[0];
    const { documents, entities } = readOwl({ context, address, texts, definitions: wanted.definitions, onProgress });
    const foreignLabels = entities.hasForeignLabels() || undefined;
    const [signature, labels, definitions] = [entities.signature(), entities.usedLabels(), entities.definitions()];
    const annotationProperties = [...entities.annotationProperties];
    for (const [i, document] of documents.entries()) {
      const { statements, skipped, prefixes, iri, imports, diagnostics, annotations } = document;
      const { identities, bases, aliases } = document;
      const kb = {
        statements,
        aliases,
        skipped,
        prefixes,
        iri,
        signature,
        labels,
        foreignLabels,
        annotationProperties,
      };
      read.set(owlFiles[i], { ...owlFiles[i], kb, identities, bases, imports, diagnostics, annotations, definitions });
    }
  }
  return files.flatMap((file) => read.get(file) ?? []);
}

/** A text that came from OWL still names the imports that were missing then. */
function withImports(file: DecodedFile, { kb, diagnostics }: Pick<ReadFile, 'kb' | 'diagnostics'>): ReadFile {
  const imports = kb.skipped.flatMap((item) => {
    const iri = importedIri(item);
    return iri === undefined ? [] : [{ iri, place: item.place }];
  });
  const skipped = kb.skipped.filter((item) => importedIri(item) === undefined);
  return { ...file, kb: { ...kb, skipped }, identities: kb.iri ? [kb.iri] : [], imports, diagnostics, annotations: 0 };
}

function merge(
  read: readonly ReadFile[],
  warnings: readonly Diagnostic[],
  { findMain, premise, ignoreMissingImports }: LoadOptions,
): Omit<Loaded, 'texts'> {
  const links = linkImports(read);
  const main = (findMain && read.find((file) => !links.some(({ to }) => to === file))) || read[0];
  const files = [main, ...read.filter((file) => file !== main)];
  const parts = files.map(({ kb }) => kb);
  const missing = missingOf(links).filter(({ iri }) => iri !== premise?.iri);
  const signature = mergeSignatures(parts.map((kb) => kb.signature));
  const declared = parts.map((part) => part.prefixes);
  const written = main.syntax === 'kb' ? main.kb.prefixes : undefined;
  const aliases = parts.toReversed().flatMap((part) => [...(part.aliases ?? [])]);
  const kb: Ontology = {
    ...(aliases.length > 0 && { aliases: new Map(aliases) }),
    annotationProperties: parts.find((part) => part.annotationProperties)?.annotationProperties,
    iri: main.kb.iri,
    sheet: main.kb.sheet,
    ownPrefixes:
      written && files.length === 1 ? undefined : new Map(declared.toReversed().flatMap((each) => [...each])),
    foreignLabels: main.kb.foreignLabels,
    signature,
    prefixes: written && files.length === 1 ? written : choosePrefixes(signature, declared, written),
    labels: mergeLabels(parts.map((part) => part.labels)),
    skipped: [
      ...(ignoreMissingImports ? [] : missing.map(skippedImport)),
      ...parts.flatMap((part) => part.skipped.toSorted((a, b) => a.place.line - b.place.line)),
    ],
    statements:
      files.length === 1
        ? main.kb.statements
        : files.flatMap(({ name, kb }) => kb.statements.map((statement) => ({ origin: name, ...statement }))),
  };
  const report: Report = {
    files: files.map((file) => {
      const { name, syntax, identities, bases, kb } = file;
      const imports = links.flatMap(({ from, to, iri, place }) =>
        from === file ? { iri, place, file: to?.name } : [],
      );
      return {
        name,
        syntax,
        identities,
        bases,
        imports,
        iri: kb.iri,
        prefixes: kb.prefixes,
        axioms: kb.statements.length,
      };
    }),
    missingImports: missing.map(({ iri }) => iri),
    annotations: files.reduce((sum, file) => sum + file.annotations, 0),
  };
  const diagnostics = [
    ...(ignoreMissingImports ? missing.map(leftOut) : []),
    ...warnings,
    ...links.flatMap((link) => (link.to && link.isGuess ? guessWarning(link.to.name, link) : [])),
    ...files.flatMap((file) => file.diagnostics),
  ];
  const definitions = files.find((file) => file.definitions)?.definitions ?? new Map();
  return { kb, syntax: main.syntax, text: main.text, definitions, diagnostics, report };
}

const leftOut = ({ iri, place }: Import): Diagnostic => ({
  severity: 'warning',
  message: `The import <${iri}> is missing, and was left out.`,
  place,
});

/** The first file's label of a name is kept. */
function mergeLabels(all: readonly KnowledgeBase['labels'][]): KnowledgeBase['labels'] {
  const distinct = [...new Set(all)];
  return distinct.length === 1 ? distinct[0] : new Map(distinct.reverse().flatMap((labels) => [...labels]));
}

function mergeSignatures(signatures: readonly Signature[]): Signature {
  const distinct = [...new Set(signatures)];
  if (distinct.length === 1) return distinct[0];
  const merged = { ...NO_NAMES };
  for (const sort of Object.keys(merged) as Sort[]) merged[sort] = [...new Set(distinct.flatMap((each) => each[sort]))];
  return merged;
}
