import { useMemo, useState } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import type { Name } from '../../logic/terms.ts';
import { isProject } from '../../project/manifest.ts';
import { namesIn } from '../../project/pending.ts';
import type { Subject } from '../debugger/subject.ts';
import { SUMMARY_KEY, storeSummary } from '../files/summary.ts';
import { useSubject } from '../project/use-project.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { type Contents, useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { useView } from '../stores/view.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';

export interface AsText {
  readonly isReady: boolean;
  /** What a link holds in place of a project's manifest. */
  readonly asText?: Partial<Contents>;
  readonly note?: string;
  readonly error?: string;
}

/** A project of more axioms than this is sent in part, if the screen is about a part of it. */
const SMALL = 200;

function namesOf(subject: Subject): readonly Name[] {
  if ('concept' in subject) return namesIn({ kind: 'inclusion', sub: subject.concept, sup: subject.concept });
  if ('axiom' in subject) return namesIn(subject.axiom);
  return 'name' in subject ? [subject.name] : 'empty' in subject ? [subject.empty.name] : [];
}

/** The names whose module a link should hold, if not everything. */
function seedNow(): readonly Name[] | undefined {
  const { good, question } = useAnalysis.getState();
  const { subject } = useSelection.getState();
  const focus = subject && useView.getState().mode === 'debug' ? namesOf(subject) : undefined;
  if (!good || good.statements <= SMALL || (!focus && !question.axiom)) return undefined;
  return [...(focus ?? []), ...(question.axiom ? namesIn(question.axiom) : [])];
}

/** A link holds `.kb` text, which any release can open. A project is turned into that, with its pending edits. */
export function useAsText(): AsText {
  const subject = useSubject();
  const isFiles = useDocument(({ text }) => isProject(text));
  const [seed] = useState(seedNow);
  const { result, error } = useRun(services.files, 'toText', typeof subject === 'object' ? [subject, seed] : undefined);
  return useMemo(() => {
    if (!isFiles || !result) return { isReady: !isFiles, error };
    const { name, query, payloads } = useDocument.getState();
    const { text, summary, axioms, of } = result;
    const whole = { text, payloads: { ...payloads, [SUMMARY_KEY]: storeSummary(summary) } };
    if (!seed) {
      const note = 'A link holds the axioms and labels as text, not your files.';
      const advice = of > SMALL ? ' Select a fault or a class in Debug to share just its module.' : '';
      return { isReady: true, asText: whole, note: note + advice };
    }
    // The module settles nothing about other names, so a query that may range over them stays behind.
    const asked = useAnalysis.getState().question.axiom ? query : '';
    const note = `The link holds just the module of what is on screen, as text: ${grouped(axioms)} of ${counted(of, 'axiom')}.`;
    return { isReady: true, asText: { ...whole, name: `Module of ${name}`, query: asked }, note };
  }, [isFiles, result, error, seed]);
}
