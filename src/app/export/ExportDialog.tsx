import { Copy, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { TooLarge } from '../../figure/picture.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { useView } from '../stores/view.ts';
import type { OnScreen } from '../tree/on-screen.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { Segmented } from '../ui/Segmented.tsx';
import { messageOf } from '../work/errors.ts';
import { makeFigure, type Order } from './figure.ts';
import { Preview } from './Preview.tsx';
import './export.css';

const FORMATS = {
  svg: { label: 'SVG', ending: '.svg', type: 'image/svg+xml', about: 'A drawing that holds its own font.' },
  png: { label: 'PNG', ending: '.png', type: 'image/png', about: 'An image for slides and documents.' },
  text: { label: 'Text', ending: '.txt', type: 'text/plain', about: 'The lines, indented by branch.' },
  latex: { label: 'LaTeX', ending: '.tex', type: 'text/x-tex', about: 'A document of one forest, for pdflatex.' },
  beamer: {
    label: 'Beamer',
    ending: '-slides.tex',
    type: 'text/x-tex',
    about: 'A frame with one overlay and caption for each step.',
  },
} as const;

const FILES = { tableau: 'tableau', decision: 'decision-tree', graph: 'graph' } as const;
const GRAPH_FORMATS: readonly Order['format'][] = ['svg', 'png', 'latex'];
const TIKZ = { label: 'TikZ', about: 'A document of one tikzpicture, for pdflatex.' } as const;

interface ExportDialogProps {
  readonly shown: OnScreen;
  readonly onClose: () => void;
}

export function ExportDialog({ shown, onClose }: ExportDialogProps): ReactElement {
  const [order, setOrder] = useState<Order>({
    tree: 'tableau',
    extent: 'whole',
    format: useView.getState().exportFormat,
  });
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);
  const name = useDocument((document) => document.name);
  const { frame, opened } = shown.session.store.getState();
  const hasDecision = frame?.decision !== undefined;
  const isGraph = order.tree === 'graph';
  const formats = isGraph ? GRAPH_FORMATS : (Object.keys(FORMATS) as Order['format'][]);
  const wordsOf = (format: Order['format']): { readonly label: string; readonly about: string } =>
    isGraph && format === 'latex' ? TIKZ : FORMATS[format];

  function change(part: Partial<Order>): void {
    const next = { ...order, ...part };
    const format = GRAPH_FORMATS.includes(next.format) ? next.format : 'svg';
    setOrder(next.tree === 'graph' ? { ...next, format, extent: next.extent === 'whole' ? 'whole' : 'step' } : next);
    setFailure(undefined);
  }

  async function deliver(wanted: Order, way: 'download' | 'copy'): Promise<void> {
    const tree = FILES[wanted.tree];
    const { ending, type } = FORMATS[wanted.format];
    useView.setState({ exportFormat: wanted.format });
    setOrder(wanted);
    setBusy(true);
    try {
      const figure = await makeFigure(shown, wanted, name);
      if (way === 'download')
        download(`${name.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 60)}-${tree}${ending}`, figure, type);
      else if (typeof figure === 'string') await navigator.clipboard.writeText(figure);
      else await navigator.clipboard.write([new ClipboardItem({ [type]: figure })]);
      if (way === 'copy') notify('Copied.');
      onClose();
    } catch (error) {
      setFailure(error);
      setBusy(false);
    }
  }

  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="export-form">
        <Segmented
          label="Tree"
          value={order.tree}
          onChange={(tree) => change({ tree })}
          options={[
            { value: 'tableau', label: 'Tableau' },
            opened?.hasGraph
              ? { value: 'graph', label: 'Completion graph' }
              : {
                  value: 'decision',
                  label: 'Decision tree',
                  disabled: !hasDecision,
                  title: hasDecision
                    ? 'Of the complete branch at the current step'
                    : 'First choose the answers on a branch, and step to the end of an open one',
                },
          ]}
        />
        <Segmented
          label="Extent"
          value={order.extent}
          onChange={(extent) => change({ extent })}
          options={[
            { value: 'whole', label: 'Whole' },
            { value: 'step', label: 'Up to this step' },
            { value: 'visible', label: 'Visible part', disabled: isGraph },
          ]}
        />
        <Segmented
          label="Format"
          value={order.format}
          onChange={(format) => change({ format })}
          options={formats.map((value) => ({ value, label: wordsOf(value).label }))}
        />
        <p className="muted">{wordsOf(order.format).about}</p>
        <Preview shown={shown} order={order} />
        {failure !== undefined && (
          <p className="callout warning" role="alert">
            {failure instanceof TooLarge ? failure.message : `The export failed: ${messageOf(failure)}.`}{' '}
            {failure instanceof TooLarge && order.extent === 'visible' && 'Zoom in, so that less of it is visible.'}
            {failure instanceof TooLarge && order.extent !== 'visible' && !isGraph && (
              <button
                type="button"
                className="link"
                onClick={() => deliver({ ...order, extent: 'visible' }, 'download')}
              >
                Download the visible part
              </button>
            )}
          </p>
        )}
        <div className="toolbar">
          <Button icon={Download} variant="primary" disabled={busy} onClick={() => deliver(order, 'download')}>
            Download
          </Button>
          <Button icon={Copy} disabled={busy || !navigator.clipboard} onClick={() => deliver(order, 'copy')}>
            Copy
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
