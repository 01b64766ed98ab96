import { autosave } from '../documents/autosave.ts';
import { notify } from '../stores/status.ts';

const HOUR_MS = 60 * 60 * 1000;

/**
 * Has the service worker keep a copy of the site. A new version waits until the user asks for it, because the running
 * page may still need the old version's files.
 */
export async function keepOffline(): Promise<void> {
  const registration = await navigator.serviceWorker?.register('sw.js').catch(() => undefined);
  if (!registration) return;

  const offer = (): void => {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    const run = (): void => waiting.postMessage({ type: 'SKIP_WAITING' });
    notify('A new version of the explorer is ready. Your work is kept.', {
      tone: 'warning',
      action: { label: 'Update', run },
    });
  };
  offer();
  registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', () => registration.installing?.addEventListener('statechange', offer));

  // The old files are gone once any tab has taken the new version, so every tab follows.
  let controlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (controlled) void autosave.saveNow().then(() => location.reload());
    controlled = true;
  });
  setInterval(() => registration.update().catch(() => undefined), HOUR_MS);
}
