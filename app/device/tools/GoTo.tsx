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
import { ActionList, type Action } from './ActionList';

/** Lists where the app's code could go from here, since the player runs no code. */
export function GoTo({ player }: { readonly player: Player }): ReactElement {
  const front = frontOf(currentMoment(player.session).state);
  if (!front) return <ActionList title="Start at a scene" actions={starts(player)} />;
  const fromCode = [...codeSegues(player), ...backActions(player)];
  const fromControls = controlSegues(player);
  return (
    <>
      {fromCode.length === 0 && (
        <p className="tool-note muted">
          Tap the screen. A tap on nothing flashes what can be tapped.
        </p>
      )}
      <ActionList title="Code can go to" actions={fromCode} />
      <ActionList title="Gestures" actions={gestures(player)} />
      <ActionList title="Open by Storyboard ID" actions={identifiedScenes(player, front.file)} />
      {fromControls.length > 0 && (
        <details className="tool-more">
          <summary>Cannot reach a control?</summary>
          <ActionList title="Controls go to" actions={fromControls} />
        </details>
      )}
    </>
  );
}

function starts({ session: { setup }, restart }: Player): Action[] {
  return startingScenes(storyboardAt(setup.project, setup.file)).map((scene) => ({
    icon: AppWindow,
    label: sceneName(scene),
    detail: storyboardIdOf(scene.controller),
    onSelect: () => restart(scene.controller?.attributes.id),
  }));
}

function codeSegues({ session, act }: Player): Action[] {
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

function controlSegues({ session, act }: Player): Action[] {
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

function gestures({ session, act }: Player): Action[] {
  return gesturesOnScreen(session.setup, currentMoment(session).state).map((located) => ({
    icon: Hand,
    label: controlName(located),
    onSelect: () => act({ tap: located.element.attributes.id ?? '' }),
  }));
}

function identifiedScenes({ session: { setup }, act }: Player, home: string): Action[] {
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

function backActions({ session, act }: Player): Action[] {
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
