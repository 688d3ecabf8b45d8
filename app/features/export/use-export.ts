import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../src/base';
import { exportAs, type Exported, type FormatName, type Subject } from '../../../src/export';
import { browserGraphics } from '../../device/scene/graphics';
import { pauseIfDue } from '../../ui/pause';

interface Status {
  readonly text: string;
  readonly state: 'busy' | 'done' | 'failed';
}

/** Saves or copies the result, and returns a short message that says so. */
type Deliver = (content: Exported['content']) => Promise<string> | string;

interface Exporter {
  readonly status: Status | undefined;
  start(format: FormatName, subject: Subject, deliver: Deliver): Promise<void>;
  cancel(): void;
}

/** Runs one export at a time. Leaving the dialog cancels it. */
export function useExport(): Exporter {
  const [status, setStatus] = useState<Status>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setStatus(undefined);
  }

  async function start(format: FormatName, subject: Subject, deliver: Deliver): Promise<void> {
    cancel();
    const { signal } = (running.current = new AbortController());
    const report = async (text: string): Promise<void> => {
      signal.throwIfAborted();
      setStatus({ text, state: 'busy' });
      await pauseIfDue();
    };
    try {
      await report('Drawing…');
      const { content, notice = '' } = await exportAs(format, subject, {
        loadGraphics: () => Promise.resolve(browserGraphics),
        onProgress: (done, total) => report(`Page ${done + 1} of ${total}…`),
      });
      signal.throwIfAborted();
      setStatus({ text: `${await deliver(content)} ${notice}`.trim(), state: 'done' });
    } catch (error) {
      if (!signal.aborted) setStatus({ text: messageOf(error), state: 'failed' });
    }
  }

  return { status, start, cancel };
}
