export { type AdbServer, startAdbServer } from './adb/server.ts';
export type { Inspection } from './agent/agent.ts';
export type { SpooledFrame } from './agent/spool-witness.ts';
export { type Phone, type PhoneOptions, startPhone } from './phone.ts';
export { generatedScreen } from './screens/generated.ts';
export { loadScreen, type Screen, solidScreen } from './screens/screen.ts';
export type { Consent, InstallFailure, ResizeSignal } from './state.ts';
export { until } from './until.ts';
