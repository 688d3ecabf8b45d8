import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { median, type Result } from '../results';
import { probe, untilIdle, type Opened, type Stage } from './stage';

const MOVES = ['Pan, all in view', 'Zoom, all in view', 'Pan, close up', 'Zoom, close up'];

export async function* firstScreen(stage: Stage): AsyncGenerator<Result> {
  const responses: Response[] = [];
  const page = await stage.visitEditor((blank) =>
    blank.on('response', (one) => responses.push(one)),
  );
  const scripts = responses.filter((response) => response.url().endsWith('.js'));
  const sizes = await Promise.all(scripts.map(async (one) => gzipSync(await one.body()).length));
  await page.close();
  const measured = sizes.reduce((sum, size) => sum + size) / 1000;
  yield { work: 'Script for the first screen, gzipped', measured, unit: 'KB', limit: 400 };
}

export async function* canvas(stage: Stage): AsyncGenerator<Result> {
  const ours = await tour(await stage.openInEditor(1000));
  const empty = await tour(await stage.openInBaseline(1000));
  yield {
    work: 'Open 1,000 scenes, against empty React Flow',
    measured: ours.openTime,
    baseline: empty.openTime,
    unit: 'ms',
    limit: 2.5,
  };
  yield { work: 'Longest task while opening', measured: ours.longestTask, unit: 'ms', limit: 100 };
  for (const [index, move] of MOVES.entries()) {
    const [measured, baseline] = [ours.frames[index]!, empty.frames[index]!];
    yield { work: `${move}: median frame`, measured, baseline, unit: 'ms', limit: 1.5 };
  }
}

interface Tour {
  readonly openTime: number;
  readonly longestTask: number;
  /** In the order of `MOVES`. */
  readonly frames: readonly number[];
}

async function tour({ page, time }: Opened): Promise<Tour> {
  await untilIdle(page);
  const longestTask = await probe(page, 'takeLongestTask');
  const frames = [await medianFrame(page, false), await medianFrame(page, true)];
  await probe(page, 'zoomInTo', 0.5);
  frames.push(await medianFrame(page, false), await medianFrame(page, true));
  await page.close();
  return { openTime: time, longestTask, frames };
}

async function medianFrame(page: Page, isZooming: boolean): Promise<number> {
  await untilIdle(page);
  return median(await probe(page, 'frameTimes', isZooming));
}
