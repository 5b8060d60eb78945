import { SMALL } from '../../capture/rig.ts';
import { generatedScreen, startPhone } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { button, choosePreset, livePreview, state } from './capture-page.ts';
import { test } from './with-phone.ts';

// With no APK the phones are read by screencap, which needs no JVM.
test.use({ phoneOptions: { model: 'First' }, engineEnv: { FRAMECAP_AGENT_APK: '/nonexistent' } });

test('several phones start and stop together, each with its own options', async ({ page, open, rig }) => {
  const second = await startPhone({ adb: rig.adb, model: 'Second', screen: generatedScreen(1, SMALL) });
  try {
    const previewStreams: string[] = [];
    page.on('request', (request) => request.url().endsWith('/api/previews') && previewStreams.push(request.url()));
    await open('/phones');
    const card = (name: string) => page.getByRole('article', { name });
    await choosePreset(page, 'Lossless', card('Second'));
    await button(page, 'Start all').click();
    for (const name of ['First', 'Second']) await expect(livePreview(card(name))).toHaveAttribute('data-time', /\d+/);
    await expect(state(card('Demo phone'))).toHaveText('Ready');
    expect(previewStreams).toHaveLength(1);

    await button(card('First'), 'Pause').click();
    await expect(state(card('First'))).toHaveText('Paused');
    await expect(state(card('Second'))).toHaveText('Capturing');
    await expectAccessible(page);
    await button(page, 'Stop all').click();
    await expect(page.getByText('Stopped from the computer')).toHaveCount(2);
    const formats = (await rig.api.sessions.list()).map(
      ({ phone, options }) => `${phone?.model} ${options.image.format}`,
    );
    expect(formats.toSorted()).toEqual(['First jpeg', 'Second png']);
  } finally {
    await page.goto('about:blank');
    await second.close();
  }
});

test('what screencap cannot do is said before the start, and a phone that is not ready says what to do', async ({
  page,
  open,
  phone,
  expectedErrors,
}) => {
  await open();
  await expect(page.getByText(/so screencap is used/)).toBeVisible();
  await page.keyboard.press('o');
  await page.getByRole('radio', { name: 'JSON' }).click();
  await page.getByRole('textbox', { name: 'Options as JSON' }).fill('{storage: {saveFrames: true}}');
  await button(page, 'Done').click();
  await expect(page.getByRole('status').filter({ hasText: /saveFrames/ })).toBeVisible();

  expectedErrors.push(/status of (404|503)/);
  await phone.link.setAuthorized(false);
  await expect(state(page)).toHaveText('Unauthorized');
  await expect(page.getByText(/USB debugging/)).toBeVisible();
  await expect(button(page, 'Start')).toBeDisabled();
});
