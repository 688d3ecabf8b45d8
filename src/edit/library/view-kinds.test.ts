import { expect, it } from 'vitest';
import { IOS_PAINTERS } from '../../draw/painters/ios/ios-painters';
import { boxOf, drawViews, frame, nodesIn } from '../../draw/testing/drawn';
import { solveLayout } from '../../layout/layout-scene';
import { XCODE } from '../../layout/xcode-build';
import { systemLineage } from '../../source/system-classes';
import { CATALOG } from '../../storyboard/catalog';
import { storyboardOf } from '../../testing/storyboards';
import { insertObject } from '../insert-object';
import { SHOP, xmlOf } from '../testing/sample';

const VIEWS = [...CATALOG].filter(([, { role }]) => role === 'view');

it('every view of the catalog has a painter, except the one that shows only while pulled', () => {
  const unpainted = VIEWS.map(([tag]) => tag).filter((tag) => !(tag in IOS_PAINTERS));
  expect(unpainted).toEqual(['refreshControl']);
});

it('sizes go by versions of Xcode that layout knows', () => {
  const versions = VIEWS.flatMap(([, { size }]) => Object.keys(size ?? {}));
  expect(versions.filter((version) => version !== '0' && !(version in XCODE))).toEqual([]);
});

it('a color well is a control that can be added, laid out and drawn', () => {
  expect(systemLineage('UIColorWell').slice(1, 3)).toEqual(['UIControl', 'UIView']);

  const { storyboard, id } = insertObject(SHOP, 'colorWell', { near: 'shop' });
  expect(xmlOf(storyboard, id)).toContain(
    'contentHorizontalAlignment="center" contentVerticalAlignment="center"',
  );

  const pinned = storyboardOf([
    `<viewController id="home"><view key="view" id="root">${frame(0, 0, 375, 667)}
      <subviews><colorWell translatesAutoresizingMaskIntoConstraints="NO" id="well"/></subviews>
      <constraints>
        <constraint firstItem="well" firstAttribute="top" secondItem="root" secondAttribute="top" id="y"/>
        <constraint firstItem="well" firstAttribute="left" secondItem="root" secondAttribute="left" id="x"/>
      </constraints>
    </view></viewController>`,
  ]);
  expect(solveLayout(pinned, 'scene-0').well).toMatchObject({ width: 28, height: 28 });

  const drawing = drawViews(`<colorWell id="well">${frame(0, 0, 28, 28)}</colorWell>`);
  const hues = nodesIn(boxOf(drawing, 'well')).flatMap((node) =>
    node.kind === 'path' ? [node.stroke?.color] : [],
  );
  expect(hues).toEqual(expect.arrayContaining(['#ff3b30', '#34c759', '#007aff']));
});
