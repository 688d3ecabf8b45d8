import { create } from 'zustand';

/** Asks the library, which may not be mounted yet, to put the focus in its search field. */
export const useSearchRequest = create(() => ({ isPending: false }));
