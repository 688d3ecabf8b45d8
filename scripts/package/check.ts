// Installs the package in an empty folder outside the checkout, and uses it as its users do.
// It packs what `npm run build` wrote. To install from elsewhere instead, name the source:
//   npm run test:package -- git+file:///path/to/sceneway
import { checkCheckout } from './check-checkout';
import { checkCommands, checkSwift } from './check-commands';
import { checkContents } from './check-contents';
import { checkLibrary } from './check-library';
import { Installation } from './installation';

const installation = new Installation();

const STEPS: Record<string, () => void | Promise<void>> = {
  'the checkout suits any machine': checkCheckout,
  'the package installs': () => installation.install(process.argv[2] ?? installation.pack()),
  'it holds what it needs and no more': () => checkContents(installation),
  'every command works': () => checkCommands(installation),
  'a project with Swift is read': () => checkSwift(installation),
  'the library imports, with its types': () => checkLibrary(installation),
};

try {
  for (const [name, step] of Object.entries(STEPS)) {
    await step();
    console.log(`✓ ${name} (Node ${process.versions.node})`);
  }
} finally {
  installation.remove();
}
