import './theme/base.css';
import './ui/ui.css';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App.tsx';
import { start } from './start.ts';

void start();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
