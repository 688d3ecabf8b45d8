import { InputError } from '../../../../src/base/input-error';
import { deviceById } from '../../../../src/layout/devices';
import { storyboardAt } from '../../../../src/play/setup';
import { readSteps } from '../../../../src/play/steps/step';
import type { Project } from '../../../../src/project/project';
import type { Route } from '../../../../src/review/comments/comment';
import { fileOfRoute } from '../../../../src/review/comments/route';
import { locate } from '../../../../src/storyboard/locate';
import { useSessionStore } from '../../../device/player';
import { useViewing } from '../../../device/scene/draw-options';
import { showStoryboard } from '../../../state/document';
import { replayInDevice, startPlaying } from '../../player';

/** Plays a reviewer's steps in the editor's player, on their device and in their appearance. */
export function replayRoute(project: Project, path: string, route: Route): void {
  const file = fileOfRoute(project, path, route);
  const steps = readSteps(route.steps);
  if (route.start !== undefined && !locate(storyboardAt(project, file), route.start)) {
    throw new InputError('The scene that the reviewer started at has been deleted.');
  }
  const device = deviceById(route.device ?? '')?.id;
  const stopWaiting = useSessionStore.subscribe(({ session }) => {
    if (!session) return;
    stopWaiting();
    replayInDevice(session, { ...route, name: '', device }, steps.length);
  });
  showStoryboard(file);
  useViewing.setState({ appearance: route.appearance });
  startPlaying();
}
