import { encodeGreeting, PROTOCOL_VERSION } from '@framecap/shared/wire/codec';
import { SMALL } from '../../capture/rig.ts';
import { solidScreen } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { button, figure, moreFrames, openSection, previewColour, start, state, textbox } from './capture-page.ts';
import { test } from './with-phone.ts';

test('a start that cannot go ahead says why, offers a way out and leaves no session', async ({
  page,
  open,
  rig,
  phone,
}) => {
  await open();
  const alert = page.getByRole('alert');

  await test.step('a phone that forbids installs is offered screencap', async () => {
    phone.state.installFailure = 'USER_RESTRICTED';
    await button(page, 'Start').click();
    await expect(alert).toContainText('The capture did not start');
    await expectAccessible(page);
    expect(await rig.api.sessions.list()).toEqual([]);
    await button(page, 'Use screencap instead').click();
    await expect(figure(page, 'Source')).toHaveText('Screencap');
    await moreFrames(page, 1);
    await button(page, 'Stop').click();
    await page.getByRole('combobox', { name: 'Source' }).selectOption('automatic');
  });

  await test.step('an agent with another key and protocol is uninstalled only after a yes', async () => {
    Object.assign(phone.state, { installFailure: undefined, agentPackage: { versionCode: 1, otherKey: true } });
    phone.serveAgentSocket((socket) => socket.resume().end(encodeGreeting(PROTOCOL_VERSION + 1)));
    await phone.setConsent('hold');
    await button(page, 'Start').click();
    await button(page, 'Reinstall the agent…').click({ timeout: 60_000 });
    await button(page.getByRole('dialog'), 'Cancel').click();
    expect(phone.commands.filter((line) => line.includes('uninstall'))).toEqual([]);
    phone.serveAgentSocket(undefined);
    await button(page, 'Reinstall the agent…').click();
    await button(page, 'Reinstall').click();
    await expect(state(page)).toHaveText('Waiting for consent', { timeout: 60_000 });
    expect(phone.state.agentPackage?.otherKey).toBeFalsy();
  });

  await test.step('waiting can be cancelled, and consent refused', async () => {
    await button(page, 'Cancel').click();
    await expect(state(page)).toHaveText('Ready');
    await expect(alert).toHaveCount(0);
    await phone.setConsent('refuse');
    await button(page, 'Start').click();
    await expect(alert).toContainText(/refused|declined|not allowed/i);
    await expect(button(page, 'Try again')).toBeVisible();
    expect(await rig.api.sessions.list()).toHaveLength(1);
  });
});

test('each thing that befalls a running capture is shown', async ({ page, open, rig, phone, expectedErrors }) => {
  await open();
  await textbox(page, 'Interval').fill('100');
  await start(page);
  const [{ sessionId }] = await rig.api.captures.list();

  await test.step('the cable is pulled, and the phone returns under another serial', async () => {
    await phone.link.unplug();
    await expect(page.getByText('It goes on capturing by itself')).toBeVisible();
    await expect(page.getByRole('navigation').getByRole('link', { name: /Disconnected/ })).toBeVisible();
    await button(page, 'Stop').click();
    await button(page.getByRole('dialog', { name: /End the session without/ }), 'Cancel').click();
    await expectAccessible(page);
    await rig.moreSpooled(sessionId, 30);
    phone.link.bytesPerSecond = 8000;
    await phone.link.plug({ newTransport: true });
    await expect(page.getByRole('progressbar', { name: 'Frames fetched' })).toBeVisible();
    phone.link.bytesPerSecond = Number.POSITIVE_INFINITY;
    await expect(state(page)).toHaveText('Capturing');
    await expect(page).toHaveURL(new RegExp(encodeURIComponent(phone.serial)));
  });

  await test.step('the screen goes off, then shows a secure window', async () => {
    await phone.setScreenOn(false);
    await expect(page.getByText('The screen was off')).toBeVisible();
    await phone.setScreenOn(true);
    await phone.setSecure(true);
    await expect(page.getByText('Android hides secure screens')).toBeVisible();
    await phone.setSecure(false);
  });

  await test.step("the phone's storage runs low, then fills", async () => {
    await phone.setFreeBytes(50_000_000);
    await expect(page.getByRole('complementary').getByText('storage is nearly full')).toBeVisible();
    await phone.setFreeBytes(1_000_000);
    await expect(page.getByRole('alert')).toContainText("the phone's storage is full");
    await phone.setFreeBytes(2 ** 34);
    await expect(state(page)).toHaveText('Capturing');
  });

  await test.step('a lock ends it, and one button captures again', async () => {
    expectedErrors.push(/status of 5\d\d.*options\/preview/);
    await phone.lock();
    await expect(page.getByText('most likely because the phone was locked')).toBeVisible();
    await rig.assertNothingLost(sessionId);
    await phone.unlock();
    // They were set under the phone's earlier serial.
    await expect(textbox(page, 'Interval')).toHaveValue('100');
    await textbox(page, 'Interval').fill('60000');
    await button(page, 'Capture again').click();
    await expect(figure(page, 'Frames')).toHaveText('1');
  });

  await test.step('the preview is live at an interval of a minute', async () => {
    await phone.show(solidScreen([0, 0, 255], SMALL));
    await expect
      .poll(async () => (await previewColour(page)).map((level) => Math.round(level / 255)))
      .toEqual([0, 0, 1]);
    await expect(figure(page, 'Frames')).toHaveText('1');
  });

  await test.step('Stop on the phone shows, and the agent can be looked at and cleaned', async () => {
    await phone.pressNotificationAction('Stop');
    await expect(page.getByText('Stopped on the phone')).toBeVisible();
    await openSection(page, 'Agent on the phone');
    await expect(figure(page, 'Frames waiting')).toHaveText('0');
    await button(page, 'Clear temporary frames').click();
    await expect(page.getByText('The phone holds no temporary frames')).toBeVisible();
  });
});
