import { feature as canvas } from './canvas/feature';
import { feature as commands } from './commands/feature';
import { feature as compare } from './compare/feature';
import { feature as constraints } from './constraints/feature';
import { feature as data } from './data/feature';
import { feature as editing } from './editing/feature';
import { feature as exporting } from './export/feature';
import { feature as files } from './files/feature';
import { feature as inspector } from './inspector/feature';
import { feature as library } from './library/feature';
import { feature as outline } from './outline/feature';
import { feature as player } from './player/feature';
import { feature as preview } from './preview/feature';
import { feature as problems } from './problems/feature';
import { feature as review } from './review/feature';
import { feature as shell } from './shell/feature';
import { feature as storage } from './storage/feature';
import type { Feature } from './shell/features';

export const FEATURES: readonly Feature[] = [
  shell,
  commands,
  editing,
  files,
  storage,
  review,
  exporting,
  compare,
  data,
  canvas,
  constraints,
  library,
  outline,
  inspector,
  player,
  preview,
  problems,
];
