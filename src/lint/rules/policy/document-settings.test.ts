import { controller, WATCH } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './document-settings';

const scenes = [controller('home')];
const document = 'useAutolayout="YES" useTraitCollections="YES"';

testRule(rule, {
  valid: {
    'Auto Layout': { scenes, document },
    'watchOS, which has none': { scenes, document: WATCH },
  },
  invalid: {
    'no Auto Layout': { scenes, finds: ['no object'] },
    'trait variations': {
      scenes,
      document,
      options: { traitVariations: false },
      finds: ['no object'],
      message: 'should not use trait',
    },
  },
});
