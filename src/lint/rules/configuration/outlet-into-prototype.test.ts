import { connections, controller, outlet, showing, table, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './outlet-into-prototype';

const price = connections(outlet('o', 'price', 'label'));
const cell = (content = '') =>
  `<tableViewCell id="cell"><subviews><label id="label"/></subviews>${content}</tableViewCell>`;

testRule(rule, {
  valid: {
    'from the cell': { scenes: showing(table(cell(price))) },
    'from the cell to the controller': {
      scenes: showing(table(cell(connections(outlet('o', 'delegate', 'home'))))),
    },
    'into a static cell': {
      scenes: [
        controller(
          'home',
          `<tableView id="t"><sections><tableViewSection id="s"><cells>${cell()}</cells></tableViewSection></sections></tableView>${price}`,
        ),
      ],
    },
  },
  invalid: {
    'from the controller': {
      scenes: [controller('home', view(table(cell())) + price)],
      finds: ['o'],
      fix: 'Disconnect',
    },
  },
});
