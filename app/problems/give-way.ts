import { isPauseDue, pauseIfDue } from '../ui/pause';
import { useProgress } from './store';
import type { Progress } from './store';

/** Progress is drawn this often at most, so that drawing it does not slow the work. */
const PROGRESS_MS = 200;

let progressDue = 0;

/** Gives way to everything else on the page, and tells how far the check has come. */
export async function giveWay(progress?: Progress): Promise<void> {
  if (progress && isPauseDue() && performance.now() > progressDue) {
    useProgress.setState(progress, true);
    progressDue = performance.now() + PROGRESS_MS;
  }
  await pauseIfDue('idle');
}
