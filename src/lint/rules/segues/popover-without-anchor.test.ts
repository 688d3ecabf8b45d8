import { button, segue, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './popover-without-anchor';

const popover = (attributes: string) =>
  showing(button('b', segue('s', 'popoverPresentation', 'home', attributes)));

testRule(rule, {
  valid: {
    'a view': { scenes: popover('popoverAnchorView="b"') },
    'a bar button': { scenes: popover('popoverAnchorBarButtonItem="b"') },
  },
  invalid: { 'no anchor': { scenes: popover(''), finds: ['s'], fix: 'Anchor to Source' } },
});
