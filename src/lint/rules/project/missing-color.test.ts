import { MAC, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './missing-color';

const colored = (attributes: string) =>
  showing(`<label id="l"><color key="textColor" ${attributes}/></label>`);
const files = {
  'Assets.xcassets/Brand.colorset/Contents.json': '{}',
  'Assets.xcassets/Logo.imageset/Contents.json': '{}',
};

testRule(rule, {
  valid: {
    'a colour of the catalog': { scenes: colored('name="Brand"'), files },
    "one of AppKit's": {
      document: MAC,
      scenes: colored('name="labelColor" catalog="System"'),
      files,
    },
    'a file on its own': { scenes: colored('name="Gone"') },
  },
  invalid: { 'the name of an image': { scenes: colored('name="Logo"'), files, finds: ['l'] } },
});
