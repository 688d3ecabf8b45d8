import { locate } from '../../storyboard/locate';
import { memoizeForgettably } from '../../storyboard/memoize';
import { TIE_BREAKERS } from '../../storyboard/references';
import { remembering } from '../../storyboard/remember';
import { scenesOf, type Scene, type Segue } from '../../storyboard/scene';
import { initialScene, seguesInto, seguesOf } from '../../storyboard/segues';
import type { Storyboard } from '../../storyboard/storyboard';
import { keyed } from '../../storyboard/values';
import { listOf, type XmlElement } from '../../xml/tree';

/** What a scene inherits along the segues that lead to it, as Interface Builder infers it. */
export interface Setting {
  /** The navigation controller that it is in, and the controller beneath it on the stack. */
  readonly navigation?: XmlElement | undefined;
  readonly previous?: XmlElement | undefined;
  /** The tab bar controller's relationship to the tab that it is in. */
  readonly tab?: Segue | undefined;
  /** Whether it, or a controller beneath it, hides the bottom bar when pushed. */
  readonly hidesTabBar?: boolean;
  /** The segue that gives it its room: an embed, a presentation or a split view's column. */
  readonly host?: Segue | undefined;
  /** Simulated metrics. A `<nil>` is "None". */
  readonly statusBar?: XmlElement | undefined;
  readonly topBar?: XmlElement | undefined;
  readonly bottomBar?: XmlElement | undefined;
  readonly orientation?: XmlElement | undefined;
  /** The controller whose simulated size applies. */
  readonly sizedBy?: XmlElement | undefined;
}

/** The same object for as long as neither the scene nor any that leads to it changes. */
export function settingOf(storyboard: Storyboard, scene: Scene): Setting {
  return ownSetting(scene, inheritedSettings(storyboard).get(scene.id) ?? NOTHING);
}

const NOTHING: Setting = {};
const SETTING_KEYS = Object.keys({
  navigation: true,
  previous: true,
  tab: true,
  hidesTabBar: true,
  host: true,
  statusBar: true,
  topBar: true,
  bottomBar: true,
  orientation: true,
  sizedBy: true,
} satisfies Record<keyof Setting, true>) as (keyof Setting)[];
const rememberedSetting = remembering<Setting>(1);
const rememberedByContent = remembering<Setting>(1);

function ownSetting(scene: Scene, inherited: Setting): Setting {
  return rememberedSetting(scene, [inherited], () => withOwnMetrics(inherited, scene.controller));
}

/** Keeps its identity while it says the same, so that an edit does not ripple down a whole stack. */
function inheritedThrough(segue: Segue, source: Setting): Setting {
  return rememberedSetting(segue, [source], () => {
    const passed = passedAlong(segue, source);
    return rememberedByContent(
      segue,
      SETTING_KEYS.map((key) => passed[key]),
      () => passed,
    );
  });
}

function withOwnMetrics(inherited: Setting, controller: XmlElement | undefined): Setting {
  const hides = Boolean(inherited.previous && controller?.attributes.hidesBottomBarWhenPushed);
  return {
    ...inherited,
    hidesTabBar: inherited.hidesTabBar || hides,
    statusBar: keyed(controller, 'simulatedStatusBarMetrics') ?? inherited.statusBar,
    topBar: keyed(controller, 'simulatedTopBarMetrics') ?? inherited.topBar,
    bottomBar: keyed(controller, 'simulatedBottomBarMetrics') ?? inherited.bottomBar,
    orientation: keyed(controller, 'simulatedOrientationMetrics') ?? inherited.orientation,
    sizedBy:
      (keyed(controller, 'simulatedDestinationMetrics') ?? keyed(controller, 'freeformSize'))
        ? controller
        : inherited.sizedBy,
  };
}

function passedAlong(segue: Segue, source: Setting): Setting {
  const owner = segue.scene.controller;
  const { statusBar, orientation, sizedBy } = source;
  if (segue.kind === 'embed') return { host: segue };
  if (segue.kind === 'relationship') {
    if (owner?.tag === 'navigationController') {
      return { ...source, navigation: owner, previous: undefined, topBar: undefined };
    }
    if (owner?.tag === 'tabBarController')
      return { ...source, tab: segue, bottomBar: undefined, hidesTabBar: false };
    return { statusBar, orientation, tab: source.tab, host: segue };
  }
  const isInStack = source.navigation !== undefined || source.topBar !== undefined;
  if (segue.kind === 'push' || (segue.kind === 'show' && isInStack)) {
    return { ...source, previous: owner };
  }
  if (segue.kind === 'custom') return { statusBar, orientation, sizedBy };
  return { statusBar, orientation, host: segue };
}

/** Spreads outwards from the scenes that nothing leads to, so that cycles do no harm. */
const inheritedSettings = memoizeForgettably(
  (storyboard: Storyboard): ReadonlyMap<string, Setting> => {
    const deciding = decidingSegues(storyboard);
    const settings = new Map<string, Setting>();
    const spreadFrom = (start: Scene): void => {
      if (settings.has(start.id)) return;
      settings.set(start.id, NOTHING);
      const reached = [start];
      for (const scene of reached) {
        const source = ownSetting(scene, settings.get(scene.id)!);
        for (const segue of scene.segues) {
          const next = locate(storyboard, segue.destination)?.scene;
          if (!next || segue.kind === 'unwind' || settings.has(next.id)) continue;
          if ((deciding.get(segue.destination) ?? segue) !== segue) continue;
          settings.set(next.id, inheritedThrough(segue, source));
          reached.push(next);
        }
      }
    };
    const scenes = scenesOf(storyboard);
    const initial = initialScene(storyboard);
    const isOrigin = (scene: Scene): boolean => seguesInto(storyboard, scene).length === 0;
    if (initial && !deciding.has(initial.controller?.attributes.id ?? '')) spreadFrom(initial);
    scenes.filter(isOrigin).forEach(spreadFrom);
    scenes.filter((scene) => scene.controller?.tag === 'navigationController').forEach(spreadFrom);
    scenes.forEach(spreadFrom);
    return settings;
  },
);

/** By destination: the tie-breaker's segue, or else a relationship. */
function decidingSegues(storyboard: Storyboard): Map<string, Segue> {
  const tieBreakers = new Set(
    listOf(storyboard.root, TIE_BREAKERS).map((one) => one.attributes.reference),
  );
  const deciding = new Map<string, Segue>();
  for (const segue of seguesOf(storyboard)) {
    const isFirstRelationship = segue.kind === 'relationship' && !deciding.has(segue.destination);
    if (tieBreakers.has(segue.id) || isFirstRelationship) deciding.set(segue.destination, segue);
  }
  return deciding;
}
