import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './named-colors';

const colored = (attributes: string) =>
  showing(`<label id="l"><color key="textColor" ${attributes}/></label>`);

testRule(rule, {
  valid: {
    'a named colour': { scenes: colored('name="Brand"') },
    'a system colour': { scenes: colored('systemColor="labelColor"') },
    clear: { scenes: colored('white="0.0" alpha="0.0"') },
  },
  invalid: {
    components: { scenes: colored('red="1" green="0.0" blue="0.0" alpha="1"'), finds: ['l'] },
    'a name off the list': {
      scenes: colored('name="Old"'),
      options: { names: ['Brand'] },
      finds: ['l'],
      message: '"Old"',
    },
    'a system colour, when they are not allowed': {
      scenes: colored('systemColor="labelColor"'),
      options: { allowSystem: false },
      finds: ['l'],
    },
  },
});
