/** The parts that are fetched only when they are first shown, so that the first tableau does not wait for them. */
import { loadMonaco } from '../editor/load-monaco.ts';
import { later } from '../ui/later.ts';
import { nextTask } from '../work/slices.ts';

const editors = (): Promise<typeof import('../editor/Editors.tsx')> =>
  loadMonaco().then(() => import('../editor/Editors.tsx'));

export const KnowledgeBaseEditor = later(async () => (await editors()).KnowledgeBaseEditor);
export const QueryEditor = later(async () => (await editors()).QueryEditor);
export const ClausesPane = later(async () => (await import('../clauses/ClausesPane.tsx')).ClausesPane);
export const AnswersPane = later(async () => (await import('../answers/AnswersPane.tsx')).AnswersPane);
export const DecisionPane = later(async () => (await import('../decision/DecisionPane.tsx')).DecisionPane);
export const BranchModelPane = later(async () => (await import('../model/BranchModelPane.tsx')).BranchModelPane);
export const GraphPane = later(async () => (await import('../graph/GraphPane.tsx')).GraphPane);
export const ProcedurePane = later(async () => (await import('../procedure/ProcedurePane.tsx')).ProcedurePane);
export const PresentView = later(async () => (await import('../present/PresentView.tsx')).PresentView);
export const PracticeMode = later(async () => (await import('../practice/PracticeMode.tsx')).PracticeMode);
export const DebugMode = later(async () => {
  // Asking for its many files in the task that closes the editors would make that a long one.
  await nextTask();
  return (await import('../debugger/DebugMode.tsx')).DebugMode;
});
export const CompareMode = later(async () => (await import('../compare/CompareMode.tsx')).CompareMode);
export const SheetView = later(async () => (await import('../course/SheetView.tsx')).SheetView);
