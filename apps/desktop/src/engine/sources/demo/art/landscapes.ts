import type { Box, Pen } from './pen.ts';

/** Each is drawn on a stage of this size, and scaled to cover its box. */
const STAGE = { width: 360, height: 300 };

function pine(pen: Pen, x: number, foot: number, height: number, color: string): void {
  const tiers = [0, 1, 2, 3].map((tier) => {
    const half = height * (0.1 + tier * 0.045);
    return `M${x} ${foot - height * (1 - tier * 0.19)}l${half} ${height * 0.36}h${-2 * half}z`;
  });
  pen.shape(`${tiers.join('')}M${x - height / 50} ${foot - height / 8}h${height / 25}V${foot}h${-height / 25}z`, color);
}

/** Evenly scattered between 0 and 1, and the same each time. */
const scatter = (index: number): number => (index * 0.618) % 1;

function sun(pen: Pen, x: number, y: number, radius: number, color: string): void {
  for (const halo of [2.4, 1.6]) pen.disc(x, y, radius * halo, `${color}2e`);
  pen.disc(x, y, radius, color);
}

function cabin(pen: Pen, x: number, y: number): void {
  pen.moved(x, y, () => {
    pen.shape('M0 -62L30 -58L62 0H34z', '#16232e');
    pen.shape('M0 -62L35 0H-35z', '#b5563a');
    pen.shape('M0 -46L22 -6H-22z', pen.gradient(-46, -6, ['#ffe9a8', '#ffb454']));
    pen.line('M0 -46V-6M-11 -25H11', '#7c3526', 2);
    pen.line('M-37 1L0 -63L37 1', '#16232e', 4);
    pen.box([-58, 0, 126, 4], '#3a2a2c', 1);
  });
}

function lake(pen: Pen): void {
  pen.box([0, 0, 360, 200], pen.gradient(0, 180, ['#4a5aa8', '#c982a6', '#ffb98a', '#ffe2a8']));
  sun(pen, 132, 128, 20, '#fff4d0');
  pen.shape(
    'M0 120L44 84L70 108L88 100L140 160L196 104L214 114L262 62L300 106L322 94L360 128V200H0z',
    pen.gradient(60, 200, ['#7466a8', '#d998a6']),
  );
  pen.shape('M262 62L284 87L270 83L262 94L253 82L240 86zM44 84L58 97L47 95L41 101L28 97z', '#fbdcd8');
  pen.shape(
    'M0 150L40 136L112 180L170 172L232 146L276 160L330 138L360 150V200H0z',
    pen.gradient(136, 200, ['#474a86', '#82689c']),
  );
  pen.box([0, 194, 360, 106], pen.gradient(194, 300, ['#f8bf9a', '#9d7cab', '#2f4479']));
  for (let row = 0; row < 7; row++)
    pen.box([112 + scatter(row) * 22 - row * 2, 200 + row * 9, 24 + row * 3, 2], '#fff4d088', 1);
  for (let tree = 0; tree < 16; tree++) pine(pen, tree * 6, 196, 12 + scatter(tree) * 14 - tree / 2, '#303a6b');
  pen.shape('M360 212C310 210 240 222 186 238C250 252 310 256 360 262z', '#16303a');
  for (const [x, height] of [
    [298, 84],
    [326, 116],
    [352, 96],
  ] as const)
    pine(pen, x, 228, height, '#142c36');
  cabin(pen, 244, 230);
  for (let row = 0; row < 3; row++) pen.box([226 + row * 5, 256 + row * 7, 36 - row * 10, 2], '#ffc46a88', 1);
}

