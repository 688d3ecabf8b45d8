import { lazy } from 'react';
import { createRoot } from 'react-dom/client';
import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/base.css';
import { listenForShortcuts } from './commands/shortcuts';
import { isMergeTool } from './compare/merge/tool-server';
import { FEATURES } from './features';
import { App } from './shell/App';
import { installFeatures } from './shell/features';
import { followTheme } from './state/theme';

const MergeTool = lazy(() => import('./compare/merge/MergeTool'));

const root = createRoot(document.getElementById('root')!);
followTheme();
if (isMergeTool()) {
  root.render(<MergeTool />);
} else {
  installFeatures(FEATURES);
  listenForShortcuts();
  root.render(<App />);
}
