import { type RefObject, useEffect, useRef, useState } from 'react';
import type { Calculus } from '../../calculi/calculus.ts';
import { newWork, readWork, type Work } from '../../calculi/play/record.ts';
import type { Settings } from '../../calculi/settings.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { keepQueryOut } from '../tree/refuted.ts';
import { Attempt } from './attempt.ts';

/** The attempt in hand, and the payload as it last wrote it. Any other payload has come from elsewhere. */
type Latest = RefObject<{ readonly attempt: Attempt; payload?: string } | undefined>;

function begin(latest: Latest, calculus: Calculus, settings: Settings, key: string, payload?: string): Attempt {
  const fresh = newWork(calculus.name, settings);
  const saved = payload === undefined ? fresh : readWork(payload);
  const read = typeof saved === 'object' && saved.calculus !== calculus.name ? 'it is in another calculus' : saved;
  const { id } = useDocument.getState();
  const save = (work: Work): void => {
    if (latest.current?.attempt !== attempt || useDocument.getState().id !== id) return;
    keepQueryOut();
    latest.current.payload = JSON.stringify(work);
    setPayload(key, latest.current.payload);
  };
  const begun = typeof read === 'string' ? { work: fresh, unreadable: read } : { work: { ...read, settings } };
  const attempt = new Attempt(calculus, begun, save);
  return attempt;
}

/** The work that the open document keeps under `key`, once it has been rechecked. Until then, the last that was. */
export function useAttempt(calculus: Calculus | undefined, settings: Settings, key: string): Attempt | undefined {
  const payload = useDocument((document) => document.payloads[key]);
  const latest: Latest = useRef(undefined);
  const [shown, setShown] = useState<Attempt>();
  useEffect(() => {
    if (!calculus || (latest.current?.attempt.calculus === calculus && latest.current.payload === payload)) return;
    latest.current?.attempt.close();
    const attempt = begin(latest, calculus, settings, key, payload);
    latest.current = { attempt, payload };
    void attempt.open().then(() => latest.current?.attempt === attempt && setShown(attempt));
  }, [calculus, settings, key, payload]);
  useEffect(
    () => () => {
      latest.current?.attempt.close();
      latest.current = undefined;
    },
    [],
  );
  return calculus && shown;
}
