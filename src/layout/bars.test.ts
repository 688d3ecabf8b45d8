import { describe, expect, it } from 'vitest';
import { NO_BARS, barsOf } from './bars';
import { layoutScene, sceneSize } from './layout-scene';
import { constraints, controller, file, sceneAt, subviews, view } from './testing/scenes';

const segue = (id: string, kind: string, destination: string) =>
  `<segue destination="${destination}" kind="${kind}" id="${id}"/>`;
const owner = (tag: string, id: string, inside: string, ...segues: string[]) =>
  `<${tag} id="${id}" sceneMemberID="viewController">${inside}<connections>${segues.join('')}</connections></${tag}>`;
const screen = (id: string, inside: string, ...segues: string[]) =>
  owner(
    'viewController',
    id,
    `<view key="view" id="${id}-view"/><navigationItem key="navigationItem" title="${id}"/>${inside}`,
    ...segues,
  );

function app({ bar = '', detail = '', tail = '' } = {}) {
  return file(
    [
      owner(
        'tabBarController',
        'tabs',
        '',
        segue('t0', 'relationship', 'About'),
        segue('t1', 'relationship', 'nav'),
      ),
      owner(
        'navigationController',
        'nav',
        `<navigationBar key="navigationBar" ${bar} id="bar"/><tabBarItem key="tabBarItem" title="Browse"/>`,
        segue('r', 'relationship', 'List'),
      ),
      screen('List', '', segue('push', 'show', 'Detail')),
      screen('Detail', detail, segue('again', 'show', 'List')),
      screen('About', '', segue('modal', 'presentation', 'Detail')),
    ],
    {
      tail:
        tail ||
        '<inferredMetricsTieBreakers><segue reference="push"/></inferredMetricsTieBreakers>',
    },
  );
}

describe('bars', () => {
  it('pass down through tabs, stacks and pushes, even round a cycle', () => {
    const storyboard = app();
    expect(barsOf(storyboard, sceneAt(storyboard, 2)).navigationBar).toMatchObject({
      title: 'List',
      backTitle: undefined,
    });
    expect(barsOf(storyboard, sceneAt(storyboard, 3))).toMatchObject({
      navigationBar: { title: 'Detail', backTitle: 'List' },
      tabBar: { selected: 1, tabs: [{ controllerId: 'About' }, { title: 'Browse' }] },
    });
  });

  it('follow the tie-breaker', () => {
    const storyboard = app({
      tail: '<inferredMetricsTieBreakers><segue reference="modal"/></inferredMetricsTieBreakers>',
    });
    expect(barsOf(storyboard, sceneAt(storyboard, 3))).toMatchObject({
      navigationBar: null,
      tabBar: null,
    });
  });

  it('give way to simulated metrics', () => {
    const storyboard = app({
      detail: '<nil key="simulatedTopBarMetrics"/><nil key="simulatedBottomBarMetrics"/>',
    });
    expect(barsOf(storyboard, sceneAt(storyboard, 3))).toMatchObject({
      navigationBar: null,
      tabBar: null,
    });
  });

  it('add to the safe area when translucent, and move the view when opaque', () => {
    const rootWith = (bar: string, options = {}) => {
      const storyboard = app({ bar });
      return layoutScene(storyboard, sceneAt(storyboard, 2), options).root;
    };
    expect(rootWith('largeTitles="YES"')).toMatchObject({
      frame: { y: 0, height: 852 },
      safeArea: { top: 155, bottom: 83 },
    });
    expect(rootWith('translucent="NO"')).toMatchObject({
      frame: { y: 103, height: 749 },
      safeArea: { top: 0 },
    });
    expect(rootWith('', { bars: NO_BARS })).toMatchObject({ safeArea: { top: 59, bottom: 34 } });
  });
});

describe('sceneSize', () => {
  it('honours a freeform size', () => {
    const metrics =
      '<freeformSimulatedSizeMetrics key="simulatedDestinationMetrics"/><size key="freeformSize" width="200" height="300"/>';
    const storyboard = file([screen('Panel', metrics)]);
    expect(sceneSize(storyboard, sceneAt(storyboard), { device: 'ipad9_7' })).toEqual({
      width: 200,
      height: 300,
    });
  });

  it('gives an embedded scene its container’s size on each device', () => {
    const container = view(
      'containerView',
      'box',
      '',
      `<connections>${segue('e', 'embed', 'Child')}</connections>`,
    );
    const parent = controller(
      subviews(container) + constraints('box.width = root.width -20', 'box.height = 90'),
    );
    const storyboard = file([parent, screen('Child', '')]);
    expect(sceneSize(storyboard, sceneAt(storyboard, 1))).toEqual({ width: 373, height: 90 });
    expect(sceneSize(storyboard, sceneAt(storyboard, 1), { device: 'ipad9_7' }).width).toBe(748);
  });
});
