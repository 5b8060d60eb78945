interface Described {
  label: string;
  help: string;
  /** It has no default, and its overlay or region is incomplete without it. */
  required?: true;
}

export interface NumberField extends Described {
  kind: 'number' | 'integer';
  min: number;
  max?: number;
  unit?: 'ms' | '%' | 'px' | 'bytes' | 'frames' | 'digits';
  default?: number;
}

export interface ChoiceField extends Described {
  kind: 'choice';
  choices: readonly [string, ...string[]];
  default?: string;
}

export interface BooleanField extends Described {
  kind: 'boolean';
  default: boolean;
}

export interface TextField extends Described {
  /** `image` is an image source: a name, a file on the computer, or a URI on the phone. */
  kind: 'text' | 'color' | 'image';
  maxLength: number;
  default?: string;
}

export interface ShapeField extends Described {
  kind: 'region' | 'regions' | 'position';
}

export type ScalarField = NumberField | ChoiceField | BooleanField | TextField;
export type Field = ScalarField | ShapeField;

export const MAX_OVERLAYS = 64;
export const MAX_IGNORED_REGIONS = 64;
export const NAMED_POSITIONS = ['top-left', 'top-right', 'bottom-left', 'bottom-right', 'center'] as const;

export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** What a field accepts, in words that follow "Use". */
export function allowedValues(field: Field): string {
  switch (field.kind) {
    case 'number':
    case 'integer': {
      const range = field.max === undefined ? `of ${field.min} or more` : `from ${field.min} to ${field.max}`;
      return `${field.kind === 'integer' ? 'a whole number' : 'a number'} ${range}${field.unit ? ` (${field.unit})` : ''}`;
    }
    case 'choice':
      return listOf(field.choices);
    case 'boolean':
      return 'true or false';
    case 'text':
      return `text of at most ${field.maxLength} characters`;
    case 'color':
      return 'a colour: #RGB, #RRGGBB or #AARRGGBB';
    case 'image':
      return "an image's name, a file on the computer, or a file:// or content:// URI on the phone";
    case 'region':
      return 'a region: {x, y, width, height, unit}';
    case 'regions':
      return `a list of at most ${MAX_IGNORED_REGIONS} regions`;
    case 'position':
      return listOf([...NAMED_POSITIONS, '{x, y, unit}']);
  }
}
