// npm test [-- STEP…]

import { STEPS } from './steps.ts';
import { describeTally, NOTHING, sum, type Tally } from './tally.ts';
import { provideTools } from './tools.ts';

const named = process.argv.slice(2);
const unknown = named.find((name) => !STEPS.some((step) => step.name === name));
if (unknown) {
  console.error(`There is no step named "${unknown}". Choose from ${STEPS.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}
const steps = STEPS.filter(({ name }) => named.length === 0 || named.includes(name));
const missingTools = await provideTools([...new Set(steps.flatMap(({ needs }) => needs))]);

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort());

const results: { name: string; tally: Tally; seconds: number }[] = [];
for (const { name, title, needs, run } of steps) {
  console.log(`\n== ${title} ==`);
  const began = performance.now();
  const advice = needs.flatMap((tool) => missingTools.get(tool) ?? []).join('; ');
  const obstacle = interruption.signal.aborted ? 'interrupted' : advice;
  if (obstacle) console.log(`Not run: ${obstacle}`);
  // A step that could not run fails, so that no green run hides it.
  const tally = obstacle ? { ...NOTHING, failed: 1 } : await run(interruption.signal);
  results.push({ name, tally, seconds: (performance.now() - began) / 1000 });
}

console.log('\n== Summary ==');
const row = (name: string, seconds: number, text: string): void =>
  console.log(`${name.padEnd(10)}${seconds.toFixed(1).padStart(7)} s  ${text}`.trimEnd());
for (const { name, tally, seconds } of results) row(name, seconds, describeTally(tally));
row('all', process.uptime(), '');
const total = sum(results.map(({ tally }) => tally));
for (const name of total.skipped) console.log(`Skipped: ${name}`);
for (const { name, tally } of results.filter(({ tally }) => tally.failed > 0)) {
  console.log([`Failed: npm test -- ${name}`, ...tally.faults].join('\n  '));
}
for (const advice of missingTools.values()) console.log(`To run every step, ${advice}.`);
console.log(describeTally(total));
process.exitCode = total.failed > 0 ? 1 : 0;
