import './files.css';
import { FilePlus2, FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { openFiles, pasteOntology, supplyImports } from './open-files.ts';
import { fromDrop, fromFiles } from './picking.ts';
import { useMissingImports } from './use-missing-imports.ts';

type Target = 'open' | 'import';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

const targetOf = ({ target }: Event): Target =>
  target instanceof Element && target.closest('[data-drop="import"]') ? 'import' : 'open';

/** Takes files that are dropped anywhere on the page, and an ontology that is pasted outside the editors. */
export function DropZone(): ReactElement | null {
  const [over, setOver] = useState<Target>();
  const missing = useMissingImports();
  useEffect(() => listen(setOver), []);
  if (!over) return null;
  return (
    <div className="files-drop">
      <div data-drop="open" className={over === 'open' ? 'over' : undefined}>
        <FolderOpen size={36} aria-hidden />
        <strong>Drop to open</strong>
        <span>
          A .kb, OWL or OBO file with its imports, or a project’s folder or zip. Nothing leaves this computer.
        </span>
      </div>
      {missing.length > 0 && (
        <div data-drop="import" className={over === 'import' ? 'over' : undefined}>
          <FilePlus2 size={36} aria-hidden />
          <strong>Drop to supply an import</strong>
          <span>{missing.slice(0, 3).join(', ')}</span>
        </div>
      )}
    </div>
  );
}

/** The listeners capture, so that the editor never takes a dropped file for text to insert. */
function listen(setOver: (target: Target | undefined) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onDrag = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
    addEventListener(type, listener, options);
  };
  // A drag enters the next element before it leaves the last, so it has left the page when it leaves the newest.
  let entered: EventTarget | null = null;
  onDrag('dragenter', (event) => {
    entered = event.target;
    setOver(targetOf(event));
  });
  onDrag('dragover', (event) => setOver(targetOf(event)));
  onDrag('dragleave', (event) => event.target === entered && setOver(undefined));
  onDrag('drop', (event) => {
    setOver(undefined);
    if (event.dataTransfer)
      void fromDrop(event.dataTransfer).then(targetOf(event) === 'import' ? supplyImports : openFiles);
  });
  // No pointer event comes during a drag, so one means that it ended unannounced.
  addEventListener('pointermove', () => setOver(undefined), options);
  addEventListener('paste', onPaste, options);
  return () => listening.abort();
}

function onPaste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  const files = [...(clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/'));
  const isTyping = target instanceof Element && target.closest('input, textarea, .monaco-editor');
  if (files.length > 0) void openFiles(fromFiles(files));
  else if (isTyping || !pasteOntology(clipboardData?.getData('text/plain') ?? '')) return;
  event.preventDefault();
  event.stopPropagation();
}
