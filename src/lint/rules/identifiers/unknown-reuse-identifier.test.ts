import { controller, swiftClass, table, view } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './unknown-reuse-identifier';

const scenes = [
  controller(
    'list',
    view(table('<tableViewCell reuseIdentifier="Row" id="c"/>')),
    swiftClass('List'),
  ),
];
const code = (body: string) => ({
  'List.swift': `class List: UIViewController {\nfunc cell() { ${body} }\n}`,
});
const dequeue = (identifier: string) =>
  `table.dequeueReusableCell(withIdentifier: "${identifier}", for: path)`;

testRule(rule, {
  valid: {
    'a cell loaded from a xib when there is none': {
      scenes,
      files: code(
        'table.dequeueReusableCell(withIdentifier: "Ad") ?? bundle.loadNibNamed("Ad", owner: self)',
      ),
    },
    'a prototype': { scenes, files: code(dequeue('Row')) },
    'a registration': {
      scenes,
      files: code(`table.register(nib, forCellReuseIdentifier: "Ad"); ${dequeue('Ad')}`),
    },
    'a registration that we cannot read': {
      scenes,
      files: code(`table.register(Ad.self); ${dequeue('Ad')}`),
    },
    'a cell made when there is none': {
      scenes,
      files: code(
        'table.dequeueReusableCell(withIdentifier: "Ad") ?? UITableViewCell(style: .default, reuseIdentifier: "Ad")',
      ),
    },
  },
  invalid: {
    'a misspelling': { scenes, files: code(dequeue('row')), finds: ['list'], at: 'List.swift:2' },
    'a call that gives nil': {
      scenes,
      files: code('table.dequeueReusableCell(withIdentifier: "row")'),
      finds: ['warning list'],
      at: 'List.swift:2',
    },
  },
});
