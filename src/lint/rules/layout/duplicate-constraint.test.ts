import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './duplicate-constraint';

const constrained = (first: string, second: string, rest = '') =>
  showing(
    `<view id="box"><constraints><constraint firstAttribute="width" ${first} id="a"/><constraint firstAttribute="width" ${second} id="b"/></constraints>${rest}</view>`,
  );
const mask = (key: string, id: string) =>
  `<variation key="${key}"><mask key="constraints"><exclude reference="${id}"/></mask></variation>`;

testRule(rule, {
  valid: {
    'constraints that differ only in multiplier': {
      scenes: constrained('multiplier="16:9"', 'multiplier="4:3"'),
    },
    'only in priority': { scenes: constrained('', 'priority="750"') },
    'only in relation': { scenes: constrained('', 'relation="lessThanOrEqual"') },
    'only in where they are installed': {
      scenes: constrained(
        '',
        '',
        mask('widthClass=compact', 'a') + mask('widthClass=regular', 'b'),
      ),
    },
  },
  invalid: {
    'the same, however it is spelled': {
      scenes: constrained('constant="8"', 'firstItem="box" constant="8.0" priority="1000"'),
      finds: ['b'],
      fix: 'Remove Constraint',
    },
  },
});
