import { controller } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './initial-controller';

const scenes = [controller('home')];

testRule(rule, {
  valid: { 'an entry point': { scenes, document: 'initialViewController="home"' } },
  invalid: { none: { scenes, finds: ['no object'], at: ':1' } },
});
