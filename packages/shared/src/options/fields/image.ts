import type { Field } from '../field.ts';

export const IMAGE_FIELDS = {
  'image.format': {
    kind: 'choice',
    label: 'Format',
    choices: ['jpeg', 'png'],
    default: 'jpeg',
    help: 'JPEG is small and quick; PNG keeps every pixel exactly.',
  },
  'image.quality': {
    kind: 'integer',
    label: 'Quality',
    min: 0,
    max: 100,
    default: 80,
    help: 'Higher JPEG quality gives sharper text and larger files. PNG is always lossless.',
  },
  'image.scaleResolution': {
    kind: 'number',
    label: 'Scale',
    min: 0.1,
    max: 1,
    default: 1,
    help: 'Shrinks each side by this factor: 0.5 leaves a quarter of the pixels.',
  },
  'image.region': {
    kind: 'region',
    label: 'Region',
    help: 'The part of the screen to keep. Without it, the whole screen.',
  },
  'image.excludeStatusBar': {
    kind: 'boolean',
    label: 'Leave out the status bar',
    default: false,
    help: 'Cuts off the clock and the notification icons.',
  },
} as const satisfies Record<string, Field>;
