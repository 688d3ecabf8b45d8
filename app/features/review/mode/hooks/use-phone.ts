import { useEffect, useState } from 'react';
import type { Size } from '../../../../../src/storyboard';

/** Narrow, or a phone on its side. */
const PHONE = '(max-width: 700px), (max-height: 500px) and (pointer: coarse)';

export const PHONE_BAR_HEIGHT = 44;

/** The size that the app may fill on a phone, above the bar. It is undefined on larger screens. */
export function usePhoneScreenSize(): Size | undefined {
  const [size, setSize] = useState(measure);
  useEffect(() => {
    const onResize = (): void => {
      const next = measure();
      // Some browsers shrink the window for their keyboard, which must not lay the app out again.
      const isTyping = document.activeElement?.matches('input, textarea');
      setSize((last) => (isTyping && last?.width === next?.width ? last : next));
    };
    addEventListener('resize', onResize);
    return () => removeEventListener('resize', onResize);
  }, []);
  return size;
}

function measure(): Size | undefined {
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  return matchMedia(PHONE).matches ? { width, height: height - PHONE_BAR_HEIGHT } : undefined;
}
