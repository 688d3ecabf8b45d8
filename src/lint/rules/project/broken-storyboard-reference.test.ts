import { controller, documentOf, leading, reference, segue } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './broken-storyboard-reference';

const following = (attributes: string) => [
  leading('home', segue('s', 'show', 'r')),
  reference('r', attributes),
];
const cart = controller('cart', '', 'storyboardIdentifier="Cart"');
const files = { 'Shop/Shop.storyboard': documentOf([cart]) };

testRule(rule, {
  valid: {
    'a reference with no storyboard name': {
      scenes: [...following('referencedIdentifier="Cart"'), cart],
      files,
    },
    'a scene in another file': {
      scenes: following('storyboardName="Shop" referencedIdentifier="Cart"'),
      files,
    },
    'a file on its own': { scenes: following('storyboardName="Gone"') },
    'another bundle': {
      scenes: following('storyboardName="Gone" bundleIdentifier="org.example.kit"'),
      files,
    },
  },
  invalid: {
    'a missing storyboard': {
      scenes: following('storyboardName="Gone"'),
      files,
      finds: ['r'],
      message: '"Gone"',
    },
    'a missing identifier': {
      scenes: following('storyboardName="Shop" referencedIdentifier="Gone"'),
      files,
      finds: ['r'],
    },
    'a missing entry point': {
      scenes: following('storyboardName="Shop"'),
      files,
      finds: ['r'],
      message: 'initial',
    },
    'an identifier missing from its own file': {
      scenes: following('referencedIdentifier="Gone"'),
      finds: ['r'],
    },
    'one that nothing follows': {
      scenes: [reference('r', 'storyboardName="Gone"')],
      files,
      finds: ['warning r'],
    },
  },
});
