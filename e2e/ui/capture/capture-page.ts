import type { Locator, Page } from '@playwright/test';
import { expect } from '../fixtures.ts';

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export const textbox = (within: Page | Locator, name: string): Locator =>
  within.getByRole('textbox', { name, exact: true });

export const state = (within: Page | Locator): Locator => within.getByRole('status', { name: 'State' });

export const filmstrip = (page: Page): Locator =>
  page.getByRole('region', { name: 'Latest frames' }).getByRole('listitem');

export const livePreview = (within: Page | Locator): Locator => within.getByRole('img', { name: /^Live screen/ });

/** One of the running capture's figures or facts, by its name. */
export const figure = (page: Page, name: string): Locator => page.locator(`aside dt:text-is("${name}") + dd`);

export async function moreFrames(page: Page, count: number): Promise<void> {
  const shown = async () => Number(await figure(page, 'Frames').textContent());
  const target = (await shown()) + count;
  await expect.poll(shown).toBeGreaterThanOrEqual(target);
}

/** An agent's first start includes an install and a JVM. */
export async function start(page: Page): Promise<void> {
  await button(page, 'Start').click();
  await expect(state(page)).toHaveText('Capturing', { timeout: 60_000 });
}

export async function choosePreset(page: Page, name: string, within: Page | Locator = page): Promise<void> {
  await within.getByRole('button', { name: /^Preset/ }).click();
  await page.getByRole('menuitemcheckbox', { name: new RegExp(`^${name}`) }).click();
}

export async function openSection(page: Page, title: string): Promise<void> {
  await page.getByRole('button', { name: new RegExp(`^${title}`), expanded: false }).click();
}

type Fractions = [x: number, y: number];

/** Drags between two points, given as fractions of the element. */
export async function drag(over: Locator, from: Fractions, to: Fractions): Promise<void> {
  await over.waitFor();
  const { x = 0, y = 0, width = 0, height = 0 } = (await over.boundingBox()) ?? {};
  const { mouse } = over.page();
  await mouse.move(x + width * from[0], y + height * from[1]);
  await mouse.down();
  await mouse.move(x + width * to[0], y + height * to[1], { steps: 4 });
  await mouse.up();
}

/** The colour at the centre of what the live preview has painted. */
export function previewColour(page: Page): Promise<number[]> {
  return livePreview(page).evaluate((canvas: HTMLCanvasElement) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.drawImage(canvas, -Math.floor(canvas.width / 2), -Math.floor(canvas.height / 2));
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  });
}

/** Side panels scroll down, never sideways. */
export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const overflowing = await page
    .locator('aside, aside > div')
    .evaluateAll((panels) => panels.filter((panel) => panel.scrollWidth > panel.clientWidth).length);
  expect(overflowing).toBe(0);
}
