import type { ReactElement } from 'react';
import { useProgress } from './store';

export function CheckProgress(): ReactElement {
  const progress = useProgress();
  if (!progress) return <span className="check-progress muted">Checking…</span>;
  const { label, done, total } = progress;
  return (
    <span className="check-progress muted">
      <progress aria-label={label} value={done} max={total} />
      {label}: {done.toLocaleString('en')} of {total.toLocaleString('en')}
    </span>
  );
}
