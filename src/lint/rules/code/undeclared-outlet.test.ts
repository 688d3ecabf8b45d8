import {
  connections,
  controller,
  outlet,
  showing,
  swiftClass,
  table,
  view,
} from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './undeclared-outlet';

const files = {
  'Shop.swift': `class Base: UIViewController { @IBOutlet var banner: UIView! }
    class Home: Base {
      #if os(iOS)
      @IBOutlet var total: UILabel!
      #endif
      var plain: UILabel!
    }
    class Form: PodViewController {}
    class Row: UITableViewCell { @IBOutlet var price: UILabel! }`,
};
const connecting = (name: string, property: string) => [
  controller('home', connections(outlet('o', property, 'home')), name && swiftClass(name)),
];
const cell = (property: string) => [
  controller(
    'home',
    view(
      table(
        `<tableViewCell id="c" ${swiftClass('Row')}>${connections(outlet('o', property, 'c'))}</tableViewCell>`,
      ),
    ),
    swiftClass('Home'),
  ),
];
const fix = 'Disconnect';

testRule(rule, {
  valid: {
    'an outlet inside #if': { scenes: connecting('Home', 'total'), files },
    'an inherited outlet': { scenes: connecting('Home', 'banner'), files },
    "one of UIKit's": { scenes: connecting('Home', 'view'), files },
    "a pod's subclass": { scenes: connecting('Form', 'tableView'), files },
    'a missing class, which is reported once': { scenes: connecting('Gone', 'total'), files },
    "a cell's outlet": { scenes: cell('price'), files },
    "a table's data source": {
      scenes: showing(
        `<tableView id="t">${connections(outlet('o', 'dataSource', 'home'))}</tableView>`,
      ),
      files,
    },
  },
  invalid: {
    'a renamed outlet': {
      scenes: connecting('Home', 'sum'),
      files,
      finds: ['o'],
      message: 'Home has no outlet "sum"',
      fix,
    },
    "a table controller's outlet on a plain one": {
      scenes: connecting('Home', 'tableView'),
      files,
      finds: ['o'],
      fix,
    },
    "the controller's outlet on a cell": {
      scenes: cell('total'),
      files,
      finds: ['o'],
      message: 'Row',
      fix,
    },
    'a property without @IBOutlet': {
      scenes: connecting('Home', 'plain'),
      files,
      finds: ['warning o'],
      fix,
    },
    'a controller that lost its class': {
      scenes: connecting('', 'total'),
      finds: ['warning o'],
      fix,
    },
  },
});
