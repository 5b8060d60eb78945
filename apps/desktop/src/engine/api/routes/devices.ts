import { FramecapError } from '@framecap/shared/errors';
import { DEMO_SERIAL } from '@framecap/shared/model/device';
import type { Captures } from '../../capture/captures.ts';
import type { Devices } from '../../devices/devices.ts';
import type { Connection } from '../../sources/agent/link/connect.ts';
import { describeAgent, NO_AGENT, visitAgent } from '../../sources/agent/maintenance.ts';
import { api } from './implementer.ts';

const PAIRING_CODE = /^\d{6}$/;

export function deviceRoutes({ devices, captures }: { devices: Devices; captures: Captures }) {
  const routes = api.devices;
  const visit = async <Value>(
    serial: string,
    signal: AbortSignal | undefined,
    errand: (agent: Connection) => Value | Promise<Value>,
  ) => {
    const phone = await devices.choose(serial);
    return phone === DEMO_SERIAL ? null : visitAgent(phone, captures.libraryId, signal, errand);
  };

  return routes.router({
    list: routes.list.handler(() => devices.ready().then(() => devices.list())),
    adb: routes.adb.handler(() => devices.ready().then(() => devices.adbStatus())),
    pair: routes.pair.handler(async ({ input, signal }) => {
      const code = input.code.replaceAll(' ', '');
      if (!PAIRING_CODE.test(code))
        throw new FramecapError('BAD_REQUEST', 'A pairing code has six digits. Type it as the phone shows it.');
      await devices.requireAdb();
      await devices.wireless.pair(input.address, code, signal);
      return {};
    }),
    startQrPairing: routes.startQrPairing.handler(() => devices.qrPairing.start()),
    finishQrPairing: routes.finishQrPairing.handler(async ({ input, signal }) => {
      await devices.requireAdb();
      await devices.listed(await devices.qrPairing.finish(input.id, signal));
      return {};
    }),
    connect: routes.connect.handler(async ({ input, signal }) => {
      await devices.requireAdb();
      return { serial: await devices.listed(await devices.wireless.connect(input.address, signal)) };
    }),
    disconnect: routes.disconnect.handler(async ({ input }) => {
      await devices.requireAdb();
      await devices.wireless.disconnect(input.serial);
      return {};
    }),
    agent: routes.agent.handler(
      async ({ input, signal }) => (await visit(input.serial, signal, describeAgent)) ?? NO_AGENT,
    ),
    cleanupTempFrames: routes.cleanupTempFrames.handler(async ({ input: { serial, force = false }, signal }) => {
      const cleaned = await visit(serial, signal, ({ link }) => link.request('cleanup', { force }));
      return cleaned ?? { deletedFrames: 0, undeliveredFrames: 0 };
    }),
  });
}
