import { leading, MAC, segue, WATCH } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './deprecated-segue-kind';

const withKind = (kind: string) => [leading('home', segue('s', kind, 'home'))];

testRule(rule, {
  valid: {
    'a show': { scenes: withKind('show') },
    'a push on watchOS': { document: WATCH, scenes: withKind('push') },
    'a modal on macOS': { document: MAC, scenes: withKind('modal') },
  },
  invalid: { 'a push, with no fix': { scenes: withKind('push'), finds: ['s'], message: 'Show' } },
});
