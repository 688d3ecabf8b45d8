import { controller, showing, swiftClass, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './wrong-base-class';

const files = {
  'Shop.swift': `class Base<Row>: UITableViewController {}
    class List: Base<Item> {}
    class Home: UIViewController {}
    class Form: PodViewController {}
    class Badge: UIView {}
    class Buy: UIButton {}
    class Waterfall: UICollectionViewLayout {}`,
};
const listWith = (name: string) => [
  controller('list', '', swiftClass(name), 'tableViewController'),
];

testRule(rule, {
  valid: {
    'a grandchild of the right class': { scenes: listWith('List'), files },
    'an unknown parent': { scenes: listWith('Form'), files },
    'a button class on a plain view': {
      scenes: showing(`<view id="v" ${swiftClass('Buy')}/>`),
      files,
    },
  },
  invalid: {
    'a layout that is no flow layout, which still loads': {
      scenes: showing(`<collectionViewFlowLayout id="f" ${swiftClass('Waterfall')}/>`),
      files,
      finds: ['warning f'],
    },
    'a plain controller for a table': {
      scenes: listWith('Home'),
      files,
      finds: ['list'],
      message: 'UITableViewController',
    },
    'a table controller without a table': {
      scenes: [controller('home', view(), swiftClass('List'))],
      files,
      finds: ['home'],
    },
    'a controller class on a view': {
      scenes: showing(`<view id="v" ${swiftClass('Home')}/>`),
      files,
      finds: ['v'],
    },
    'a view class on a label': {
      scenes: showing(`<label id="l" ${swiftClass('Badge')}/>`),
      files,
      finds: ['warning l'],
    },
  },
});
