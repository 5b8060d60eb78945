export const REPORT_STYLE = `
:root { color-scheme: light dark; --line: light-dark(#dfe1e6, #33363d); --muted: light-dark(#5b606b, #a3a8b3);
  --card: light-dark(#fff, #1f2126); --alert: light-dark(#b42318, #ff9c92); --warn: light-dark(#8a5a00, #f2c261); }
* { box-sizing: border-box; }
body { max-width: 1280px; margin: 0 auto; padding: 32px 24px; font: 14px/1.5 system-ui, sans-serif;
  background: light-dark(#f6f7f9, #15161a); color: light-dark(#1b1d22, #e9eaee); overflow-wrap: anywhere; }
h1 { margin: 0 0 12px; font-size: 24px; }
h2 { margin: 0; font-size: 14px; }
p { margin: 0; }
dl { display: flex; flex-wrap: wrap; gap: 12px 40px; margin: 16px 0 24px; }
dt, footer, summary, article p, .gap { color: var(--muted); font-size: 12px; }
dd { margin: 0; white-space: pre-line; }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 16px; }
article { display: flex; flex-direction: column; gap: 8px; }
article, .after { padding: 12px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
img { display: block; width: 100%; height: auto; border-radius: 6px; outline: 1px solid var(--line); }
.wide, article:has(details[open]), .gap, .after { grid-column: 1 / -1; }
.wide, article:has(details[open]) { display: grid; grid-template-columns: min(260px, 35%) minmax(0, 1fr); gap: 20px; }
.gap { padding: 8px 12px; border: 1px dashed var(--line); border-radius: 10px; text-align: center; }
p.note { margin: 8px 0; padding-left: 12px; border-left: 3px solid var(--warn); color: inherit; font-size: 14px; white-space: pre-wrap; }
.star, .W { color: var(--warn); }
.star { font-size: 12px; }
summary { margin-top: 4px; cursor: pointer; }
summary b, .E, .F { color: var(--alert); }
pre { margin: 8px 0 0; font: 12px/1.5 ui-monospace, monospace; white-space: pre-wrap; }
footer { margin-top: 24px; }
@media print { article { break-inside: avoid; } }
`;
