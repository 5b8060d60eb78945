import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';

interface Fixtures {
  /** Added to the engine's environment. */
  engineEnv: NodeJS.ProcessEnv;
  /** A new engine in temporary folders, with no adb. */
  engine: TestEngine;
  /** Console errors that the test provokes; any other fails it. Push to it. */
  expectedErrors: RegExp[];
  /** Opens the interface at a route, such as `/phone/demo`. */
  open(route?: string): Promise<void>;
}

export const test = base.extend<Fixtures>({
  engineEnv: [{}, { option: true }],

  engine: async ({ engineEnv }, use) => {
    const engine = await startTestEngine({ env: engineEnv });
    await use(engine);
    await engine.close();
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  expectedErrors: ({}, use) => use([]),

  // Naming the engine makes it outlive the page, whose broken streams would otherwise be errors.
  page: async ({ page, expectedErrors, engine: _engine }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
    });
    await page.addInitScript(() =>
      document.addEventListener('securitypolicyviolation', (event) =>
        console.error(`CSP violation: ${event.violatedDirective} ${event.blockedURI} ${event.sample}`),
      ),
    );
    await use(page);
    const unexpected = errors.filter((text) => !expectedErrors.some((pattern) => pattern.test(text)));
    expect(unexpected, 'errors in the console').toEqual([]);
  },

  open: ({ page, engine }, use) =>
    use(async (route = '/') => {
      await page.goto(`${page.url().startsWith(engine.origin) ? `${engine.origin}/` : engine.url}#${route}`);
      await expect(page.getByRole('main')).toBeVisible();
    }),
});

export { expect };

/** Fails on any serious or critical violation in what the page shows now, in either theme. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ preload: false, resultTypes: ['violations'] })
      .analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
    expect(serious, `accessibility in the ${colorScheme} theme`).toEqual([]);
  }
}
