import type { ReactElement } from 'react';
import type { BoxNode } from '../../../src/draw';
import { navigationBarFor, NO_BARS } from '../../../src/layout';
import { firstTabUnderMore, leafOf, MORE_LIST, showsTabBar, tabBarOf } from '../../../src/play';
import { readScene } from '../../../src/storyboard';
import { createElement } from '../../../src/xml';
import { pressable } from '../control-props';
import { Presence } from '../Presence';
import { DrawingView } from '../scene/DrawingView';
import { draw, partsOf, type ParentProps, type ViewProps } from '../view-props';

const MAC_STRIP_HEIGHT = 32;

export function TabsView(props: ParentProps): ReactElement {
  const { context, controller, ChildView } = props;
  const isMac = context.setup.screen.device.family === 'mac';
  const top = isMac ? MAC_STRIP_HEIGHT : 0;
  const area = {
    ...props.area,
    size: { width: props.area.size.width, height: props.area.size.height - top },
  };
  const items = controller.children.flatMap((child, index) => {
    const cover = index === controller.selected ? undefined : 'hidden';
    const content = <ChildView context={context} controller={child} area={area} />;
    return child.isLoaded ? ({ key: child.key, motion: 'none', cover, content } as const) : [];
  });
  return (
    <>
      <div className="play-fill" style={{ top }}>
        <Presence items={items} isAnimated={false} />
      </div>
      {controller.selected === MORE_LIST && <MoreList {...props} />}
      {isMac ? <MacTabStrip {...props} /> : <TabBar {...props} />}
    </>
  );
}

function selectTab({ context, controller }: ViewProps, tab: number | 'more'): void {
  context.act({ tab, from: controller.id });
}

function TabBar(props: ViewProps): ReactElement | null {
  const { context, controller } = props;
  if (!controller.scene) return null;
  const drawing = draw(props, controller.scene, {
    bars: { ...NO_BARS, tabBar: tabBarOf(controller) },
  });
  const more = firstTabUnderMore(context.setup, controller.children.length);
  const isShown = showsTabBar(leafOf(controller));
  const nodeProps = ({ role, index = 0, label, value }: BoxNode): object | undefined =>
    role === 'tab'
      ? {
          ...pressable(label ?? `Tab ${index + 1}`, () =>
            selectTab(props, index === more ? 'more' : index),
          ),
          'aria-current': value === true,
          'data-hotspot': value ? undefined : true,
        }
      : undefined;
  return (
    <div className="play-overlay play-tab-bar" inert={!isShown}>
      <DrawingView
        interactive
        drawing={partsOf(drawing, (role) => role === 'tabBar')}
        nodeProps={nodeProps}
      />
    </div>
  );
}

function MoreList(props: ViewProps): ReactElement {
  const { context, controller } = props;
  const first = firstTabUnderMore(context.setup, controller.children.length);
  const tabBar = tabBarOf(controller);
  const titles = tabTitles(props).slice(first);
  const drawing = draw(props, MORE_SCENE, {
    bars: {
      ...NO_BARS,
      tabBar,
      navigationBar: navigationBarFor(undefined, MORE_SCENE.controller!),
    },
    content: {
      rows: new Map([
        ['more-list', titles.map((title) => ({ texts: new Map([['more-title', title]]) }))],
      ]),
    },
  });
  const nodeProps = ({ role, index = 0 }: BoxNode): object | undefined =>
    role === 'cell'
      ? { ...pressable(titles[index], () => selectTab(props, first + index)), 'data-hotspot': true }
      : undefined;
  return (
    <div className="play-fill">
      <DrawingView
        interactive
        drawing={partsOf(drawing, (role) => role === 'content' || role === 'navigationBar')}
        nodeProps={nodeProps}
      />
    </div>
  );
}

function tabTitles({ controller }: ViewProps): string[] {
  return tabBarOf(controller).tabs.map(
    ({ title }, index) => title || leafOf(controller.children[index]!).name,
  );
}

function MacTabStrip(props: ViewProps): ReactElement {
  return (
    <div className="play-mac-tabs" style={{ height: MAC_STRIP_HEIGHT }}>
      {tabTitles(props).map((title, index) => (
        <button
          key={index}
          type="button"
          aria-pressed={index === props.controller.selected}
          data-hotspot
          onClick={() => selectTab(props, index)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** UIKit's list of the tabs that do not fit, as a scene for the painters. */
const MORE_SCENE = readScene(
  createElement('scene', {}, [
    createElement('objects', {}, [
      createElement('tableViewController', { title: 'More', sceneMemberID: 'viewController' }, [
        createElement(
          'tableView',
          { key: 'view', id: 'more-list', style: 'plain', rowHeight: '44' },
          [
            createElement('prototypes', {}, [
              createElement(
                'tableViewCell',
                {
                  id: 'more-row',
                  textLabel: 'more-title',
                  style: 'IBUITableViewCellStyleDefault',
                  accessoryType: 'disclosureIndicator',
                },
                [
                  createElement(
                    'tableViewCellContentView',
                    { key: 'contentView', id: 'more-content' },
                    [createElement('subviews', {}, [createElement('label', { id: 'more-title' })])],
                  ),
                ],
              ),
            ]),
          ],
        ),
      ]),
    ]),
  ]),
);
