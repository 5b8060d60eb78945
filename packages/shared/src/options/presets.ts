import type { CaptureOptionsInput } from './schema.ts';

export interface Preset {
  name: string;
  description: string;
  options: CaptureOptionsInput;
}

export const BUILT_IN_PRESETS: readonly Preset[] = [
  {
    name: 'Bug report',
    description: 'Four frames a second, each stamped with its number and time',
    options: {
      capture: { interval: 250, keepAwake: true },
      image: { quality: 85 },
      overlays: [
        {
          type: 'text',
          content: '#{frameNumber}  {timestamp}',
          position: 'bottom-left',
          style: { fontSize: 32, padding: 12 },
        },
      ],
    },
  },
  {
    name: 'UI flow',
    description: 'Each screen once, after it has settled',
    options: {
      capture: { mode: 'change-detection', changeDetection: { threshold: 5, minInterval: 200, settle: 400 } },
      image: { format: 'png', excludeStatusBar: true },
    },
  },
  {
    name: 'Long study',
    description: 'Small frames on change, and at least one a minute',
    options: {
      capture: { mode: 'change-detection', changeDetection: { threshold: 10, minInterval: 2000, maxInterval: 60_000 } },
      image: { quality: 65, scaleResolution: 0.5 },
    },
  },
  {
    name: 'Lossless',
    description: 'Every pixel exactly, once a second',
    options: { image: { format: 'png' } },
  },
];
