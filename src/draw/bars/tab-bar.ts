import { rect } from '../../layout/rects';
import { systemFont } from '../../layout/text/font';
import { measureText } from '../../layout/text/measure';
import type { Tab, TabBar } from '../../layout/types';
import type { Color } from '../../project/assets/color';
import { stringValue, type Rect } from '../../storyboard/values';
import { createElement } from '../../xml/tree';
import { leading, type PaintContext } from '../context';
import { buttonFace } from '../painters/button-face';
import { QUIET_FILL } from '../painters/placeholders';
import { box, centered, inset, pill, type Nodes } from '../shapes';
import { colorOf, system, WHITE } from '../style/colors';
import { paintPicture, pictureOf, shrunkTo, symbolPicture, type Picture } from '../style/pictures';
import { line } from '../text/labels';

const SYSTEM_ITEMS = new Map<string, [title: string, symbol: string]>([
  ['more', ['More', 'ellipsis']],
  ['favorites', ['Favorites', 'star.fill']],
  ['featured', ['Featured', 'star.fill']],
  ['topRated', ['Top Rated', 'star.fill']],
  ['recents', ['Recents', 'clock.fill']],
  ['contacts', ['Contacts', 'person.crop.circle.fill']],
  ['history', ['History', 'clock.fill']],
  ['bookmarks', ['Bookmarks', 'book']],
  ['search', ['Search', 'magnifyingglass']],
  ['downloads', ['Downloads', 'square.and.arrow.down']],
  ['mostRecent', ['Most Recent', 'clock.fill']],
  ['mostViewed', ['Most Viewed', 'list.bullet']],
]);

const WIDEST_TAB = 280;

const MORE: Tab = {
  controllerId: '',
  title: '',
  item: createElement('tabBarItem', { systemItem: 'more' }),
};

/** The tabs of a bar whose content area is `frame`. Those that do not fit go behind More. */
export function tabItems(bar: TabBar, whole: Rect, context: PaintContext): Nodes {
  const frame = centered(
    whole,
    Math.min(whole.width, (bar.tabs.length || 4) * WIDEST_TAB),
    whole.height,
  );
  const limit = context.screen.device.family === 'iphone' ? 5 : 8;
  const tabs = bar.tabs.length > limit ? [...bar.tabs.slice(0, limit - 1), MORE] : bar.tabs;
  const selectedColor = colorOf(bar.element, 'selectedImageTintColor', context) ?? context.tint;
  const width = frame.width / tabs.length;
  if (tabs.length === 0) return placeholderTabs(frame);
  return tabs.map((tab, index) => {
    const isSelected = index === Math.min(bar.selected, limit - 1);
    const own = rect(0, 0, width, frame.height);
    const slot = leading({ ...own, x: index * width }, frame.width, context);
    const color = isSelected ? selectedColor : system('systemGray', context);
    const [title, picture] = titleAndPicture(tab, isSelected, context);
    const label = title || picture?.name;
    const meaning = {
      objectId: context.idOf(tab.item),
      role: 'tab',
      index,
      value: isSelected,
      label,
    } as const;
    return box({ ...slot, x: frame.x + slot.x, y: frame.y }, meaning, [
      ...tabFace(title, picture, own, color, context),
      ...badge(tab, own, context),
    ]);
  });
}

/** A simulated tab bar has no tabs of its own. */
function placeholderTabs(frame: Rect): Nodes {
  const width = frame.width / 4;
  return [0, 1, 2, 3].map((index) =>
    box(centered({ ...frame, x: frame.x + index * width, width }, 24), {
      fill: QUIET_FILL,
      radius: 6,
    }),
  );
}

function titleAndPicture(
  { item, title }: Tab,
  isSelected: boolean,
  context: PaintContext,
): [string, Picture | undefined] {
  const builtIn = SYSTEM_ITEMS.get(item?.attributes.systemItem ?? '');
  if (builtIn) return [builtIn[0], symbolPicture(builtIn[1], 22)];
  const selected = isSelected ? pictureOf(item, 'selectedImage', context, 22) : undefined;
  return [title, selected ?? pictureOf(item, 'image', context, 22)];
}

function tabFace(
  text: string,
  picture: Picture | undefined,
  bounds: Rect,
  color: Color,
  context: PaintContext,
): Nodes {
  const { family } = context.screen.device;
  const isInline = bounds.height < 40 || (family !== 'iphone' && bounds.width > 110);
  const size =
    picture &&
    shrunkTo(
      picture,
      isInline ? { width: 32, height: 24 } : { width: 48, height: picture.asset ? 32 : 26 },
    );
  if (isInline) {
    const spans = [{ text, font: systemFont(family === 'tv' ? 32 : 13, 500), color }];
    const small = picture && { ...picture, ...size };
    return buttonFace(inset(bounds, 4), context, {
      spans,
      picture: small,
      tint: color,
      isIcon: true,
      gap: 6,
    });
  }
  const iconFrame = size && centered(rect(0, 3, bounds.width, 32), size.width, size.height);
  return [
    picture &&
      iconFrame &&
      paintPicture(picture, iconFrame, context, { tint: color, isIcon: true }),
    line(text, rect(0, bounds.height - 14, bounds.width, 12), systemFont(10, 500), color),
  ];
}

function badge({ item }: Tab, bounds: Rect, context: PaintContext): Nodes {
  const text = stringValue(item, 'badgeValue');
  if (!text) return [];
  const font = systemFont(13);
  const frame = rect(bounds.width / 2 + 6, 2, Math.max(18, measureText(text, font) + 10), 18);
  const fill = colorOf(item, 'badgeColor', context) ?? system('systemRed', context);
  return [pill(frame, fill), line(text, frame, font, WHITE)];
}
