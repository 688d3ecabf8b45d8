import { AppWindow, ArrowLeft, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { canGoBack, containerOnScreen } from '../../../src/play/navigation/back';
import { currentMoment } from '../../../src/play/session';
import { frontOf, topLayerOf } from '../../../src/play/tree';
import {
  destinationInWords,
  scenesWithStoryboardId,
  stepToOpen,
  untappableSegues,
} from '../../../src/play/ways-on';
import { stemOf } from '../../../src/project/paths';
import { sceneName } from '../../../src/storyboard/names';
import { storyboardIdOf } from '../../../src/storyboard/scene';
import { segueKind } from '../../../src/storyboard/segue-kinds';
import { segueIcon } from '../../ui/kind-icons';
import type { Player } from '../player';
import { AidList } from './AidList';
import type { Aid } from './AidList';

/** Everywhere that the app's code could go from here, as there is no code to run. */
export function WaysOn({ player }: { readonly player: Player }): ReactElement {
  const { setup } = player.session;
  const { state } = currentMoment(player.session);
  const home = frontOf(state)?.file ?? setup.file;
  const segues = untappableSegues(state).map((way): Aid => {
    const { id, kind, identifier, element } = way.segue;
    return {
      icon: segueIcon(kind),
      label: destinationInWords(setup.project, way),
      detail: identifier || element.attributes.unwindAction || segueKind(kind).label,
      onSelect: () => player.act({ fire: id }),
    };
  });
  const scenes = scenesWithStoryboardId(setup.project, home).map((found): Aid => ({
    icon: AppWindow,
    label: sceneName(found.scene),
    detail: `${found.file === home ? '' : `${stemOf(found.file)}: `}${storyboardIdOf(found.scene.controller)}`,
    onSelect: () => player.act(stepToOpen(found, home)),
  }));
  const fromHere = [...segues, ...waysBack(player)];
  return (
    <>
      {fromHere.length === 0 && (
        <p className="aid-note muted">
          Tap the screen. A tap on nothing flashes what can be tapped.
        </p>
      )}
      <AidList title="Code can go to" aids={fromHere} />
      <AidList title="Open by Storyboard ID" aids={scenes} />
    </>
  );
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
