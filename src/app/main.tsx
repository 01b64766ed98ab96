import './theme/base.css';
import './ui/ui.css';
import { startTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App.tsx';
import { start } from './start.ts';

void start();
// As a transition, the first rendering is done in slices.
startTransition(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
