import { controller, showing, table } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './static-table';

const cells = '<tableView key="view" dataMode="static" id="table"/>';

testRule(rule, {
  valid: {
    'in a table view controller': {
      scenes: [controller('home', cells, '', 'tableViewController')],
    },
    prototypes: { scenes: showing(table('')) },
  },
  invalid: {
    'in a view controller': {
      scenes: [controller('home', cells)],
      finds: ['table'],
      fix: 'Use Prototype Cells',
    },
  },
});
