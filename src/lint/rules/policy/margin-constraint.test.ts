import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './margin-constraint';

const pinned = (edge: string) =>
  showing(
    `<view id="v"><constraints><constraint firstAttribute="leading" secondItem="view" secondAttribute="${edge}" id="c"/></constraints></view>`,
  );

testRule(rule, {
  valid: { 'an edge': { scenes: pinned('leading') } },
  invalid: { 'a margin': { scenes: pinned('leadingMargin'), finds: ['c'] } },
});
