import { startPhone } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { withAdb as test } from './fixtures.ts';

test('Help checks everything, follows the phones, and shows the log and the keys', async ({
  page,
  open,
  adb,
  engine,
}) => {
  await open('/help');
  const checkup = page.getByRole('region', { name: 'Check-up' });
  await expect(checkup.getByRole('heading', { level: 3 })).toHaveText(['adb', 'phones', 'agent', 'disk', 'library']);
  await expect(checkup).toContainText('No phone is connected');
  await expect(checkup).toContainText(`0 sessions and 0 frames in ${engine.library}`);

  const phone = await startPhone({ adb, authorized: false });
  await expect(checkup).toContainText('tap Allow');
  await expectAccessible(page);

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy report' }).click();
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toMatch(/^Framecap \d.*problem\tphones/s);

  await page.getByRole('button', { name: 'View', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('unauthorized');
  await expect(page.getByRole('dialog')).not.toContainText(engine.token);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('main').getByRole('button', { name: 'Keyboard shortcuts' }).click();
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await phone.close();
});
