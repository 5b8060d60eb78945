import type { PhoneState } from '../../state.ts';

/** Each fact is in the section, and in the form, that this Android version gives it. */
export function windowDump(state: PhoneState, [section]: string[]): string[] | undefined {
  const { sdk, screen, density, rotation, locked } = state;
  const size = `${screen.width}x${screen.height}`;
  const sections: Record<string, string[]> = {
    policy: [
      'WINDOW MANAGER POLICY STATE (dumpsys window policy)',
      ...(sdk < 28 ? statusBar(state) : []),
      '    KeyguardServiceDelegate',
      `      showing=${locked}`,
    ],
    displays: [
      'WINDOW MANAGER DISPLAY CONTENTS (dumpsys window displays)',
      '  Display: mDisplayId=0',
      `    init=${rotation === 0 ? size : `${screen.height}x${screen.width}`} ${density}dpi cur=${size} app=${size}`,
      ...(sdk >= 29 ? focus(state) : []),
      `  DisplayFrames w=${screen.width} h=${screen.height} r=${rotation}`,
      ...(sdk >= 28 ? statusBar(state) : []),
    ],
    windows: ['WINDOW MANAGER WINDOWS (dumpsys window windows)', ...(sdk < 29 ? focus(state) : [])],
  };
  return section ? sections[section] : Object.values(sections).flat();
}

export function activityDump(state: PhoneState, [section]: string[]): string[] | undefined {
  if (section !== 'activities') return undefined;
  const heading = [
    'ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)',
    'Display #0 (activities from top to bottom):',
  ];
  if (state.locked || !state.screenOn) return heading;
  const record = activityRecord(state);
  const inTask = state.sdk >= 33 ? `    topResumedActivity=${record}` : `    mResumedActivity: ${record}`;
  return [...heading, inTask, '', `  ResumedActivity: ${record}`];
}

function statusBar({ sdk, screen: { width, height }, statusBarHeight: bar }: PhoneState): string[] {
  if (sdk < 28)
    return [`    mStableFullscreen=(0,0)-(${width},${height})`, `    mStable=(0,${bar})-(${width},${height})`];
  if (sdk < 31)
    return [`    mStable=[0,${bar}][${width},${height}]`, `    mStableFullscreen=[0,0][${width},${height}]`];
  const [navigation, status] =
    sdk < 34
      ? ['type=ITYPE_NAVIGATION_BAR', 'type=ITYPE_STATUS_BAR']
      : ['id=3a10001 type=navigationBars', 'id=7c20000 type=statusBars'];
  return [
    '  WindowInsetsStateController',
    `      InsetsSource ${navigation} frame=[0,${height - bar}][${width},${height}] visible=true`,
    `      InsetsSource ${status} frame=[0,0][${width},${bar}] visible=true`,
  ];
}

function focus(state: PhoneState): string[] {
  const { sdk, locked, foreground } = state;
  const lockScreen = sdk >= 30 ? 'NotificationShade' : 'StatusBar';
  const window = locked ? lockScreen : foreground.replace(/^(.*)\/\./, '$1/$1.');
  const app =
    sdk >= 30 ? activityRecord(state) : `AppWindowToken{9d1f2c3 token=Token{41b7e5a ${activityRecord(state)}}}`;
  return [`  mCurrentFocus=Window{2f6a1d4 u0 ${window}}`, `  mFocusedApp=${app}`];
}

function activityRecord({ foreground }: PhoneState): string {
  return `ActivityRecord{8e3b7c1 u0 ${foreground} t42}`;
}
