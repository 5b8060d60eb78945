import { Rig } from '../../capture/rig.ts';
import type { Phone, PhoneOptions } from '../../phone/index.ts';
import { test as base } from '../fixtures.ts';

interface PhoneFixtures {
  phoneOptions: Omit<PhoneOptions, 'adb'>;
  rig: Rig;
  phone: Phone;
}

/** Tests whose engine sees a simulated phone, through a real adb server. */
export const test = base.extend<PhoneFixtures>({
  phoneOptions: [{ warm: true }, { option: true }],
  rig: async ({ phoneOptions, engineEnv }, use) => {
    const rig = new Rig();
    await rig.open(phoneOptions, engineEnv);
    await use(rig);
    await rig.close();
  },
  engine: ({ rig }, use) => use(rig.engine),
  phone: ({ rig }, use) => use(rig.phone),
});
