import { CircleAlert, Info, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { dismiss, type Notice, useStatus } from '../stores/status.ts';
import { Button, IconButton } from '../ui/Button.tsx';

const READING_MS = 8000;

export function Notices(): ReactElement {
  const notices = useStatus((status) => status.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
    </section>
  );
}

function NoticeCard({ notice: { id, message, tone, action } }: { readonly notice: Notice }): ReactElement {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (tone !== 'info' || held) return;
    const timer = setTimeout(() => dismiss(id), READING_MS);
    return () => clearTimeout(timer);
  }, [id, tone, held]);
  const Icon = tone === 'error' ? CircleAlert : Info;
  return (
    <div className={`notice ${tone}`} onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      <Icon size={17} aria-hidden />
      <p role={tone === 'error' ? 'alert' : undefined}>{message}</p>
      {action && (
        <Button
          small
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" variant="quiet" small onClick={() => dismiss(id)} />
    </div>
  );
}
