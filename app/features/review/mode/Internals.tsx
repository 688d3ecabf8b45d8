import { X } from 'lucide-react';
import { useState } from 'react';
import type { ReactElement } from 'react';
import ConsolePanel from '../../../device/trace/ConsolePanel';
import TracePanel from '../../../device/trace/TracePanel';
import { IconButton } from '../../../ui/Button';
import { Segmented } from '../../../ui/fields';

const PARTS = [
  { value: 'trace', label: 'Trace' },
  { value: 'console', label: 'Console' },
];

/** The simulator's trace and console, for a reviewer who is a developer. */
export function Internals({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [part, setPart] = useState('trace');
  return (
    <section className="review-internals" aria-label="Trace and console">
      <div className="panel-bar">
        <Segmented label="For developers" value={part} choices={PARTS} onChange={setPart} />
        <IconButton icon={X} label="Close the trace and console" onClick={onClose} />
      </div>
      {part === 'trace' ? <TracePanel /> : <ConsolePanel />}
    </section>
  );
}
