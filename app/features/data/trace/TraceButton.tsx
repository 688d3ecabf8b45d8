import { Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../../ui/controls/Button';
import { startTracing, stopTracing, useTraced, type Traced } from './tracing';

export function TraceButton({ name, scene }: Traced): ReactElement {
  const traced = useTraced();
  const isOn =
    traced?.name === name && traced.scene?.id === scene?.id && traced.scene?.path === scene?.path;
  return (
    <IconButton
      icon={Waypoints}
      label={scene ? `Trace ${name}` : `Trace the service ${name}`}
      aria-pressed={isOn}
      onClick={() => (isOn ? stopTracing() : startTracing({ name, scene }))}
    />
  );
}
