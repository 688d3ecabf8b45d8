import { placed } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './conflicting-constraints';

const widths = (priority: number) =>
  placed(
    'width="100" height="50"',
    `<constraint firstAttribute="width" constant="100" id="a"/>
    <constraint firstAttribute="width" priority="${priority}" constant="120" id="b"/>`,
  );

testRule(rule, {
  valid: { 'a second width that may give way': { scenes: widths(750) } },
  invalid: { 'two required widths': { scenes: widths(1000), finds: ['b'] } },
});
