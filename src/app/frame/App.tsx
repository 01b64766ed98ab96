import './dialogs.css';
import './frame.css';
import './header.css';
import './status.css';
import './small-screens.css';
import { type ReactElement, useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { SHEET } from '../course/payloads.ts';
import { DropZone } from '../files/DropZone.tsx';
import { LessonPane } from '../lessons/Lessons.tsx';
import { useHasDrawer } from '../project/drawer.ts';
import { useDocument } from '../stores/document.ts';
import { type Mode, setPresenting, useView } from '../stores/view.ts';
import { Guard } from '../ui/Guard.tsx';
import { STACKED, useMedia } from '../ui/use-media.ts';
import { Dialogs } from './Dialogs.tsx';
import { EmbedHeader } from './EmbedHeader.tsx';
import { ExploreMode } from './ExploreMode.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { CompareMode, DebugMode, PracticeMode, PresentView, SheetView } from './parts.ts';
import { SourceDrawer, SourcePane } from './SourcePane.tsx';
import { Split } from './Split.tsx';
import { FloatingActivity } from './StatusBar.tsx';
import { useMovable } from './use-movable.tsx';

const VIEWS: Record<Mode, ReactElement> = {
  explore: <ExploreMode />,
  practise: <PracticeMode />,
  debug: <DebugMode />,
  compare: <CompareMode />,
};

export function App(): ReactElement {
  const { mode, embedded, presenting, sourceFolded } = useView(
    useShallow(({ mode, embedded, presenting, sourceFolded }) => ({ mode, embedded, presenting, sourceFolded })),
  );
  const name = useDocument((document) => document.name);
  const sheet = useDocument(({ id, payloads }) => SHEET in payloads && id);
  const stacked = useMedia(STACKED);
  const hasDrawer = useHasDrawer();
  const source = useMovable(hasDrawer ? <SourceDrawer /> : <SourcePane />);
  useEffect(() => {
    if (name) document.title = `${name} · KEγ explorer`;
  }, [name]);

  if (sheet && !embedded) {
    return (
      <>
        <Guard key={sheet} name="The sheet">
          <SheetView />
        </Guard>
        <Dialogs />
        <Messages showActivity />
      </>
    );
  }
  const view = (
    <div className={`mode mode-${mode}`}>
      <Guard key={mode} name="This mode">
        {VIEWS[mode]}
      </Guard>
    </div>
  );
  return (
    <>
      <div className={`app ${embedded ? 'embedded' : ''} ${stacked ? 'stacked' : ''}`} inert={presenting}>
        {embedded ? <EmbedHeader /> : <Header />}
        <main>
          {embedded && view}
          {!embedded && stacked && (
            <>
              <Guard name="The lesson">
                <LessonPane />
              </Guard>
              {view}
              {source.place}
            </>
          )}
          {hasDrawer && view}
          {hasDrawer && source.place}
          {!embedded && !stacked && !hasDrawer && (
            <Split name="editor" share={26.5} least={230} folded={sourceFolded} first={source.place} second={view} />
          )}
          {!embedded && source.contents}
        </main>
      </div>
      {presenting && (
        <Guard name="The presentation">
          <PresentView onClose={() => setPresenting(false)} />
        </Guard>
      )}
      {!embedded && <DropZone />}
      <Dialogs />
      <Messages showActivity={embedded || stacked || presenting || sourceFolded || hasDrawer} />
    </>
  );
}

/** With `showActivity`, for the layouts in which the status bar is out of sight. */
function Messages({ showActivity }: { readonly showActivity: boolean }): ReactElement {
  return (
    <div className="messages">
      <Notices />
      {showActivity && <FloatingActivity />}
    </div>
  );
}
