import { Check, Copy } from 'lucide-react';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { grouped } from '../../logic/counting.ts';
import { hasWork } from '../practice/payload.ts';
import { type Contents, useDocument } from '../stores/document.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { messageOf } from '../work/errors.ts';
import { homeworkLink, shareLink } from './share.ts';
import { useAsText } from './use-as-text.ts';

/** Mail programs and chat tools begin to cut links at about this length. */
const LONG_LINK = 2000;

interface Links {
  readonly link: string;
  readonly homework: string;
  readonly frame: string;
}

function makeLinks(asText: Partial<Contents> | undefined): Links | { readonly error: string } {
  try {
    const source = shareLink({ embed: true, asText }).replaceAll('&', '&amp;');
    const frame = `<iframe src="${source}" title="KEγ explorer" width="100%" height="560" style="border: 1px solid #c3cad5"></iframe>`;
    return { link: shareLink({ asText }), homework: homeworkLink(asText), frame };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

interface ShareDialogProps {
  readonly purpose: 'share' | 'hand-in';
  readonly onClose: () => void;
}

export function ShareDialog({ purpose, onClose }: ShareDialogProps): ReactElement {
  const { isReady, asText, note, error } = useAsText();
  const links = useMemo(() => (error ? { error } : isReady ? makeLinks(asText) : undefined), [isReady, asText, error]);
  const moves = useDocument(hasWork);
  const local = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const held = moves ? 'your practice moves, which are rechecked when it is opened' : 'the current step';
  return (
    <Dialog title={purpose === 'share' ? 'Share' : 'Hand in'} onClose={onClose}>
      {!links ? (
        <p className="muted">Writing the project as text…</p>
      ) : 'error' in links ? (
        <p className="callout error">
          {links.error} {note}
        </p>
      ) : (
        <div className="share">
          <p>
            {purpose === 'share'
              ? `The link itself holds the text, the query, the mode and ${held}. Nothing is sent to a server.`
              : 'Copy this link and send it to your teacher: this page sends nothing. It holds your moves so far, with the number of hints and refused moves.'}
          </p>
          {note && <p className="callout">{note}</p>}
          <CopyField label="Link" value={links.link} primary />
          {links.link.length > LONG_LINK && (
            <p className="muted">
              It has {grouped(links.link.length)} characters, and some mail programs cut long links.
            </p>
          )}
          {local && (
            <p className="callout warning">
              This explorer runs on your own computer, so the link opens only here. On a hosted explorer, the part from
              the # on works unchanged.
            </p>
          )}
          {purpose === 'share' && (
            <>
              <h3>As homework</h3>
              <p>This opens in Practise, with no move made and no verdict on show.</p>
              <CopyField label="Exercise" value={links.homework} />
              <h3>In a course page</h3>
              <p>This leaves out the editor, and does not touch the reader’s documents.</p>
              <CopyField label="Embed code" value={links.frame} />
            </>
          )}
        </div>
      )}
    </Dialog>
  );
}

interface CopyFieldProps {
  readonly label: string;
  readonly value: string;
  readonly primary?: boolean;
}

function CopyField({ label, value, primary }: CopyFieldProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome('copied');
    } catch {
      field.current?.select();
      setOutcome('refused');
    }
  }
  return (
    <div className="field-row">
      <input
        ref={field}
        className="field mono"
        aria-label={label}
        value={value}
        readOnly
        onFocus={(event) => event.target.setSelectionRange(0, value.length, 'backward')}
      />
      <Button
        icon={outcome === 'copied' ? Check : Copy}
        variant={primary ? 'primary' : undefined}
        aria-live="polite"
        onClick={copy}
      >
        {{ copied: 'Copied', refused: 'Press Ctrl+C', none: `Copy ${label.toLowerCase()}` }[outcome ?? 'none']}
      </Button>
    </div>
  );
}
