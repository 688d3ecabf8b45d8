import type { ReactElement } from 'react';
import { useProgress } from '../../state/background-work';
import { InlineProgress } from '../../ui/InlineProgress';

export function CheckProgress(): ReactElement {
  const progress = useProgress();
  if (!progress) return <span className="muted">Checking…</span>;
  const { label, done, total } = progress;
  const text = `${label}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  return <InlineProgress label={label} fraction={done / (total || 1)} text={text} />;
}
