import { create } from 'zustand';
import type { Language, StyleName } from '../../../../src/generate/styles';

/** Kept outside the panel, so that it survives a visit to another tab. */
export const useCodeChoice = create<{ style: StyleName; language: Language }>(() => ({
  style: 'identifiers',
  language: 'swift',
}));
