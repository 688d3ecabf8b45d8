import { useLayoutEffect, useRef } from 'react';
import type { RefObject } from 'react';

/**
 * A control that leads away is removed or covered, and the focus would fall out of the device with
 * it. Returns the handler that notes where the focus is.
 */
export function useKeptFocus(
  device: RefObject<HTMLElement | null>,
): (event: { target: Element }) => void {
  const focused = useRef<Element>(undefined);
  useLayoutEffect(() => {
    const last = focused.current;
    if (!last || (last.isConnected && !last.closest('[inert]'))) return;
    focused.current = undefined;
    const { activeElement, body } = document;
    if (activeElement === last || activeElement === body)
      device.current?.focus({ preventScroll: true });
  });
  return ({ target }) => {
    focused.current = target;
  };
}
