import { type Changes, type Consequences, changesBetween } from '../../explain/changes.ts';
import { reportChanges } from '../../explain/changes-report.ts';
import { Citations } from '../../explain/citations.ts';
import type { Axiom } from '../../logic/axioms.ts';
import type { KnowledgeBase, Place } from '../../logic/knowledge-base.ts';
import { axiomTokens, plain, setTokens, type Token } from '../../logic/manchester.ts';
import type { Task } from '../../logic/task.ts';
import { bottom, concept } from '../../logic/terms.ts';
import type { Surplus } from '../../project/diff.ts';
import { isProject } from '../../project/manifest.ts';
import type { Job } from '../job.ts';
import { parse } from '../parsed.ts';

export interface Cited {
  readonly tokens: readonly Token[];
  readonly place: Place;
}

export interface Consequence {
  readonly tokens: readonly Token[];
  readonly axiom?: Axiom;
  /** The changed axioms that it is due to. */
  readonly causes: readonly Cited[];
}

export interface ChangeList<Item> {
  /** The first of `count`. */
  readonly some: readonly Item[];
  readonly count: number;
  /** How many of them are left out because they follow from the hierarchy's direct links. */
  readonly implied?: number;
}

export interface ChangeReport {
  readonly added: ChangeList<Cited>;
  readonly removed: ChangeList<Cited>;
  readonly newlyEmpty: ChangeList<Consequence>;
  readonly noLongerEmpty: ChangeList<Consequence>;
  readonly gained: ChangeList<Consequence>;
  readonly lost: ChangeList<Consequence>;
  /** Present if either version is inconsistent. */
  readonly consistency?: Consequence & { readonly isOld: boolean };
  /** Why the consequences may not be all. */
  readonly reason?: string;
  /** For a pull request. Only the final report has it. */
  readonly markdown?: string;
}

const MOST_LISTED = 500;

/** What one version has and the other lacks, in its own words. */
interface Side {
  readonly axioms: ChangeList<Cited>;
  readonly empty: ChangeList<Consequence>;
  readonly subsumptions: ChangeList<Consequence>;
  /** The causes, if only this version is inconsistent. */
  readonly inconsistency?: readonly Cited[];
}

function sideOf(kb: KnowledgeBase, surplus: Surplus, found: Consequences, labels: boolean): Side {
  const options = { labels, quotes: false };
  const cite = (index: number): Cited => {
    const { axiom, place } = kb.statements[index];
    return { tokens: axiomTokens(axiom, kb, options), place };
  };
  const setAside = surplus.skipped.map(({ text, place }) => ({ tokens: [plain(`${text} (set aside)`)], place }));
  const direct = found.subsumptions.filter((each) => each.direct);
  return {
    axioms: {
      some: [...surplus.statements.slice(0, MOST_LISTED).map(cite), ...setAside].slice(0, MOST_LISTED),
      count: surplus.statements.length + setAside.length,
    },
    empty: {
      some: found.empty.slice(0, MOST_LISTED).map(({ name, causes = [] }) => ({
        tokens: setTokens(concept(name), kb, options),
        axiom: { kind: 'inclusion', sub: concept(name), sup: bottom() } as const,
        causes: causes.map(cite),
      })),
      count: found.empty.length,
    },
    subsumptions: {
      some: direct.slice(0, MOST_LISTED).map(({ sub, sup, causes = [] }) => {
        const axiom = { kind: 'inclusion', sub: concept(sub), sup: concept(sup) } as const;
        return { tokens: axiomTokens(axiom, kb, options), axiom, causes: causes.map(cite) };
      }),
      count: found.subsumptions.length,
      implied: found.subsumptions.length - direct.length,
    },
    inconsistency: found.inconsistency && (found.inconsistency.causes ?? []).map(cite),
  };
}

export function* changes(
  job: Job<ChangeReport>,
  older: string,
  newer: string,
  name: string,
  labels: boolean,
): Task<ChangeReport> {
  const [before, after] = [older, newer].map((text) => {
    const { kb, diagnostics } = parse(text);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(`line ${error.place.line} of one has an error`);
    return kb;
  });
  const reportOf = (found: Changes): ChangeReport => {
    const now = sideOf(after, found.added, found.gained, labels);
    const old = sideOf(before, found.removed, found.lost, labels);
    const causes = now.inconsistency ?? old.inconsistency ?? (found.bothInconsistent ? [] : undefined);
    const words = found.bothInconsistent
      ? 'Both versions are'
      : now.inconsistency
        ? 'It has become'
        : 'It is no longer';
    return {
      added: now.axioms,
      removed: old.axioms,
      newlyEmpty: now.empty,
      noLongerEmpty: old.empty,
      gained: now.subsumptions,
      lost: old.subsumptions,
      consistency: causes && { tokens: [plain(`${words} inconsistent.`)], causes, isOld: !now.inconsistency },
      reason: found.complete ? undefined : found.reason,
    };
  };
  const found = yield* changesBetween(before, after, job.budget, (soFar) => job.partial(reportOf(soFar)));
  const [old, now] = [before, after].map((kb) => new Citations(kb, name, isProject(newer)));
  return { ...reportOf(found), markdown: reportChanges(found, old, now, 'markdown') };
}
