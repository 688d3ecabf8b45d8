import { create } from 'zustand';

export type Place = 'left' | 'inspector' | 'drawer';

interface PlaceState {
  readonly isOpen: boolean;
  /** The tab that was last chosen. While it is not available, the first tab is shown. */
  readonly panelId?: string;
}

export const usePlaces = create<Record<Place, PlaceState>>(() => ({
  left: { isOpen: true },
  inspector: { isOpen: true },
  drawer: { isOpen: false },
}));

export function showPanel(place: Place, panelId: string): void {
  usePlaces.setState({ [place]: { isOpen: true, panelId } });
}

export function setPlaceOpen(place: Place, isOpen: boolean): void {
  usePlaces.setState((places) => ({ [place]: { ...places[place], isOpen } }));
}

export function togglePlace(place: Place): void {
  setPlaceOpen(place, !usePlaces.getState()[place].isOpen);
}
