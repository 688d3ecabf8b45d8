import { useEffect } from 'react';
import { currentMoment, frontOf, momentsSoFar, placesVisited } from '../../../src/play';
import type { Session } from '../../../src/play';
import { showStoryboard, usePath } from '../../state/document';
import { setMarks } from '../../state/marks';
import type { Mark } from '../../state/marks';
import { reveal } from '../../state/selection';
import { useCamera } from '../canvas';

const SOURCE = 'player';

/** Keeps the front scene in view on the canvas, and marks it and the path that led there. */
export function useCanvasFollows(session: Session): void {
  const path = usePath();
  // Opening the drawer, or the player itself, can hide the scene.
  const canvasSize = useCamera(({ size }) => size);
  const { id, file } = frontOf(currentMoment(session).state) ?? {};

  useEffect(() => {
    if (file !== undefined) showStoryboard(file);
  }, [id, file]);

  useEffect(() => {
    if (id !== undefined && file === path) reveal([id]);
  }, [id, file, path, canvasSize]);

  useEffect(() => {
    const visited = momentsSoFar(session)
      .flatMap(placesVisited)
      .filter((place) => place.file === path);
    const marks = new Map(
      visited.map((place): [string, Mark] => [
        place.id,
        { id: place.id, tone: 'visited', label: 'Visited in this run' },
      ]),
    );
    if (id !== undefined && file === path)
      marks.set(id, { id, tone: 'active', label: 'On screen in the player' });
    setMarks(SOURCE, [...marks.values()]);
  }, [session, path, id, file]);

  useEffect(() => () => setMarks(SOURCE, []), []);
}
