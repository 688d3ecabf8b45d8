import { useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { dataExtension } from '../../../src/data';
import { devicesFor } from '../../../src/layout';
import { screenFor, startSession, storyboardAt, withSetup } from '../../../src/play';
import { codeFactsOf } from '../../../src/source';
import { updateSession, useSessionStore } from '../../device/player';
import { useViewing } from '../../device/scene/draw-options';
import { useDocument, useProject } from '../../state/document';
import { useSourceIndex } from '../../state/source-index';
import type { PlayRequest } from './playing';

/** Starts a run for each request, and replays it whenever the project or the device changes. */
export function useRun(request: PlayRequest): void {
  const project = useProject();
  const isInGesture = useDocument((document) => document.isInGesture);
  const index = useSourceIndex();
  const { device, orientation } = useViewing();
  const { file } = request;

  const setup = useMemo(() => {
    const storyboard = storyboardAt(project, file);
    const fits = devicesFor(storyboard).some(({ id }) => id === device);
    const screen = screenFor(storyboard, { device: fits ? device : undefined, orientation });
    return isInGesture
      ? undefined
      : {
          project,
          file,
          screen,
          code: index && codeFactsOf(index, file),
          extension: dataExtension(project),
        };
  }, [project, file, device, orientation, index, isInGesture]);

  const running = useRef<PlayRequest>(undefined);
  useLayoutEffect(() => {
    if (!setup) return;
    if (running.current === request && useSessionStore.getState().session) {
      updateSession((session) => withSetup(session, { ...setup, start: session.setup.start }));
    } else {
      useSessionStore.setState({ session: startSession({ ...setup, start: request.start }) });
    }
    running.current = request;
  }, [setup, request]);

  useEffect(() => () => useSessionStore.setState({ session: undefined }), []);
}
