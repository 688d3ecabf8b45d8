import { reference } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './external-reference';

const scenes = [reference('r', 'storyboardName="Pay" bundleIdentifier="org.example.pay"')];

testRule(rule, {
  valid: {
    'the same bundle': { scenes: [reference('r', 'storyboardName="Pay"')] },
    'a listed bundle': { scenes, options: { bundles: ['org.example.pay'] } },
  },
  invalid: { 'another bundle': { scenes, finds: ['r'] } },
});
