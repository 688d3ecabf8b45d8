import { leaveReviewMode, useReviewState } from './state';

const isJson = ({ name }: File): boolean => /\.json$/i.test(name);

/** Imports the comments files, and leaves review mode if other files are about to be opened. */
export async function claimComments(files: readonly File[]): Promise<readonly File[]> {
  const rest: File[] = [];
  for (const file of files) {
    const isTaken =
      isJson(file) &&
      (await (await import('./receive')).takeIfComments(file, !files.every(isJson)));
    if (!isTaken) rest.push(file);
  }
  const { isReviewing, linked } = useReviewState.getState();
  if (rest.length > 0 && (isReviewing || linked !== undefined)) leaveReviewMode();
  return rest;
}