function coast(pen: Pen): void {
  pen.box([0, 0, 360, 170], pen.gradient(0, 170, ['#3f9fe0', '#9ad7f0', '#f4f3dc']));
  sun(pen, 286, 84, 16, '#fffbe6');
  for (const [x, y, width] of [
    [170, 92, 62],
    [190, 82, 30],
    [290, 126, 54],
  ] as const)
    pen.box([x, y, width, 14], '#f2fbff', 7);
  pen.box([0, 166, 360, 134], pen.gradient(166, 300, ['#1880b4', '#25b5c0', '#8fe2d2']));
  for (let wave = 0; wave < 12; wave++)
    pen.box([170 + scatter(wave) * 170, 178 + wave * 9, 14 + wave * 2, 1.5], '#ffffff70', 1);
  pen.shape('M0 150H140L156 184L176 196L188 236L216 262L228 300H0z', pen.gradient(150, 300, ['#dfa673', '#a8664a']));
  pen.shape('M140 150L156 184L176 196L188 236L216 262L228 300H150L140 240L118 206z', '#7c463e66');
  pen.shape('M0 138C50 130 110 138 144 150C110 166 50 162 0 176z', '#4f9a5c');
  pen.shape('M82 146L88 82H104L110 146zM40 148V126H78V148z', '#fffaf0');
  pen.shape('M85 114H107L108.5 128H83.5zM86 70L96 58L106 70zM35 127L46 113H72L83 127z', '#e2503f');
  pen.box([89, 70, 14, 11], '#ffd76a');
  pen.line('M85 82H107M52 136v5M66 136v5', '#27384a', 3);
  pen.shape('M272 196V162L292 196zM269 196V172L257 196z', '#ffffff');
  pen.shape('M254 199H294L287 206H261z', '#1d3b58');
}

function desert(pen: Pen): void {
  pen.box([0, 0, 360, 220], pen.gradient(0, 200, ['#e8705c', '#f9a968', '#ffe3a6']));
  sun(pen, 230, 128, 28, '#fff6dc');
  pen.shape('M0 190L24 150L30 118H76L84 150L120 186H270L296 160L300 138H330L336 160L360 178V220H0z', '#cf6a55');
  pen.shape('M0 196C80 160 150 200 220 186S320 176 360 190V300H0z', pen.gradient(170, 260, ['#f0a35e', '#d9744a']));
  pen.shape('M0 250C90 206 200 214 360 244V300H0z', pen.gradient(210, 300, ['#b9543f', '#7e3436']));
  pen.shape('M110 228a42 42 0 0 1 84 0z', '#fff3e2');
  pen.line('M119 203H185M152 186L132 203L122 228M152 186L172 203L182 228', '#e3bfa0', 1.2);
  pen.shape('M139 228a13 19 0 0 1 26 0z', '#f59d3d');
  pen.line('M288 244V188M288 222q-14 0-14-18M288 212q14 0 14-16', '#4b2a35', 7);
}

function aurora(pen: Pen): void {
  pen.box([0, 0, 360, 240], pen.gradient(0, 230, ['#0a1436', '#12325a', '#1d6a78']));
  for (let star = 0; star < 46; star++)
    pen.disc(scatter(star ** 2) * 360, star * 3.5, 0.3 + scatter(star) * 0.6, '#ffffffc0');
  pen.shape('M0 20H360V84C280 60 240 150 150 128S50 110 0 146z', pen.gradient(40, 146, ['#5cf2b400', '#5cf2b4a0']));
  pen.shape('M0 40H360V140C290 170 250 110 170 104S60 130 0 96z', pen.gradient(60, 150, ['#8f8cff00', '#6fd9ff60']));
  pen.shape(
    'M0 196L58 152L96 184L150 160L210 200L286 146L360 198V250H0z',
    pen.gradient(146, 230, ['#a9cfe0', '#34608a']),
  );
  pen.shape('M0 222C110 204 230 232 360 212V300H0z', pen.gradient(205, 300, ['#d9edf5', '#7fa9cc']));
  for (const [x, height] of [
    [24, 80],
    [54, 58],
    [300, 60],
    [332, 86],
  ] as const)
    pine(pen, x, 240, height, '#0d2438');
  cabin(pen, 196, 240);
}

const LANDSCAPES = { lake, coast, desert, aurora };
export type Landscape = keyof typeof LANDSCAPES;

export function drawLandscape(pen: Pen, name: Landscape, box: Box, radius: number): void {
  const [x, y, width, height] = box;
  const scale = Math.max(width / STAGE.width, height / STAGE.height);
  pen.clipped(box, radius, () => {
    pen.context.translate(x + (width - STAGE.width * scale) * 0.7, y + (height - STAGE.height * scale) / 2);
    pen.context.scale(scale, scale);
    LANDSCAPES[name](pen);
  });
}
