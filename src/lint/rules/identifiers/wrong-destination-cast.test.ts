import { connections, controller, navigation, segue, swiftClass } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './wrong-destination-cast';

const ways = connections(
  segue('s', 'show', 'cart', 'identifier="cart"'),
  segue('t', 'presentation', 'nav', 'identifier="pay"'),
);
const scenes = [
  controller('home', ways, swiftClass('Home')),
  controller('cart', '', swiftClass('Cart')),
  navigation('nav', 'cart'),
];
const code = (body: string) => ({
  'Home.swift': `class Base: UIViewController {}\nclass Cart: Base {}\nclass Home: UIViewController {
    override func prepare(for segue: UIStoryboardSegue, sender: Any?) { ${body} }\n}`,
});
const casting = (identifier: string, cast: string) =>
  code(`if segue.identifier == "${identifier}" { _ = segue.destination ${cast} }`);
const at = 'Home.swift:4';

testRule(rule, {
  valid: {
    'a superclass': { scenes, files: casting('cart', 'as! Base') },
    'a system class': { scenes, files: casting('pay', 'as! UINavigationController') },
    'a protocol': { scenes, files: casting('cart', 'as! Paying') },
    'a class that some segue leads to': { scenes, files: code('_ = segue.destination as? Cart') },
  },
  invalid: {
    'the root of a navigation controller': {
      scenes,
      files: casting('pay', 'as! Cart'),
      finds: ['t'],
      message: 'UINavigationController',
      at,
    },
    'an optional cast that always fails': {
      scenes,
      files: casting('cart', 'as? Home'),
      finds: ['warning s'],
      at,
    },
    'a class that no segue leads to': {
      scenes,
      files: code('_ = segue.destination as! Home'),
      finds: ['home'],
      at,
    },
  },
});
