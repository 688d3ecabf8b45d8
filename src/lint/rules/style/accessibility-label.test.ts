import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './accessibility-label';

const icon = (state: string, rest = '') =>
  showing(`<button id="b">${rest}<state key="normal" image="cart" ${state}/></button>`);
const marked = (value: string) =>
  `<accessibility key="accessibilityConfiguration"><bool key="isElement" value="${value}"/></accessibility>`;

testRule(rule, {
  valid: {
    'a title': { scenes: icon('title="Cart"') },
    'a label': {
      scenes: icon('', '<accessibility key="accessibilityConfiguration" label="Cart"/>'),
    },
    'a button that VoiceOver skips': { scenes: icon('', marked('NO')) },
    decoration: { scenes: showing('<imageView image="paper" id="i"/>') },
  },
  invalid: {
    'an image button': { scenes: icon(''), finds: ['b'] },
    'an image that VoiceOver stops at': {
      scenes: showing(`<imageView id="i">${marked('YES')}</imageView>`),
      finds: ['i'],
    },
    'a placeholder alone': {
      scenes: showing('<textField placeholder="Name" id="t"/>'),
      finds: ['t'],
    },
  },
});
