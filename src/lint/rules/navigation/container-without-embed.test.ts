import { connections, controller, segue, showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './container-without-embed';

const container = (content: string) =>
  showing(`<containerView id="box">${content}</containerView>`);

testRule(rule, {
  valid: {
    'an embed': {
      scenes: [...container(connections(segue('s', 'embed', 'map'))), controller('map')],
    },
  },
  invalid: { 'no embed': { scenes: container(''), finds: ['box'] } },
});
