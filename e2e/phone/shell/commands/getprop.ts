import { type Command, lines } from '../command.ts';

const RELEASES = ['8.0.0', '8.1.0', '9', '10', '11', '12', '12', '13', '14', '15', '16'];

export const getprop: Command = async ([name, fallback = ''], { phone: { state }, out }) => {
  const release = RELEASES[state.sdk - 26] ?? '';
  const properties: Record<string, string> = {
    'ro.boot.serialno': state.serialno,
    'ro.build.display.id': 'SIM1.000000.001',
    'ro.build.fingerprint': `framecap/simulated/simulated:${release}/SIM1.000000.001/1:user/release-keys`,
    'ro.build.id': 'SIM1.000000.001',
    'ro.build.version.release': release,
    'ro.build.version.sdk': String(state.sdk),
    'ro.product.brand': 'framecap',
    'ro.product.cpu.abi': 'arm64-v8a',
    'ro.product.device': 'simulated',
    'ro.product.manufacturer': 'Framecap',
    'ro.product.model': state.model,
    'ro.product.name': 'simulated',
    'ro.serialno': state.serialno,
    'ro.sf.lcd_density': String(state.density),
    'sys.boot_completed': '1',
    ...(state.unlockedSinceBoot && { 'sys.user.0.ce_available': 'true' }),
  };
  if (name) await out(lines(properties[name] ?? fallback));
  else await out(lines(...Object.entries(properties).map(([key, value]) => `[${key}]: [${value}]`)));
};
