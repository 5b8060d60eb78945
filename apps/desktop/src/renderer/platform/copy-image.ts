/** The item is handed over before the image is ready, since Safari allows a write only within the click itself. */
export function copyImage(url: string): Promise<void> {
  return navigator.clipboard.write([new ClipboardItem({ 'image/png': fetchAsPng(url) })]);
}

/** PNG is the one image type that every clipboard takes. */
async function fetchAsPng(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error("This frame's image could not be read.");
  const image = await response.blob();
  if (image.type === 'image/png') return image;
  const bitmap = await createImageBitmap(image);
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas.convertToBlob({ type: 'image/png' });
}
