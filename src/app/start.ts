import { autosave } from './documents/autosave.ts';
import { restoreWork } from './documents/restore.ts';
import { followServedFiles, openServedFile } from './documents/served.ts';
import { keepOffline } from './offline/offline.ts';
import { openLink } from './share/share.ts';
import { useAnalysis } from './stores/analysis.ts';
import { firstPaint, useResources } from './stores/resources.ts';
import { followSelection } from './stores/selection.ts';
import { followSettings } from './stores/settings.ts';
import { useView } from './stores/view.ts';
import { followChoice } from './tree/choice.ts';
import { explorer } from './tree/explorer.ts';
import { followFonts } from './tree/fonts.ts';
import { loadAria } from './ui/load-aria.ts';
import { listenForShortcuts } from './ui/shortcuts.ts';
import { analyser } from './work/analyser.ts';
import { guardAgainstCrashes } from './work/crash-guard.ts';
import { services } from './work/services.ts';

const CRASHED_BEFORE = 'The tab may have crashed while it worked on this document, so reasoning is paused.';
const PAINT_MS = 50;
const LONGEST_WAIT_FOR_PAINT_MS = 3000;
/** Copying the site for use offline waits, so that it does not compete with the first tableau. */
const OFFLINE_DELAY_MS = 3000;

/**
 * Starts all that follows the stores, and opens the first document. No module of the page does anything when it is
 * imported, so this is the order in which they hear of a change.
 */
export async function start(): Promise<void> {
  services.analysis.warmUp();
  services.tableau.warmUp();
  const flags = new URLSearchParams(location.search);
  const embedded = flags.has('embed');
  useView.setState({ embedded });

  followSettings();
  followSelection();
  followChoice();
  followFonts();
  explorer.follow();
  watchForFirstPaint();
  void firstPaint().then(loadAria);
  listenForShortcuts();
  if (!embedded) autosave.follow();

  openLink();
  addEventListener('hashchange', openLink);
  if (embedded) return analyser.follow();

  followServedFiles();
  if (flags.has('open')) {
    await openServedFile();
    history.replaceState(null, '', location.pathname);
  }
  await restoreWork();
  analyser.follow(guardAgainstCrashes() ? CRASHED_BEFORE : undefined);
  if (import.meta.env.PROD) setTimeout(keepOffline, OFFLINE_DELAY_MS);
}

/** The wait ends when the first tableau is drawn, when none is coming, or when it takes long. */
function watchForFirstPaint(): void {
  const end = (): void => useResources.setState({ hasPainted: true });
  const stops = [explorer.store, useAnalysis, useView].map((store) =>
    store.subscribe(() => {
      const { source, error } = explorer.store.getState();
      const { outOfDate, halted } = useAnalysis.getState();
      if (!source && !error && !outOfDate && !halted && useView.getState().mode === 'explore') return;
      for (const stop of stops) stop();
      setTimeout(end, PAINT_MS);
    }),
  );
  setTimeout(end, LONGEST_WAIT_FOR_PAINT_MS);
}
