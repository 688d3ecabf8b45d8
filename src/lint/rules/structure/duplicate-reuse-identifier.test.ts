import { showing, table } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './duplicate-reuse-identifier';

const cell = (id: string, tag = 'tableViewCell') => `<${tag} reuseIdentifier="Row" id="${id}"/>`;

testRule(rule, {
  valid: {
    'one identifier in two tables': {
      scenes: showing(table(cell('a'), 'one') + table(cell('b'), 'two')),
    },
    'static cells': {
      scenes: showing(
        `<tableView dataMode="static" id="t"><sections><tableViewSection id="s"><cells>${cell('a')}${cell('b')}</cells></tableViewSection></sections></tableView>`,
      ),
    },
  },
  invalid: {
    'in a table': { scenes: showing(table(cell('a') + cell('b'))), finds: ['a', 'b'] },
    'a header and a footer': {
      scenes: showing(
        `<collectionView id="c">${cell('a', 'collectionReusableView')}${cell('b', 'collectionReusableView')}</collectionView>`,
      ),
      finds: ['error a', 'error b'],
    },
    'in a collection view': {
      scenes: showing(
        `<collectionView id="c"><cells>${cell('a', 'collectionViewCell')}${cell('b', 'collectionViewCell')}</cells></collectionView>`,
      ),
      finds: ['a', 'b'],
    },
  },
});
