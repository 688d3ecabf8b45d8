import type { ReactElement } from 'react';
import { fileKindOf } from '../../../src/project/file-kinds';
import { fileNameOf } from '../../../src/project/paths';
import { hasConflictMarkers } from '../../../src/storyboard/wrong-files';
import { Button } from '../../ui/Button';
import { toastError } from '../../ui/toast';
import { keepMine, mergeBoth, takeTheirs } from '../conflicts';
import { offerUnreadable } from '../resolvable';
import type { Conflict } from '../session';
import { Banner } from './Banner';

export function ConflictBanner({
  path,
  conflict: { bytes, failure },
}: {
  readonly path: string;
  readonly conflict: Conflict;
}): ReactElement {
  const name = fileNameOf(path);
  const isStoryboard = fileKindOf(path) === 'storyboard';
  const mine = <Button onClick={() => keepMine(path)}>Keep mine</Button>;
  if (!bytes) {
    return (
      <Banner
        tone="warning"
        title={`${name} was deleted on disk.`}
        text="Keep yours, and the next save brings it back."
      >
        {mine}
      </Banner>
    );
  }
  if (failure) {
    return (
      <Banner tone="warning" title={`${name} changed on disk, and cannot be read.`} text={failure}>
        {isStoryboard && hasConflictMarkers(failure) && (
          <Button onClick={() => void offerUnreadable(path, bytes).catch(toastError)}>
            Resolve…
          </Button>
        )}
        {mine}
      </Banner>
    );
  }
  return (
    <Banner
      tone="warning"
      title={`${name} changed on disk while you were editing it.`}
      text="If you choose one version, the other stays beside it as a copy."
    >
      {isStoryboard && (
        <Button onClick={() => void mergeBoth(path).catch(toastError)}>Merge both</Button>
      )}
      <Button onClick={() => void takeTheirs(path).catch(toastError)}>Use the one on disk</Button>
      {mine}
    </Banner>
  );
}
