import { showing, table } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './missing-reuse-identifier';

testRule(rule, {
  valid: {
    'a named prototype': {
      scenes: showing(table('<tableViewCell reuseIdentifier="Row" id="a"/>')),
    },
    'a static cell': {
      scenes: showing(
        '<tableView dataMode="static" id="t"><sections><tableViewSection id="s"><cells><tableViewCell id="a"/></cells></tableViewSection></sections></tableView>',
      ),
    },
  },
  invalid: {
    'no identifier, or an empty one': {
      scenes: showing(table('<tableViewCell id="a"/><tableViewCell reuseIdentifier="" id="b"/>')),
      finds: ['a', 'b'],
    },
  },
});
