import type { Browser, Page } from '@playwright/test';

export interface Visit {
  /** Milliseconds until every thumbnail in view is painted. */
  open: number;
  filter: number;
  /** Milliseconds from the last key to the results, the pause for typing included. */
  search: number;
  /** The durations of the tasks over 50 ms while scrolling. */
  longTasks: number[];
  /** The page's JavaScript heap after all this, in megabytes. */
  heap: number;
}

/** Opens the library's one session in a new browser context, and then scrolls, filters and searches it. */
export async function visitGallery(browser: Browser, url: string): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    await page.goto(`${url}#/library`);
    const card = page.getByRole('list', { name: 'Sessions' }).getByRole('link');
    const open = await card.evaluate(timeToThumbnails);
    const longTasks = await scrollAround(page);

    await page.getByRole('grid').press('Home');
    const filter = await page.getByRole('button', { name: 'Starred' }).evaluate(timeToThumbnails);
    const search = await timeSearch(page, 'request 4321 finished');

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return { open, filter, search, longTasks, heap: usedSize / 1e6 };
  } finally {
    await page.close();
  }
}

/** Runs in the page. */
async function timeToThumbnails(control: HTMLElement): Promise<number> {
  const earlierGrid = document.querySelector('[role=grid]');
  const isShown = (): boolean => {
    const grid = document.querySelector('[role=grid]');
    const inView = [...(grid?.querySelectorAll('[role=gridcell]') ?? [])].filter(
      (cell) => cell.getBoundingClientRect().top < innerHeight,
    );
    const isLoaded = (cell: Element) => cell.querySelector('img')?.complete && cell.querySelector('img')?.naturalWidth;
    return grid !== earlierGrid && inView.length > 0 && inView.every(isLoaded);
  };
  const start = performance.now();
  control.click();
  do await new Promise(requestAnimationFrame);
  while (!isShown() && performance.now() - start < 30_000);
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** A steady scroll of about a row in three frames, then the scrollbar dragged from end to end. */
function scrollAround(page: Page): Promise<number[]> {
  return page.getByRole('grid').evaluate(async (grid) => {
    const durations: number[] = [];
    const observer = new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: 'longtask' });
    for (let frame = 0; frame < 180; frame++) {
      grid.scrollTop += 100;
      await new Promise(requestAnimationFrame);
    }
    for (let frame = 1; frame <= 90; frame++) {
      grid.scrollTop = (grid.scrollHeight * frame) / 90;
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve, 300));
    observer.disconnect();
    return durations;
  });
}

async function timeSearch(page: Page, query: string): Promise<number> {
  const box = page.getByRole('combobox', { name: 'Search' });
  await box.click();
  await page.evaluate(() => {
    addEventListener('input', () => performance.mark('typed'), { capture: true });
    const isFound = () => document.querySelector('[role=option]') && performance.mark('found');
    new MutationObserver(isFound).observe(document.body, { childList: true, subtree: true });
  });
  await box.fill(query);
  await page.getByRole('listbox', { name: 'Matches' }).waitFor();
  return page.evaluate(() => {
    const [typed, found] = ['typed', 'found'].map((name) => performance.getEntriesByName(name)[0].startTime);
    return found - typed;
  });
}
