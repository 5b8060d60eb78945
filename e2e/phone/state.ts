import { randomBytes } from 'node:crypto';
import { generatedScreen } from './screens/generated.ts';
import type { Screen } from './screens/screen.ts';

export const AGENT_PACKAGE = 'dev.framecap.agent';
export const AGENT_SOCKET = 'framecap_agent';

export type Consent = 'give' | 'refuse' | 'hold';

/** The ways in which an app learns of a new screen size. Phones send them in any order. */
export type ResizeSignal = 'display' | 'configuration' | 'content' | 'image';

export type InstallFailure =
  | 'USER_RESTRICTED'
  | 'UPDATE_INCOMPATIBLE'
  | 'VERSION_DOWNGRADE'
  | 'DEPRECATED_SDK_VERSION'
  | 'INSUFFICIENT_STORAGE'
  | 'NO_CERTIFICATES'
  | '-124';

export interface AgentPackage {
  versionCode: number;
  versionName?: string;
  otherKey?: boolean;
}

export interface PhysicalDisplay {
  /** Too large for a JavaScript number. */
  id: string;
  on: boolean;
}

export interface PhoneSetup {
  /** The shell answers for 26 to 36. The agent runs on the nearest of 26, 29 and 35 that is not newer. */
  sdk: number;
  model: string;
  serialno: string;
  screen: Screen;
  statusBarHeight: number;
  density: number;
  consent: Consent;
}

export type PhoneState = ReturnType<typeof initialState>;

export function initialState(setup: Partial<PhoneSetup>) {
  const screen = setup.screen ?? generatedScreen(0);
  const density =
    setup.density ?? Math.min(420, Math.max(120, Math.round((Math.min(screen.width, screen.height) * 4) / 9)));
  return {
    sdk: setup.sdk ?? 35,
    model: setup.model ?? 'Simulated Phone',
    serialno: setup.serialno ?? `SIM${randomBytes(4).toString('hex').toUpperCase()}`,
    density,
    statusBarHeight: setup.statusBarHeight ?? Math.round((24 * density) / 160),

    // The agent must hear of a change to these, so change them through the phone's methods.
    screen,
    rotation: 0,
    consent: setup.consent ?? ('give' as Consent),
    screenOn: true,
    locked: false,
    secure: false,
    freeBytes: 32 * 2 ** 30,
    clockOffset: 0,
    /** The mode of the PROJECT_MEDIA app-op. Android's default for it is `ignore`, not `default`. */
    projectMedia: 'ignore',
    notificationsGranted: false,

    // Tests set these directly.
    unlockedSinceBoot: true,
    agentPackage: undefined as AgentPackage | undefined,
    installFailure: undefined as InstallFailure | undefined,
    appOps: 'honoured' as 'honoured' | 'ignored' | 'throwing',
    refusesGrants: false,
    refusesShellServices: false,
    foreground: 'com.example.shop/.MainActivity',
    /** Other installed apps: the version name of each package. */
    apps: { 'com.example.shop': '2.4.1' } as Record<string, string>,
    settings: { 'global/stay_on_while_plugged_in': '0', 'system/screen_off_timeout': '30000' } as Record<
      string,
      string
    >,
    missingCommands: [] as string[],
    /** The first is the default one. With several, `screencap` warns unless it is told which. */
    displays: [{ id: '4619827259835644672', on: true }] as PhysicalDisplay[],
    screencap: {
      /** 1 RGBA, 2 RGBX, 3 RGB888, 4 RGB565, 5 BGRA. Any other is sent with eight bytes a pixel. */
      format: 1,
      /** The wait before the image, in ms. Phones are reported to take about 250. */
      delay: 0,
      /** Text on stderr before the image. True is the warning about several displays. */
      warning: false as boolean | string,
      /** What a secure window gives. */
      secure: 'black' as 'black' | 'empty' | 'zeros',
    },
  };
}
