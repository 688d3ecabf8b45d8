import { createRoot } from 'react-dom/client';
import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/base.css';
import { listenForShortcuts } from './commands/shortcuts';
import { App } from './shell/App';
import { installFeatures } from './shell/features';
import type { Feature } from './shell/features';
import { followTheme } from './state/theme';

followTheme();
installFeatures(
  Object.values(import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'feature' })),
);
listenForShortcuts();
createRoot(document.getElementById('root')!).render(<App />);
