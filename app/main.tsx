import { createRoot } from 'react-dom/client';
import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/base.css';
import { listenForShortcuts } from './commands/shortcuts';
import { FEATURES } from './features';
import { App } from './shell/App';
import { installFeatures } from './shell/features';
import { followTheme } from './state/theme';

followTheme();
installFeatures(FEATURES);
listenForShortcuts();
createRoot(document.getElementById('root')!).render(<App />);
