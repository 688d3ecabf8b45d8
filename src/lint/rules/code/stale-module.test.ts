import { controller, showing, swiftClass } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './stale-module';

const files = {
  'Shop/Home.swift': 'class Home: UIViewController {}\n@objc(Cart) class Cart: UIViewController {}',
  'Shop Kit/Badge.swift': 'public class Badge: UIView {}',
  'Shop/Old.h': '@interface Old : UIViewController\n@end',
};
const home = (attributes: string) => [controller('home', '', attributes)];
const fix = 'Inherit Module From Target';

testRule(rule, {
  valid: {
    'an inherited module, whatever its name': {
      scenes: home('customClass="Home" customModule="Old" customModuleProvider="target"'),
      files,
    },
    "a framework's module": {
      scenes: showing('<view id="v" customClass="Badge" customModule="Shop_Kit"/>'),
      files,
    },
    'an Objective-C class': { scenes: home('customClass="Old"'), files },
    'a Swift class with an Objective-C name': { scenes: home('customClass="Cart"'), files },
  },
  invalid: {
    "the app's old name": {
      scenes: home('customClass="Home" customModule="Store"'),
      files,
      finds: ['home'],
      fix,
    },
    'an inherited module that lags behind the others': {
      scenes: [
        controller('a', '', swiftClass('Home')),
        controller('b', '', swiftClass('Home')),
        ...home('customClass="Home" customModule="Store" customModuleProvider="target"'),
      ],
      files,
      finds: ['info home'],
      fix,
    },
    'no module': { scenes: home('customClass="Home"'), files, finds: ['home'], fix },
  },
});
