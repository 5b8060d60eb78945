import { AGENT_PACKAGE, type PhoneState } from '../../state.ts';
import { type Command, lines, notSimulated } from '../command.ts';
import { activityDump, windowDump } from './dumpsys-window.ts';

type Dump = (state: PhoneState, args: string[]) => string[] | undefined;

const packageDump: Dump = ({ agentPackage, apps, notificationsGranted, sdk }, [name = '']) => {
  const isAgent = name === AGENT_PACKAGE;
  const app = isAgent ? agentPackage : apps[name] && { versionCode: 1, versionName: apps[name] };
  if (!app) return [`Unable to find package: ${name}`];
  return [
    'Packages:',
    `  Package [${name}] (5c1e0a7):`,
    `    ${sdk >= 34 ? 'appId' : 'userId'}=10234`,
    `    versionCode=${app.versionCode} minSdk=26 targetSdk=35`,
    `    versionName=${app.versionName ?? `0.0.${app.versionCode}`}`,
    '    User 0: installed=true hidden=false suspended=false',
    '      runtime permissions:',
    ...(isAgent && sdk >= 33 ? [`        android.permission.POST_NOTIFICATIONS: granted=${notificationsGranted}`] : []),
  ];
};

const powerDump: Dump = ({ screenOn, sdk }) => [
  'POWER MANAGER (dumpsys power)',
  '',
  'Power Manager State:',
  // Android 11 answers as a Samsung does.
  `  ${sdk === 30 ? 'getWakefulnessLocked()' : 'mWakefulness'}=${screenOn ? 'Awake' : 'Asleep'}`,
  '  mIsPowered=true',
  ...(sdk < 33 ? ['', `Display Power: state=${screenOn ? 'ON' : 'OFF'}`] : []),
];

const displayDump: Dump = ({ displays, screen, screenOn, density, rotation, sdk }) => {
  const [width, height] = rotation === 0 ? [screen.width, screen.height] : [screen.height, screen.width];
  const devices = displays.flatMap(({ id, on }, index) => {
    const uniqueId = `local:${sdk >= 29 ? id : index}`;
    const power = on && screenOn ? 'ON' : 'OFF';
    return [
      `  DisplayDeviceInfo{"Built-in Screen": uniqueId="${uniqueId}", ${width} x ${height}, modeId 1, defaultModeId 1, density ${density}, touch INTERNAL, rotation 0, type ${sdk >= 30 ? 'INTERNAL' : 'BUILT_IN'}, state ${power}, FLAG_SECURE}`,
      '    mAdapter=LocalDisplayAdapter',
      `    mUniqueId=${uniqueId}`,
      sdk >= 29 ? `    mPhysicalDisplayId=${id}` : `    mBuiltInDisplayId=${index}`,
      `    mState=${power}`,
    ];
  });
  return ['DISPLAY MANAGER (dumpsys display)', '', `Display Devices: size=${displays.length}`, ...devices];
};

const surfaceFlingerDump: Dump = ({ displays, sdk }, [option]) => {
  if (option !== '--display-id') return undefined;
  // Before Android 10 the option is unknown, and gives the whole dump.
  if (sdk < 29) return ['Build configuration: [sf] [libui] [libgui]', `Displays (${displays.length} entries)`];
  return displays.map(
    ({ id }, port) => `Display ${id} (HWC display ${port}): port=${port} pnpId=GGL displayName="panel_${port}"`,
  );
};

const dumps: Record<string, Dump> = {
  package: packageDump,
  window: windowDump,
  activity: activityDump,
  power: powerDump,
  display: displayDump,
  SurfaceFlinger: surfaceFlingerDump,
};

export const dumpsys: Command = async ([service = '', ...args], { phone, out }) => {
  const dump = dumps[service]?.(phone.state, args);
  if (!dump) throw notSimulated('dumpsys', [service, ...args]);
  await out(lines(...dump));
};
