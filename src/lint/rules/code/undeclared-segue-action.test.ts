import { connections, controller, segue, swiftClass } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './undeclared-segue-action';

const files = {
  'Home.swift':
    'class Home: UIViewController { @IBSegueAction func make(coder: NSCoder) -> Cart? { nil } }',
};
const making = (selector: string) => `destinationCreationSelector="${selector}"`;
const home = (way: string) => controller('home', connections(way), swiftClass('Home'));
const stack = (selector: string) => [
  controller(
    'nav',
    connections(segue('root', 'relationship', 'cart', making(selector))),
    '',
    'navigationController',
  ),
  controller('cart'),
];

testRule(rule, {
  valid: {
    'on the source': {
      scenes: [home(segue('s', 'show', 'home', making('makeWithCoder:')))],
      files,
    },
    "on the container's presenter": {
      scenes: [home(segue('s', 'presentation', 'nav')), ...stack('makeWithCoder:')],
      files,
    },
    'a container that another storyboard opens': { scenes: stack('gone:'), files },
  },
  invalid: {
    'without its label': {
      scenes: [home(segue('s', 'show', 'home', making('make:')))],
      files,
      finds: ['s'],
      fix: 'Disconnect',
    },
    'on a relationship': {
      scenes: [home(segue('s', 'presentation', 'nav')), ...stack('gone:')],
      files,
      finds: ['root'],
      fix: 'Disconnect',
    },
  },
});
