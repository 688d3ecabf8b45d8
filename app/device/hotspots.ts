/** Flashes everything that can be tapped on the screen around an element. */
export function flashHotspots(inside: Element): void {
  const hotspots = inside
    .closest('.play-screen')
    ?.querySelectorAll('[data-hotspot]:not([inert] *)');
  for (const hotspot of hotspots ?? []) {
    hotspot.animate(
      { opacity: [0, 1, 1, 0] },
      { id: 'hint', duration: 900, pseudoElement: '::after' },
    );
  }
}
