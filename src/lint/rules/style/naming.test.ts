import { controller, leading, segue, showing, table } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './naming';

const home = (attributes: string) => [controller('home', '', attributes)];

testRule(rule, {
  valid: {
    'a Storyboard ID that is the class': {
      scenes: home('storyboardIdentifier="Home" customClass="Home"'),
    },
    'no class to compare with': { scenes: home('storyboardIdentifier="Home"') },
    'a class named after the file': {
      scenes: home('customClass="MainViewController"'),
      options: { class: '{file}(ViewController)?' },
    },
  },
  invalid: {
    'a Storyboard ID': {
      scenes: home('storyboardIdentifier="HomeScene" customClass="Home"'),
      finds: ['home'],
      message: 'match "Home"',
    },
    'a reuse identifier': {
      scenes: showing(table('<tableViewCell reuseIdentifier="Cell" customClass="Row" id="c"/>')),
      finds: ['c'],
    },
    'a class': {
      scenes: home('customClass="Home"'),
      options: { class: '{file}' },
      finds: ['home'],
    },
    'a segue': {
      scenes: [leading('home', segue('s', 'show', 'home', 'identifier="Go"'))],
      options: { segueIdentifier: '[a-z]\\w*' },
      finds: ['s'],
    },
  },
});
