import type { NumberField } from '@framecap/shared/options/field';
import type { FieldPath } from '@framecap/shared/options/fields';
import { showNumber } from './number-text.ts';

interface NumberPresentation {
  unit?: string;
  /** How many of the stored unit make one of `unit`. */
  factor: number;
  step: number;
  slider?: boolean;
  /** Replaces help that is worded in the file's unit. */
  help?: string;
}

const PERCENT = { unit: '%', factor: 0.01, step: 5, slider: true };
const MEGABYTES = { unit: 'MB', factor: 1024 * 1024, step: 1 };
const NUMBERS: Partial<Record<FieldPath, NumberPresentation>> = {
  'capture.changeDetection.threshold': { unit: '%', factor: 1, step: 1, slider: true },
  'capture.limit.duration': { unit: 's', factor: 1000, step: 10 },
  'image.quality': { factor: 1, step: 1, slider: true },
  'image.scaleResolution': { ...PERCENT, help: 'Shrinks each side: 50% leaves a quarter of the pixels.' },
  'overlays.*.opacity': { ...PERCENT, help: 'From invisible to solid.' },
  'storage.warningThreshold': MEGABYTES,
  'performance.overlayCacheSize': MEGABYTES,
};

const CHOICE_LABELS: Record<string, string> = {
  interval: 'On a timer',
  'change-detection': 'On change',
  jpeg: 'JPEG',
  png: 'PNG',
  center: 'Centre',
};

/** A field is shown in the unit that people think in, which is not always the file's. */
export function presentNumber(path: FieldPath, { unit }: NumberField): NumberPresentation {
  return NUMBERS[path] ?? { unit, factor: 1, step: unit === 'ms' ? 100 : 1 };
}

export function describeRange({ min, max }: NumberField, { unit = '', factor }: NumberPresentation): string {
  if (max === undefined) return min > 0 ? 'any number above 0' : 'any number from 0';
  return `${showNumber(min, factor)} to ${showNumber(max, factor)}${unit === '%' ? unit : ` ${unit}`.trimEnd()}`;
}

export function choiceLabel(choice: string): string {
  return CHOICE_LABELS[choice] ?? choice.charAt(0).toUpperCase() + choice.slice(1).replace('-', ' ');
}
