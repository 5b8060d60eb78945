import { COLOR_PATTERN } from '@framecap/shared/options/colors';
import { listOf } from '@framecap/shared/options/field';
import type { Size } from '@framecap/shared/pixels/geometry';
import { parseXml, XmlElement } from '@rgrove/parse-xml';

/** A vector with no size of its own in the options is drawn as on a 480 dpi phone. */
const PIXELS_PER_DP = 3;
const MAX_DEPTH = 32;

const ATTRIBUTES: Record<string, string[]> = {
  vector: ['width', 'height', 'viewportWidth', 'viewportHeight', 'alpha', 'tint', 'autoMirrored'],
  group: ['rotation', 'pivotX', 'pivotY', 'scaleX', 'scaleY', 'translateX', 'translateY'],
  path: [
    'pathData',
    'fillColor',
    'fillAlpha',
    'fillType',
    'strokeColor',
    'strokeAlpha',
    'strokeWidth',
    'strokeLineCap',
    'strokeLineJoin',
    'strokeMiterLimit',
  ],
};
const PLATFORM_COLORS = new Map([
  ['@android:color/white', '#FFFFFF'],
  ['@android:color/black', '#000000'],
  ['@android:color/transparent', '#00000000'],
]);

/** An element's Android attributes. Each value is checked before it reaches the SVG. */
class Attributes {
  readonly #values = new Map<string, string>();

  constructor({ name: element, attributes }: XmlElement) {
    for (const [key, value] of Object.entries(attributes)) {
      const name = key.replace(/^android:/, '');
      if (/^(?:xmlns|tools):/.test(key) || name === 'name') continue;
      if (!ATTRIBUTES[element]?.includes(name)) throw new Error(`${key} on <${element}> is not supported`);
      this.#values.set(name, value.trim());
    }
  }

  text(name: string, pattern: RegExp, fallback?: string): string {
    const value = this.#values.get(name) ?? fallback;
    if (value === undefined) throw new Error(`android:${name} is missing`);
    if (!pattern.test(value)) throw new Error(`android:${name}="${value.slice(0, 60)}" is not supported`);
    return value;
  }

  number(name: string, fallback?: number): number {
    return Number.parseFloat(
      this.text(name, /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?:dp|dip|px)?$/i, fallback?.toString()),
    );
  }

  pixels(name: string): number {
    return Math.max(1, Math.round(this.number(name) * (this.#values.get(name)?.endsWith('px') ? 1 : PIXELS_PER_DP)));
  }

  /** These are Android's own colours, so alpha always comes first. */
  color(name: string): { rgb: string; alpha: number } | null {
    const written = this.#values.get(name);
    if (written === undefined) return null;
    const color = PLATFORM_COLORS.get(written) ?? written;
    if (!COLOR_PATTERN.test(color) && !/^#[0-9a-f]{4}$/i.test(color)) {
      throw new Error(
        `android:${name}="${written.slice(0, 60)}" is not supported: write the colour itself, as #AARRGGBB`,
      );
    }
    const digits = (color.length < 6 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1)).padStart(8, 'F');
    return { rgb: `#${digits.slice(2)}`, alpha: Number.parseInt(digits.slice(0, 2), 16) / 255 };
  }
}

/** Translates an Android vector drawable of paths and groups. Whatever else it holds is refused by name. */
export function vectorDrawableToSvg(xml: string, size?: Size): string {
  const { root } = parseXml(xml);
  if (root?.name !== 'vector') throw new Error(`<${root?.name}> is not supported: only a <vector> can be drawn`);
  const vector = new Attributes(root);
  const { width, height } = size ?? { width: vector.pixels('width'), height: vector.pixels('height') };
  const tint = vector.color('tint');
  const viewBox = `0 0 ${vector.number('viewportWidth')} ${vector.number('viewportHeight')}`;
  const content = `<g opacity="${vector.number('alpha', 1) * (tint?.alpha ?? 1)}">${children(root, tint?.rgb, 0)}</g>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}" preserveAspectRatio="none">${content}</svg>`;
}

function children(parent: XmlElement, tint: string | undefined, depth: number): string {
  if (depth > MAX_DEPTH) throw new Error(`groups are nested more than ${MAX_DEPTH} deep`);
  const elements = parent.children.filter((node) => node instanceof XmlElement);
  const allowed = parent.name === 'path' ? [] : ['path', 'group'];
  const others = new Set(elements.filter(({ name }) => !allowed.includes(name)).map(innermostName));
  if (others.size > 0) throw new Error(`${listOf([...others].slice(0, 5))} is not supported, only paths and groups`);
  return elements
    .map((element) => {
      const content = children(element, tint, depth + 1);
      return element.name === 'path' ? path(new Attributes(element), tint) : group(new Attributes(element), content);
    })
    .join('');
}

/** A gradient hides inside `<aapt:attr>`, whose name would tell nobody anything. */
function innermostName(element: XmlElement): string {
  const inner = element.name === 'aapt:attr' ? element.children.find((node) => node instanceof XmlElement) : undefined;
  return `<${(inner ?? element).name}>`;
}

function group(of: Attributes, content: string): string {
  const [x, y] = [of.number('pivotX', 0), of.number('pivotY', 0)];
  const move = `translate(${x + of.number('translateX', 0)} ${y + of.number('translateY', 0)})`;
  const turn = `rotate(${of.number('rotation', 0)}) scale(${of.number('scaleX', 1)} ${of.number('scaleY', 1)})`;
  return `<g transform="${move} ${turn} translate(${-x} ${-y})">${content}</g>`;
}

function path(of: Attributes, tint: string | undefined): string {
  const paint = (part: 'fill' | 'stroke'): string => {
    const color = of.color(`${part}Color`);
    if (!color) return `${part}="none"`;
    return `${part}="${tint ?? color.rgb}" ${part}-opacity="${color.alpha * of.number(`${part}Alpha`, 1)}"`;
  };
  return `<path d="${of.text('pathData', /^[\s\d.,+\-eEmMlLhHvVcCsSqQtTaAzZ]*$/)}" ${paint('fill')} ${paint('stroke')}
    fill-rule="${of.text('fillType', /^(?:nonZero|evenOdd)$/i, 'nonZero').toLowerCase()}"
    stroke-width="${of.number('strokeWidth', 0)}" stroke-miterlimit="${of.number('strokeMiterLimit', 4)}"
    stroke-linecap="${of.text('strokeLineCap', /^(?:butt|round|square)$/, 'butt')}"
    stroke-linejoin="${of.text('strokeLineJoin', /^(?:miter|round|bevel)$/, 'miter')}"/>`;
}
