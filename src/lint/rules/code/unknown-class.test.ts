import {
  connections,
  controller,
  leading,
  outlet,
  segue,
  showing,
  swiftClass,
} from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unknown-class';

const files = {
  'Home.swift':
    '@objc(SHHome) class Home: UIViewController {}\nclass Grid<Item>: UIViewController {}',
  'SHCart.h': '@interface SHCart : UIViewController\n@end',
};
const outlets = connections(outlet('a', 'one', 'home'), outlet('b', 'two', 'home'));
const home = (attributes: string) => [controller('home', outlets, attributes)];

testRule(rule, {
  valid: {
    "a pod's class that is only imported": {
      scenes: home('customClass="iWheel"'),
      files: { ...files, 'SHCart.m': '#import <iWheel/iWheel.h>' },
    },
    'a Swift class': { scenes: home(swiftClass('Home')), files },
    'its Objective-C name': { scenes: home('customClass="SHHome"'), files },
    'a class from a Swift pod': {
      scenes: home('customClass="Chart" customModule="Charts"'),
      files,
    },
    'a class from an Objective-C pod': { scenes: home('customClass="XYRevealController"'), files },
    'a project without code': { scenes: home(swiftClass('Gone')), files: {} },
    'a folder with only a helper': {
      scenes: home(swiftClass('Gone')),
      files: { 'Tax.swift': 'class Tax {}' },
    },
    'a file that did not parse': {
      scenes: home(swiftClass('Late')),
      files: { ...files, 'Late.swift': 'func a() {\nclass Late: UIViewController {}' },
    },
  },
  invalid: {
    "in the target's module, which its tests import": {
      scenes: [
        ...home('customClass="Gone" customModule="Shop"'),
        controller('b', '', swiftClass('Home')),
      ],
      files: { ...files, 'Tests.swift': '@testable import Shop' },
      finds: ['home'],
    },
    'once, and not for each outlet': {
      scenes: home(swiftClass('Gone')),
      files,
      finds: ['home'],
      message: '"Gone"',
    },
    "with the project's prefix": { scenes: home('customClass="SHGone"'), files, finds: ['home'] },
    'a view that only loses its looks': {
      scenes: showing(`<view id="v" ${swiftClass('Gone')}/>`),
      files,
      finds: ['warning v'],
    },
    'a segue': {
      scenes: [leading('home', segue('s', 'custom', 'home', swiftClass('Gone')))],
      files,
      finds: ['s'],
    },
  },
});
