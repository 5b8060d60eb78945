import { startPhone } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { currentStep, withAdb as test } from './fixtures.ts';

test('the first run ticks off each step as it happens', async ({ page, open, adb }) => {
  await open('/');
  await expect(currentStep(page)).toContainText('Turn on USB debugging');
  await expectAccessible(page);

  const phone = await startPhone({ adb, model: 'Pixel 8', authorized: false });
  await expect(currentStep(page)).toContainText('tap Allow');
  await expect(page.getByRole('img', { name: 'Done' })).toHaveCount(2);

  await phone.link.setAuthorized(true);
  await expect(page.getByRole('heading', { name: 'Pixel 8 is ready' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Connect another' }).click();
  await expect(currentStep(page)).toContainText('Turn on USB debugging');
  await page.reload();
  await page.getByRole('button', { name: 'Go to Pixel 8' }).click();
  await expect(page.getByRole('heading', { name: 'Pixel 8', level: 1 })).toBeVisible();
  await phone.close();
});

test('a phone pairs by code, then connects by address', async ({ page, open, adb, front, expectedErrors }) => {
  expectedErrors.push(/wireless\/pair/);
  front.answers.set('host:mdns:services', '');
  await open('/connect');
  await page.getByRole('radio', { name: 'Wi-Fi' }).click();
  await page.getByRole('radio', { name: 'Pairing code' }).click();
  const phone = await startPhone({ adb, model: 'Pixel 8' });
  front.answers.set(`host:pair:012345:${phone.serial}`, `Successfully paired to ${phone.serial} [guid=adb-SIM-a1]`);

  await page.getByLabel('IP address and port').fill(phone.serial);
  await page.getByLabel('Six-digit code').fill('999999');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Wrong password');
  await expectAccessible(page);

  await page.getByLabel('Six-digit code').fill('012 345');
  await page.getByRole('button', { name: 'Pair', exact: true }).click();
  await expect(page.getByLabel('IP address and port')).toHaveValue('127.0.0.1:');
  await page.getByLabel('IP address and port').fill(phone.serial);
  await page.getByRole('button', { name: 'Connect', exact: true }).click();
  await expect.poll(() => front.asked.has(`host:connect:${phone.serial}`)).toBe(true);
  await expect(page.getByRole('heading', { name: 'Pixel 8 is ready' })).toBeVisible();
  await page.getByRole('button', { name: 'Disconnect' }).click();
  await expect.poll(() => front.asked.has(`host:disconnect:${phone.serial}`)).toBe(true);
  await phone.close();
});

test('a phone pairs by QR code, after a failure that offers a new one', async ({
  page,
  open,
  adb,
  front,
  expectedErrors,
}) => {
  expectedErrors.push(/wireless\/qr/);
  front.refusals.set('host:mdns:services', 'unknown host service');
  await open('/connect');
  await page.getByRole('radio', { name: 'Wi-Fi' }).click();
  await expect(page.getByRole('alert')).toContainText('too old');

  front.refusals.clear();
  front.answers.set('host:mdns:services', '');
  const answer = page.waitForResponse(/wireless\/qr$/);
  await page.getByRole('button', { name: 'Show a new code' }).click();
  const [, name, password] = /S:(.+);P:(.+);;/.exec((await (await answer).json()).qrText);
  await expect(page.getByRole('img', { name: 'Pairing QR code' })).toBeVisible();
  await expectAccessible(page);

  const phone = await startPhone({ adb });
  const address = phone.serial;
  front.answers.set(`host:pair:${password}:${address}`, `Successfully paired to ${address} [guid=adb-SIM-a1]`);
  front.answers.set(
    'host:mdns:services',
    `${name}\t_adb-tls-pairing._tcp.\t${address}\nadb-SIM-a1\t_adb-tls-connect._tcp.\t${address}\n`,
  );
  await expect(page.getByText('Paired and connected')).toBeVisible();
  await phone.close();
});
