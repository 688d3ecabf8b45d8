import { AppWindow, ArrowLeft, Hand, X } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  canGoBack,
  containerOnScreen,
  controlName,
  currentMoment,
  destinationInWords,
  frontOf,
  gesturesOnScreen,
  sceneInWords,
  scenesWithStoryboardId,
  startingScenes,
  stepToOpen,
  storyboardAt,
  tappableSegues,
  topLayerOf,
  untappableSegues,
} from '../../../src/play';
import { stemOf } from '../../../src/project';
import { sceneName, segueKind, storyboardIdOf } from '../../../src/storyboard';
import { segueIcon } from '../../ui/kind-icons';
import type { Player } from '../player';
import { AidList } from './AidList';
import type { Aid } from './AidList';

/** Lists where the app's code could go from here, since the player runs no code. */
export function WaysOn({ player }: { readonly player: Player }): ReactElement {
  const front = frontOf(currentMoment(player.session).state);
  if (!front) return <AidList title="Start at a scene" aids={starts(player)} />;
  const fromCode = [...codeSegues(player), ...waysBack(player)];
  const fromControls = controlSegues(player);
  return (
    <>
      {fromCode.length === 0 && (
        <p className="aid-note muted">
          Tap the screen. A tap on nothing flashes what can be tapped.
        </p>
      )}
      <AidList title="Code can go to" aids={fromCode} />
      <AidList title="Gestures" aids={gestures(player)} />
      <AidList title="Open by Storyboard ID" aids={identifiedScenes(player, front.file)} />
      {fromControls.length > 0 && (
        <details className="aid-more">
          <summary>Cannot reach a control?</summary>
          <AidList title="Controls go to" aids={fromControls} />
        </details>
      )}
    </>
  );
}

function starts({ session: { setup }, restart }: Player): Aid[] {
  return startingScenes(storyboardAt(setup.project, setup.file)).map((scene) => ({
    icon: AppWindow,
    label: sceneName(scene),
    detail: storyboardIdOf(scene.controller),
    onSelect: () => restart(scene.controller?.attributes.id),
  }));
}

function codeSegues({ session, act }: Player): Aid[] {
  return untappableSegues(currentMoment(session).state).map((way) => {
    const { id, kind, identifier, element } = way.segue;
    return {
      icon: segueIcon(kind),
      label: destinationInWords(session.setup.project, way),
      detail: identifier || element.attributes.unwindAction || segueKind(kind).label,
      onSelect: () => act({ fire: id }),
    };
  });
}

function controlSegues({ session, act }: Player): Aid[] {
  return tappableSegues(currentMoment(session).state).map((way) => {
    const { kind, scene, source, element } = way.segue;
    const tap = source.attributes.id ?? '';
    const isAccessory = element.attributes.trigger === 'accessoryAction';
    return {
      icon: segueIcon(kind),
      label: destinationInWords(session.setup.project, way),
      detail: controlName(scene.objects.get(tap)!),
      onSelect: () => act(isAccessory ? { tap, accessory: true } : { tap }),
    };
  });
}

function gestures({ session, act }: Player): Aid[] {
  return gesturesOnScreen(session.setup, currentMoment(session).state).map((located) => ({
    icon: Hand,
    label: controlName(located),
    onSelect: () => act({ tap: located.element.attributes.id ?? '' }),
  }));
}

function identifiedScenes({ session: { setup }, act }: Player, home: string): Aid[] {
  return scenesWithStoryboardId(setup.project, home).map((found) => {
    const label = sceneInWords(setup.project, found);
    const detail = `${found.file === home ? '' : `${stemOf(found.file)}: `}${storyboardIdOf(found.scene.controller)}`;
    return {
      icon: AppWindow,
      label,
      detail: detail === label ? undefined : detail,
      onSelect: () => act(stepToOpen(found, home)),
    };
  });
}

function waysBack({ session, act }: Player): Aid[] {
  const { state } = currentMoment(session);
  const stack = containerOnScreen({ state }, undefined, (at) => canGoBack(session.setup, at));
  const canDismiss = topLayerOf(state)?.presenter !== undefined || state.windows.length > 1;
  return [
    ...(stack
      ? [{ icon: ArrowLeft, label: 'The previous scene', onSelect: () => act({ back: true }) }]
      : []),
    ...(canDismiss
      ? [
          {
            icon: X,
            label: 'The scene behind',
            detail: 'Dismiss',
            onSelect: () => act({ dismiss: true }),
          },
        ]
      : []),
  ];
}
