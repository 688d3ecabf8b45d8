import { useEffect } from 'react';
import { toastError } from '../ui/toast';
import { pasteClipboard } from './clipboard';
import { isScreenshot } from './pictures';
import { addScreenshots } from './screenshots';

/** The browser shows its clipboard, without asking the user, only to a paste event. */
export default function PasteListener(): null {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const onKeyDown = (event: KeyboardEvent): void => {
      // The command table would take the keys, and the browser would then send no paste event.
      if (
        (event.metaKey || event.ctrlKey) &&
        !event.altKey &&
        !event.shiftKey &&
        event.key === 'v' &&
        isForCanvas(event)
      ) {
        event.stopPropagation();
      }
    };
    const onPaste = (event: ClipboardEvent): void => {
      if (!isForCanvas(event)) return;
      event.preventDefault();
      const pictures = [...(event.clipboardData?.files ?? [])].filter(isScreenshot);
      if (pictures.length > 0) addScreenshots(pictures).catch(toastError);
      else pasteClipboard(event.clipboardData?.getData('text/plain'));
    };
    addEventListener('keydown', onKeyDown, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return null;
}

function isForCanvas({ target }: Event): boolean {
  return !(
    target instanceof Element && target.closest('input, textarea, [role=dialog], [data-player]')
  );
}
