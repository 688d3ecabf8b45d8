import type { ReactElement } from 'react';
import { cancelOpening, useProgress } from '../../../host/progress';
import { Button } from '../../../ui/controls/Button';
import './OpeningProgress.css';

export function OpeningProgress(): ReactElement | null {
  const progress = useProgress((state) => state.progress);
  if (!progress) return null;
  return (
    <div className="opening floating stack">
      <strong className="truncate">{progress.title}</strong>
      <progress aria-label={progress.title} value={progress.fraction} />
      <div className="row">
        <span className="grow muted truncate">{progress.detail}</span>
        <Button onClick={cancelOpening}>Cancel</Button>
      </div>
    </div>
  );
}
