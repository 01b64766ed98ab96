/** How the other panes point at a place in the user's text. */
import type { Place } from '../../logic/knowledge-base.ts';
import { placeOf } from '../stores/analysis.ts';
import { openDrawer, useSelection } from '../stores/selection.ts';
import { foldSource } from '../stores/view.ts';

export const highlightPlaces = (places: readonly Place[]): void => useSelection.setState({ places });

/** Shows a place in the editor, which comes out if it was folded away. Line 0 is shown among the pending edits. */
export function revealPlace(place: Place): void {
  if (place.line > 0) {
    foldSource(false);
    openDrawer();
  }
  useSelection.setState({ reveal: { place } });
}

/** `zoo.owl:12` in a project, and `line 12` in a text. */
export function placeLabel({ file, line }: Place): string {
  if (line === 0) return 'not saved yet';
  return file === undefined ? `line ${line}` : `${file.slice(file.lastIndexOf('/') + 1)}:${line}`;
}

export const revealLine = (line: number): void => revealPlace({ line, column: 1, endLine: line, endColumn: 1 });

export function highlightStatements(statements: readonly number[]): void {
  highlightPlaces(statements.flatMap((statement) => placeOf(statement) ?? []));
}

export function revealStatement(statement: number): void {
  const place = placeOf(statement);
  if (place) revealPlace(place);
}
