import { controller } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './canvas-device';

const scenes = [controller('home')];
const after = '<device id="retina6_1"/>';

testRule(rule, {
  valid: {
    'a listed device': { scenes, after, options: { devices: ['retina6_1'] } },
    'a file from before devices': { scenes },
  },
  invalid: { 'another device': { scenes, after, finds: ['retina6_1'], at: ':3' } },
});
