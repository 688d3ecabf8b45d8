import { controller, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './attribute-values';

const hidesBar = {
  checks: [
    {
      on: ['viewController'],
      except: ['Home'],
      attribute: 'hidesBottomBarWhenPushed',
      allowed: ['YES'],
    },
  ],
};
const radius =
  '<userDefinedRuntimeAttributes><userDefinedRuntimeAttribute type="number" keyPath="radius"><integer key="value" value="7"/></userDefinedRuntimeAttribute></userDefinedRuntimeAttributes>';

testRule(rule, {
  valid: {
    'a required value': {
      scenes: [controller('cart', '', 'hidesBottomBarWhenPushed="YES"')],
      options: hidesBar,
    },
    'an excepted class': {
      scenes: [controller('home', '', 'customClass="Home"')],
      options: hidesBar,
    },
  },
  invalid: {
    'a missing value': {
      scenes: [controller('cart')],
      options: hidesBar,
      finds: ['cart'],
      message: 'not set. It should be "YES"',
    },
    'a colour that must not be set': {
      scenes: showing('<stackView id="s"><color key="backgroundColor" white="1"/></stackView>'),
      options: { checks: [{ on: ['stackView'], attribute: 'backgroundColor', allowed: [null] }] },
      finds: ['s'],
    },
    'a banned runtime attribute': {
      scenes: showing(`<view id="v">${radius}</view>`),
      options: { checks: [{ attribute: 'radius', banned: ['7'] }] },
      finds: ['v'],
    },
  },
});
