import type { Locator } from '@playwright/test';
import { expect, type Editor } from './editor';

export interface Point {
  x: number;
  y: number;
}

/** A point, or the centre of an element. */
export type Spot = Point | Locator;

/** Pointer work on the canvas. */
export class CanvasDriver {
  constructor(readonly editor: Editor) {}

  get page() {
    return this.editor.page;
  }

  /** A view or bar item. Its scene must be close up. */
  object(id: string): Locator {
    return this.page.locator(`.canvas [data-object-id="${id}"]`).first();
  }

  title(scene: Locator): Locator {
    return scene.locator('[data-scene-title]');
  }

  get handle(): Locator {
    return this.editor.button('Draw a segue');
  }

  /** A point of an element, by fractions of its width and height. */
  async pointIn(element: Locator, across = 0.5, down = 0.5): Promise<Point> {
    await expect(element).toBeVisible();
    const box = await element.boundingBox();
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  async click(spot: Spot, options = {}) {
    const { x, y } = await this.pointOf(spot);
    await this.page.mouse.click(x, y, options);
  }

  async doubleClick(spot: Spot) {
    const { x, y } = await this.pointOf(spot);
    await this.page.mouse.dblclick(x, y);
  }

  /** Presses and moves, and leaves the button down. `to` may appear only once the drag has begun. */
  async hold(from: Spot, to: Spot, button: 'left' | 'right' = 'left') {
    const start = await this.pointOf(from);
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(start.x + 6, start.y + 6);
    const end = await this.pointOf(to);
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
  }

  async drag(from: Spot, to: Spot, button: 'left' | 'right' = 'left') {
    await this.hold(from, to, button);
    await this.page.mouse.up({ button });
  }

  async dragBy(from: Spot, dx: number, dy: number) {
    const start = await this.pointOf(from);
    await this.drag(start, { x: start.x + dx, y: start.y + dy });
  }

  async withKey(key: string, action: () => Promise<unknown>) {
    await this.page.keyboard.down(key);
    await action();
    await this.page.keyboard.up(key);
  }

  async chooseFromMenu(name: string | RegExp) {
    await this.page.getByRole('menuitem', { name }).first().click();
  }

  /** Runs an action that moves the camera, and waits until the canvas has come to rest. */
  async settleAfter(action: () => Promise<unknown>) {
    await action();
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  async zoomToScene(sceneId: string) {
    await this.editor.selectScene(sceneId);
    await this.settleAfter(() => this.editor.command('Zoom to Selection'));
    await expect(this.editor.scene(sceneId).locator('[data-object-id]').first()).toBeVisible();
  }

  async zoom(): Promise<number> {
    const transform = await this.page.locator('.react-flow__viewport').getAttribute('style');
    return Number(/scale\(([\d.]+)\)/.exec(transform)[1]);
  }

  /** The storyboard as it would be downloaded. */
  async xml(): Promise<string> {
    return String(await this.editor.storyboard());
  }

  private pointOf(spot: Spot): Promise<Point> | Point {
    return 'x' in spot ? spot : this.pointIn(spot);
  }
}
