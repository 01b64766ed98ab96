import type { Diagnostic } from '../../logic/knowledge-base.ts';
import { placeOf, useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { type Selection, useSelection } from '../stores/selection.ts';
import type { Field } from './binding.ts';
import { type Editor, monaco, rangeOf } from './monaco.ts';

/** Monaco slows down under more, and nobody reads them. */
const MOST_MARKERS = 500;
const MOST_DECORATIONS = 5000;

const POINTED = { isWholeLine: true, className: 'editor-pointed', marginClassName: 'editor-pointed-margin' };

/** Marks are set only while the analysis is of the text in the editor. In between, Monaco moves them with the edits. */
const goodIsCurrent = (): boolean => useAnalysis.getState().good?.text === useDocument.getState().text;

export function diagnosticsOf(field: Field): readonly Diagnostic[] | undefined {
  const { text, diagnostics, question, verdict } = useAnalysis.getState();
  const document = useDocument.getState();
  if (field === 'query') return question.text === document.query ? question.diagnostics : undefined;
  if (text !== document.text) return undefined;
  const warned = new Set(diagnostics.map(({ place }) => place.line));
  const skipped = (goodIsCurrent() ? (verdict?.skipped ?? []) : []).filter(({ place }) => !warned.has(place.line));
  return [
    ...diagnostics,
    ...skipped.map(({ place, reason }) => ({ severity: 'warning' as const, message: `Set aside: ${reason}`, place })),
  ];
}

/** Underlines errors and warnings, and the other end of a conflict. */
export function markProblems(model: monaco.editor.ITextModel, field: Field): () => void {
  const { Error: error, Warning: warning, Info: info } = monaco.MarkerSeverity;
  function update(): void {
    const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
    const diagnostics = diagnosticsOf(field)?.toSorted((a, b) => rank(a) - rank(b));
    const markers = diagnostics
      ?.slice(0, MOST_MARKERS)
      .flatMap(({ severity, message, place, related }) => [
        { ...rangeOf(place), message, severity: severity === 'error' ? error : warning },
        ...(related && field === 'text'
          ? [{ ...rangeOf(related), message: `This use conflicts with line ${place.line}.`, severity: info }]
          : []),
      ]);
    if (markers) monaco.editor.setModelMarkers(model, 'kegamma', markers);
  }
  update();
  return useAnalysis.subscribe(update);
}

/** A bar beside each axiom that lies outside DL⁴ˣ_D. */
export function markOutside(editor: Editor): () => void {
  const bars = editor.createDecorationsCollection();
  const options = { linesDecorationsClassName: 'editor-outside', linesDecorationsTooltip: 'Outside the paper’s logic' };
  function update(): void {
    const outside = useAnalysis.getState().verdict?.outside;
    if (!outside || !goodIsCurrent()) return;
    const places = outside.slice(0, MOST_DECORATIONS).flatMap((statement) => placeOf(statement) ?? []);
    bars.set(places.map((place) => ({ range: rangeOf(place), options })));
  }
  update();
  return useAnalysis.subscribe(({ verdict }, before) => verdict !== before.verdict && update());
}

/** Lights the axioms that another pane points at, and scrolls to them unless the user is typing. */
export function markHighlights(editor: Editor): () => void {
  const lit = editor.createDecorationsCollection();
  const options = { isWholeLine: true, className: 'editor-lit', marginClassName: 'editor-lit' };
  const pointer = editor.createDecorationsCollection();
  editor.onDidChangeCursorPosition(() => pointer.clear());
  function update({ places, reveal }: Selection, before?: Selection): void {
    if (places !== before?.places) {
      const ranges = goodIsCurrent() ? places.slice(0, MOST_DECORATIONS).map(rangeOf) : [];
      lit.set(ranges.map((range) => ({ range, options })));
      if (ranges[0] && !editor.hasTextFocus()) editor.revealLineInCenterIfOutsideViewport(ranges[0].startLineNumber);
    }
    if (reveal && reveal !== before?.reveal) {
      // The editor's tab may only now be coming forward.
      requestAnimationFrame(() => {
        editor.layout();
        // A selection would be replaced by the next key, or by a symbol from the palette.
        editor.setPosition({ lineNumber: reveal.place.line, column: reveal.place.column });
        pointer.set([{ range: rangeOf(reveal.place), options: POINTED }]);
        editor.revealLineInCenterIfOutsideViewport(reveal.place.line);
      });
    }
  }
  update(useSelection.getState());
  return useSelection.subscribe(update);
}
