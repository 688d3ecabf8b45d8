import { bytesOfDataUrl } from '../project/assets/data-url';

/**
 * Inter (SIL Open Font License; each file carries its notice), which covers Latin, Cyrillic and
 * Greek. The build puts each weight in a module of its own, so it ships, and loads only when used.
 */
const FILES = {
  300: () => import('@expo-google-fonts/inter/300Light/Inter_300Light.ttf?inline'),
  400: () => import('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline'),
  500: () => import('@expo-google-fonts/inter/500Medium/Inter_500Medium.ttf?inline'),
  600: () => import('@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline'),
  700: () => import('@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf?inline'),
};

export type FontWeight = keyof typeof FILES;

export const FONT_WEIGHTS = Object.keys(FILES).map(Number) as FontWeight[];

export function nearestWeight(weight: number): FontWeight {
  return FONT_WEIGHTS.find((each) => each >= weight) ?? 700;
}

/** A TrueType file. PDF cannot embed the WOFF2 that the page shows. */
export async function loadFont(weight: FontWeight): Promise<Uint8Array> {
  return bytesOfDataUrl((await FILES[weight]()).default);
}
