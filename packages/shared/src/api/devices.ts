import * as z from 'zod';
import { adbStatusSchema, agentStatusSchema, deviceSchema } from '../model/device.ts';
import { done, route } from './route.ts';

const bySerial = z.object({ serial: z.string() });
const address = z.string().trim().min(1).max(260);

export const devicesContract = {
  list: route('GET', '/devices', 'List phones, the demo last').output(z.array(deviceSchema)),
  adb: route('GET', '/adb', 'Whether adb can be reached').output(adbStatusSchema),
  pair: route('POST', '/wireless/pair', 'Pair by the address and code that the phone shows')
    .input(z.object({ address, code: z.string().trim() }))
    .output(done),
  startQrPairing: route('POST', '/wireless/qr', 'Get the text of a QR code for the phone to scan').output(
    z.object({ id: z.string(), qrText: z.string() }),
  ),
  finishQrPairing: route('POST', '/wireless/qr/{id}', 'Wait until the code is scanned, then pair and connect')
    .input(z.object({ id: z.string() }))
    .output(done),
  connect: route('POST', '/wireless/connect', 'Connect to a paired phone')
    .input(z.object({ address }))
    .output(bySerial),
  disconnect: route('POST', '/wireless/disconnect', 'Drop a wireless connection').input(bySerial).output(done),
  agent: route('GET', '/devices/{serial}/agent', "The agent's version, permissions and waiting frames")
    .input(bySerial)
    .output(agentStatusSchema),
  cleanupTempFrames: route('POST', '/devices/{serial}/cleanup', 'Clear temporary frames; undelivered ones need force')
    .input(bySerial.extend({ force: z.boolean().optional() }))
    .output(z.object({ deletedFrames: z.int(), undeliveredFrames: z.int() })),
};
