import type { Locator, Page } from '@playwright/test';
import { medianOf, type Result } from '../results';
import { idOf, linkIds, OBJECT } from '../storyboards/markup';
import { probe, untilIdle, type Stage } from './stage';

const TURNS = 21;
/** A quick typist's pace. Lint and autosave run in the gaps, and may get in the way. */
const PAUSE_MS = 200;
/** A scene with neighbours at any size. */
const SCENE = 2;

const ACTIONS: Record<string, (page: Page) => Promise<number>> = {
  'An edit': (page) => medianOf(TURNS, (turn) => renameSegue(page, `Renamed${turn}`)),
  'An undo': (page) =>
    medianOf(TURNS, () =>
      untilPainted(page, 'click', () => page.locator('button[aria-label=Undo]').click()),
    ),
  'A drag step of a scene': (page) => dragSteps(page, scene(page).locator('[data-scene-title]')),
  'A drag step of a view': async (page) => {
    const button = scene(page).locator(`[data-object-id="${linkIds(SCENE, 0).button}"]`);
    await button.click({ force: true });
    return dragSteps(page, button);
  },
  'A tap in the player': async (page) => {
    await page.locator('.toolbar').getByRole('button', { name: 'Play', exact: true }).click();
    await untilIdle(page);
    const targets = [`[data-object-id="${linkIds(1, 0).button}"]`, '[data-role=back]'];
    return medianOf(TURNS, (turn) => {
      const target = page.locator(`[data-player] ${targets[turn % 2]}`).last();
      return untilPainted(page, 'click', () => target.click());
    });
  },
};

export async function* editing(stage: Stage): AsyncGenerator<Result> {
  const [small, large] = [await actionTimes(stage, 10), await actionTimes(stage, 1000)];
  for (const [action, measured] of large.times) {
    const baseline = small.times.get(action)!;
    yield { work: `${action}, 1,000 scenes against 10`, measured, baseline, unit: 'ms', limit: 2 };
  }
  yield { work: 'Longest task while editing', measured: large.longestTask, unit: 'ms', limit: 100 };
}

export async function* memory(stage: Stage): AsyncGenerator<Result> {
  const page = await openAtSegue(stage, 1000);
  const before = await heapMegabytes(page);
  yield { work: 'Heap at 1,000 scenes', measured: before, unit: 'MB', limit: 400 };
  await identifier(page).focus();
  for (let edit = 0; edit < 500; edit++) {
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(`Renamed${edit}`);
    await page.keyboard.press('Enter');
  }
  const measured = await heapMegabytes(page);
  await page.close();
  yield { work: 'Heap after 500 edits', measured, baseline: before, unit: 'MB', limit: 1.1 };
}

async function actionTimes(
  stage: Stage,
  scenes: number,
): Promise<{ times: Map<string, number>; longestTask: number }> {
  const page = await openAtSegue(stage, scenes);
  const times = new Map<string, number>();
  await probe(page, 'takeLongestTask');
  for (const [action, measure] of Object.entries(ACTIONS)) {
    times.set(action, await measure(page));
    await untilIdle(page);
  }
  const longestTask = await probe(page, 'takeLongestTask');
  await page.close();
  return { times, longestTask };
}

/** Close up on one scene, with one of its segues selected. */
async function openAtSegue(stage: Stage, scenes: number): Promise<Page> {
  const { page } = await stage.openInEditor(scenes);
  await scene(page).dispatchEvent('click');
  await page.keyboard.press('Shift+2');
  await page.locator(`[data-segue-id="${linkIds(SCENE, 0).segue}"]`).dispatchEvent('click');
  await untilIdle(page);
  return page;
}

async function renameSegue(page: Page, name: string): Promise<number> {
  await identifier(page).fill(name);
  return untilPainted(page, 'keydown', () => page.keyboard.press('Enter'));
}

async function dragSteps(page: Page, grip: Locator): Promise<number> {
  const box = (await grip.boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const time = await medianOf(TURNS, (turn) =>
    untilPainted(page, 'pointermove', () => page.mouse.move(x - 10 - turn * 4, y)),
  );
  await page.mouse.up();
  return time;
}

async function untilPainted(page: Page, event: string, act: () => Promise<void>): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  const time = probe(page, 'untilPainted', event);
  // A round trip, so that the probe listens before the input arrives.
  await page.evaluate('0');
  await act();
  return time;
}

/** With the strings and buffers that V8 keeps outside its heap. */
async function heapMegabytes(page: Page): Promise<number> {
  await untilIdle(page);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

function scene(page: Page): Locator {
  return page.locator(`[data-scene-id="${idOf(SCENE, OBJECT.scene)}"]`);
}

function identifier(page: Page): Locator {
  return page.locator('aside').getByLabel('Identifier', { exact: true });
}
