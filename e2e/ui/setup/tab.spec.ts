import { expect, test } from '../fixtures.ts';

test('a browser tab shows a capture in its icon, and holds off sleep until it ends', async ({ page, open, engine }) => {
  // A headless browser has no screen to keep on.
  await page.addInitScript(`
    window.locks = 0;
    navigator.wakeLock.request = async () => (locks++, { release: () => locks-- });`);
  await open('/help');
  const icon = page.locator('link[rel="icon"]');
  const { sessionId } = await engine.api.captures.start({ serial: 'demo' });
  await expect(icon).toHaveAttribute('href', /^data:/);
  expect(await page.evaluate('locks')).toBe(1);
  await engine.api.captures.stop({ sessionId });
  await expect(icon).toHaveAttribute('href', /logo/);
  await expect.poll(() => page.evaluate('locks')).toBe(0);
});
