import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './allowed-fonts';

const inFont = (attributes: string) =>
  showing(`<label id="l"><fontDescription key="fontDescription" ${attributes}/></label>`);
const avenir = inFont('name="Avenir-Heavy" family="Avenir" pointSize="14"');

testRule(rule, {
  valid: {
    'the system font': { scenes: inFont('type="system" pointSize="17"') },
    'a listed family': { scenes: avenir, options: { fonts: ['Avenir'] } },
    'a listed face and size': {
      scenes: avenir,
      options: { fonts: [{ name: 'Avenir-Heavy', sizes: [14] }] },
    },
    'any face, when only sizes are limited': { scenes: avenir, options: { minSize: 11 } },
  },
  invalid: {
    'a custom font': { scenes: avenir, finds: ['l'], message: '"Avenir-Heavy" at 14' },
    'a fixed size, where text styles are wanted': {
      scenes: inFont('type="system" pointSize="17"'),
      options: { fonts: ['textStyle'] },
      finds: ['l'],
    },
    'a small size': { scenes: avenir, options: { minSize: 15 }, finds: ['l'] },
  },
});
