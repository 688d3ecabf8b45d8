import type { ReactElement } from 'react';
import { InlineProgress } from '../ui/InlineProgress';
import { useProgress } from './store';

export function CheckProgress(): ReactElement {
  const progress = useProgress();
  if (!progress) return <span className="muted">Checking…</span>;
  const { label, done, total } = progress;
  const text = `${label}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  return <InlineProgress label={label} fraction={done / (total || 1)} text={text} />;
}
