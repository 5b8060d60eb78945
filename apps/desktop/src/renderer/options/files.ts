/** The engine's own limit, checked here too so that a huge file is never read. */
const MAX_IMAGE_MEGABYTES = 32;

export function chooseFile(accept: string, onChosen: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && onChosen(input.files[0]));
  input.click();
}

export function readBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > MAX_IMAGE_MEGABYTES * 1024 * 1024)
      throw new Error(`${file.name} is over the limit of ${MAX_IMAGE_MEGABYTES} MB. Use a smaller image.`);
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function downloadJson(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // The download reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
