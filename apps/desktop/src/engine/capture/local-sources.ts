/** The sources that make frames on the computer. They bring sharp and Skia, which most commands never need. */
export async function loadLocalSources() {
  const [demo, screencap] = await Promise.all([
    import('../sources/demo/demo-source.ts'),
    import('../sources/screencap/screencap-source.ts'),
  ]);
  return { ...demo, ...screencap };
}
