import type { Scene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { keyed, sizeValue } from '../../storyboard/values';
import { barsOf } from '../bars';
import type { Screen } from '../devices';
import { chosenScreen, fileScreen, simulatedScreen } from '../file-screen';
import { NO_INSETS, sameSize } from '../geometry';
import type { Bars, LayoutOptions } from '../types';
import { CURRENT_BUILD, xcodeBuild } from '../xcode-build';
import { chromeAround, chromeOf, type Chrome } from './chrome';
import { roomOf, rootViewOf, type Room, type RoomQuery } from './room';
import { settingOf } from './setting';
import { systemMetrics } from './system-metrics';

/** Everything about a scene that is settled before its views are laid out. */
export interface Stage extends Chrome {
  readonly screen: Screen;
  readonly bars: Bars;
  /** Whether the view has the size and the safe area that its stored frames were made for. */
  readonly isAsStored: boolean;
}

export function stageOf(
  storyboard: Storyboard,
  scene: Scene,
  options: LayoutOptions,
  containerOf: RoomQuery['containerOf'],
): Stage {
  const { controller } = scene;
  const setting = settingOf(storyboard, scene);
  const chosen = chosenScreen(storyboard, options);
  const isOwnScreen = chosen === fileScreen(storyboard);
  const simulatedSize = keyed(setting.sizedBy, 'simulatedDestinationMetrics');
  const screen = isOwnScreen
    ? simulatedScreen(storyboard, simulatedSize, setting.orientation)
    : chosen;
  const isOwnRoom = isOwnScreen && !options.size && !options.safeArea;
  const build = isOwnRoom ? xcodeBuild(storyboard) : CURRENT_BUILD;
  const metrics = systemMetrics(screen, build);
  const bars = { ...barsOf(storyboard, scene), ...options.bars };
  const room =
    givenRoom(options, screen) ??
    roomOf({ storyboard, scene, setting, screen, metrics, containerOf });

  const query = { controller, room, bars, screen, metrics, build };
  const stored = sizeValue(rootViewOf(controller), 'frame');
  const chrome =
    isOwnRoom && stored && !options.bars ? chromeAround(query, stored) : chromeOf(query);
  // A scene shown in a container view of the size it was stored for is as stored too.
  const fitsAsStored =
    stored !== undefined &&
    sameSize(stored, chrome.rootFrame) &&
    !options.safeArea?.top &&
    !options.safeArea?.bottom;
  const isAsStored =
    isOwnScreen && ((isOwnRoom && !options.bars) || (fitsAsStored && options.size !== undefined));
  return { ...chrome, screen, bars, isAsStored };
}

function givenRoom({ size, safeArea }: LayoutOptions, screen: Screen): Room | undefined {
  if (!size && !safeArea) return undefined;
  const isWholeScreen = !size || sameSize(size, screen);
  return {
    kind: 'panel',
    size: size ?? screen,
    safeArea: safeArea ?? (isWholeScreen ? screen.safeArea : NO_INSETS),
  };
}
