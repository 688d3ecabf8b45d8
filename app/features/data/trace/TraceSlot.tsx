import { lazy, type ReactNode } from 'react';
import { useTraced } from './tracing';

const TraceBar = lazy(() => import('./TraceBar'));

export function TraceSlot(): ReactNode {
  const traced = useTraced();
  return traced && <TraceBar traced={traced} />;
}
