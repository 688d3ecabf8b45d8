import { useEffect } from 'react';

const STYLES = {
  // The ring is a pseudo-element, because an outline would lie under the view's children. A hotspot
  // has one too, but hidden.
  ring: (selector: string) => `${selector}::after {
    content: ''; position: absolute; inset: 0; border: 3px solid var(--accent); border-radius: 6px;
    opacity: 1 !important; pointer-events: none;
  }`,
  pin: (selector: string) => `${selector}::before {
    content: ''; position: absolute; top: 2px; right: 2px; z-index: 1; width: 14px; height: 14px;
    border: 2px solid var(--on-accent); border-radius: 50% 50% 50% 0; background: var(--accent); pointer-events: none;
  }`,
};

/**
 * Marks objects in the player. A style rule follows them through scrolling and transitions, and a
 * constructed sheet is the only kind that the page's Content Security Policy lets us add.
 */
export function useHighlight(
  style: keyof typeof STYLES,
  objectIds: readonly (string | undefined)[],
): void {
  const selectors = objectIds
    .flatMap((id) => (id === undefined ? [] : `[data-object-id="${CSS.escape(id)}"]`))
    .join();
  useEffect(() => {
    if (selectors === '') return undefined;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES[style](`[data-player] :is(${selectors})`));
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [style, selectors]);
}
