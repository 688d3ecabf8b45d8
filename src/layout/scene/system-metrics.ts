import type { Screen } from '../devices';
import type { Insets } from '../geometry';
import { XCODE } from '../xcode-build';

/** The room that the system takes on a screen, as one version of Xcode shows it. */
export interface SystemMetrics {
  readonly safeArea: Insets;
  readonly navigationBar: number;
  readonly toolbar: number;
  readonly tabBar: number;
  /** Undefined where modal scenes cover the screen. */
  readonly sheet?: { readonly top: number; readonly navigationBar: number } | undefined;
}

export const LARGE_TITLE_HEIGHT = 52;
export const PROMPT_HEIGHT = 30;

export function systemMetrics(screen: Screen, build: number): SystemMetrics {
  const { family } = screen.device;
  if (family === 'tv') {
    return { safeArea: screen.safeArea, navigationBar: 85, toolbar: 0, tabBar: 80 };
  }
  const safeArea = canvasSafeArea(screen, build);
  if (screen.heightClass === 'compact') {
    const height = screen.widthClass === 'regular' ? 44 : 32;
    return { safeArea, navigationBar: height, toolbar: height, tabBar: height === 44 ? 49 : 32 };
  }
  const isModernPad = family === 'ipad' && build >= XCODE[10];
  const hasGlass = build >= XCODE[26];
  return {
    safeArea,
    navigationBar: hasGlass ? 54 : isModernPad ? 50 : 44,
    toolbar: isModernPad ? 50 : build >= XCODE[12] && safeArea.bottom > 0 ? 49 : 44,
    tabBar: isModernPad ? 50 : 49,
    sheet:
      build >= XCODE[11]
        ? { top: sheetTop(screen, build), navigationBar: hasGlass ? 74 : 56 }
        : undefined,
  };
}

function sheetTop(screen: Screen, build: number): number {
  if (screen.device.cutout === 'none') return 20;
  const top = statusBarHeight(screen, build);
  return build >= XCODE[26] ? top : top + 10;
}

function statusBarHeight({ device, safeArea }: Screen, build: number): number {
  if (safeArea.top === 0) return 0;
  if (device.id === 'retina6_1' && build < XCODE[14]) return 44;
  if (device.id === 'retina5_9' && build >= XCODE[14] && build !== XCODE[16]) return 50;
  return safeArea.top;
}

/** Stored frames carry each Xcode's quirks, so matching them means repeating the quirks. */
function canvasSafeArea(screen: Screen, build: number): Insets {
  const top = statusBarHeight(screen, build);
  const { bottom } = screen.safeArea;
  if (screen.device.cutout === 'none') {
    const leavesOutStatusBar = build >= XCODE[11] && build < 21600;
    return { ...screen.safeArea, top: leavesOutStatusBar ? 0 : top };
  }
  const timesCounted = build >= XCODE[16.3] ? 2 : 1;
  return { ...screen.safeArea, top: top * timesCounted, bottom: bottom * timesCounted };
}
