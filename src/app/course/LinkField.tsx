import { Copy } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { encodeLink, LinkError } from '../share/link.ts';
import type { Contents } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';

export function LinkField({ contents }: { readonly contents: Contents }): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  let link: string;
  try {
    link = `${location.origin}${location.pathname}#${encodeLink(contents)}`;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return <p className="callout error">{error.message}</p>;
  }
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      notify('The link is copied.');
    } catch {
      notify('The link is selected. Copy it with Ctrl+C.');
    }
  }
  return (
    <div className="toolbar link-field">
      <input ref={field} className="field" aria-label="Link" readOnly value={link} />
      <Button icon={Copy} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}
