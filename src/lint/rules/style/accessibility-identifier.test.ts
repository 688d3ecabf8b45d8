import { connections, controller, outlet, showing, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './accessibility-identifier';

const labelled = [
  controller(
    'home',
    view('<label id="l"/><label id="fixed"/>') + connections(outlet('o', 'total', 'l')),
  ),
];

testRule(rule, {
  valid: {
    'an identifier': {
      scenes: showing(
        '<button id="b"><accessibility key="accessibilityConfiguration" identifier="pay"/></button>',
      ),
    },
    'one set as a runtime attribute': {
      scenes: showing(
        '<button id="b"><userDefinedRuntimeAttributes><userDefinedRuntimeAttribute type="string" keyPath="accessibilityIdentifier" value="pay"/></userDefinedRuntimeAttributes></button>',
      ),
    },
    labels: { scenes: labelled },
  },
  invalid: {
    'a switch': { scenes: showing('<switch id="s"/>'), finds: ['s'] },
    'a label with an outlet': { scenes: labelled, options: { outletLabels: true }, finds: ['l'] },
  },
});
