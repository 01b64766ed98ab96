import type { Name } from '../../logic/terms.ts';
import { filesKey, isProject, readManifest } from '../../project/manifest.ts';
import type { Summary } from '../../worker/services/analysis.ts';
import { NO_ANALYSIS, useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { firstPaint } from '../stores/resources.ts';
import { useSettings } from '../stores/settings.ts';
import { useView } from '../stores/view.ts';
import { messageOf, Stopped } from './errors.ts';
import type { Run } from './service.ts';
import { services } from './services.ts';

const DEBOUNCE_MS = 150;
/** In a project of more statements, the verdict would take a core from the hierarchy, which is awaited more. */
const LARGE = 20_000;
/** By then, Debug has asked for the hierarchy of a new text. */
const SURVEY_BEGUN_MS = 300;

async function surveyed(): Promise<void> {
  await new Promise((resume) => setTimeout(resume, SURVEY_BEGUN_MS));
  await services.survey.idle();
}

function haveSameFiles(...texts: readonly [string, string]): boolean {
  const [one, other] = texts.map(readManifest);
  return one !== undefined && other !== undefined && filesKey(one) === filesKey(other);
}

/** The decision of a search that was stopped, or that failed. */
function cutShort(error: unknown): Summary<never> {
  const outOfTime = error instanceof Stopped;
  const reason = messageOf(error);
  return {
    verdict: 'unknown',
    reason,
    outOfTime,
    internalError: outOfTime ? undefined : reason,
    checked: false,
    skipped: [],
  };
}

/** Keeps `useAnalysis` in step with the document. It has at most one job of each kind under way. */
class Analyser {
  private timer?: ReturnType<typeof setTimeout>;
  private reading?: Run<unknown>;
  private consistency?: Run<unknown>;
  private entailment?: Run<unknown>;
  /** The names that the user has said are new. Absent while the query is the one that the document came with. */
  private accepted?: readonly Name[];
  /** How many parts of the page show whether the axiom follows. With none, that is not decided. */
  private askers = 0;
  private asked?: [text: string, question: string];

  /** With `halted`, waits for an edit or for `restart`. */
  follow(halted?: string): void {
    useDocument.subscribe((now, before) => {
      if (now.id !== before.id) {
        this.accepted = undefined;
        return this.restart();
      }
      if (now.query !== before.query)
        this.accepted ??= useAnalysis.getState().question.diagnostics.flatMap(({ newName }) => newName ?? []);
      else if (now.text === before.text) return;
      this.cancelReading();
      this.timer = setTimeout(() => this.read(), isProject(now.text) && now.query === before.query ? 0 : DEBOUNCE_MS);
    });
    if (halted) useAnalysis.setState({ halted });
    else void this.read();
  }

  restart = (): void => {
    this.cancelReading();
    this.consistency?.cancel();
    useAnalysis.setState(NO_ANALYSIS, true);
    this.followQuestion();
    void this.read();
  };

  acceptNames = (names: readonly Name[]): void => {
    this.accepted = [...(this.accepted ?? []), ...names];
    this.cancelReading();
    void this.read();
  };

  /** Has the entailment decided, until the function returned is called. */
  wantEntailment = (): (() => void) => {
    this.askers++;
    this.followQuestion();
    return () => {
      this.askers--;
      queueMicrotask(() => this.followQuestion());
    };
  };

  decideConsistency = (seconds: number): void => {
    const { good } = useAnalysis.getState();
    if (!good) return;
    this.consistency?.cancel();
    useAnalysis.setState({ verdict: undefined });
    const after = good.statements > LARGE ? surveyed() : undefined;
    const run = services.analysis.run('verdict', [good.text], { label: 'Checking consistency', seconds, after });
    this.consistency = run;
    void run.result
      .catch((error: unknown) => ({ ...cutShort(error), skipped: good.skipped, seconds }))
      .then((verdict) => this.consistency === run && useAnalysis.setState({ verdict }));
  };

  decideEntailment = (seconds: number): void => {
    this.entailment?.cancel();
    const run = this.asked && services.answers.run('entails', this.asked, { label: 'Testing the axiom', seconds });
    this.entailment = run;
    useAnalysis.setState({ entailment: { seconds } });
    void run?.result
      .catch(cutShort)
      .then((decision) => this.entailment === run && useAnalysis.setState({ entailment: { decision, seconds } }));
  };

  private followQuestion(): void {
    const { good, question } = useAnalysis.getState();
    const before = this.asked;
    this.asked = this.askers > 0 && good && question.axiom ? [good.text, question.text] : undefined;
    if (this.asked?.[0] !== before?.[0] || this.asked?.[1] !== before?.[1])
      this.decideEntailment(useSettings.getState().seconds);
  }

  private cancelReading(): void {
    clearTimeout(this.timer);
    this.reading?.cancel();
  }

  /** The text and the query are published together, so that no pane sees one without the other. */
  private async read(): Promise<void> {
    const { text, query } = useDocument.getState();
    const before = useAnalysis.getState();
    const wait = <Result>(run: Run<Result>): Promise<Result> => {
      this.reading = run;
      return run.result;
    };
    try {
      let { good, diagnostics, names, outOfDate } = before;
      if (text !== before.text || !names) {
        const earlier = names && haveSameFiles(text, before.text) ? before.text : undefined;
        const label = isProject(text) ? undefined : 'Reading';
        // Its worker unpacks new files while that of the analysis does. A failure shows when the survey is asked for.
        if (isProject(text) && !earlier && useView.getState().mode === 'debug')
          services.survey.call('prepare', text).catch(() => {});
        const read = await wait(services.analysis.run('read', [text, earlier], { label }));
        if (read.names) {
          const labels = new Map(read.names.naming.labels);
          while (labels.size < read.labelCount)
            for (const [name, label] of await wait(services.analysis.run('labels', [text, labels.size])))
              labels.set(name, label);
          names = { ...read.names, naming: { ...read.names.naming, labels } };
        }
        diagnostics = read.diagnostics;
        outOfDate = !read.good;
        if (read.good && names && text !== good?.text) good = { ...read.good, ...names, text };
      }
      const question = await wait(services.analysis.run('readQuestion', [good?.text ?? text, query, this.accepted]));
      useAnalysis.setState({ text, diagnostics, names, outOfDate, good, question, halted: undefined });
      this.followQuestion();
      if (good === before.good) return;
      await firstPaint();
      if (good === useAnalysis.getState().good) this.decideConsistency(useSettings.getState().seconds);
    } catch (error) {
      const halted = error instanceof Stopped ? 'Reading was stopped.' : `Reading failed: ${messageOf(error)}.`;
      useAnalysis.setState({ halted, outOfDate: true, names: undefined });
    }
  }
}

export const analyser = new Analyser();
