import { describe } from 'vitest';
import { contractRig } from './contract-rig.ts';
import { everyPhoneSource } from './every-phone-source.ts';
import { everySource } from './every-source.ts';
import { pipelinesAgree } from './parity.ts';

// One file, so that all of it shares one JVM.
const rig = contractRig({ agentInstalled: true, warm: true });

describe.each(['agent', 'screencap', 'demo'] as const)('the %s source', (source) => {
  everySource(rig, source);
  if (source !== 'demo') everyPhoneSource(rig, source);
});

describe('the two pipelines agree', () => pipelinesAgree(rig));
