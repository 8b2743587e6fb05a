export function pickFiles(then: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => then([...input.files!]));
  input.click();
}

export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}

export const fileName = (parts: (string | false)[], ending: string): string =>
  `${
    parts
      .filter(Boolean)
      .join(' ')
      .replace(/[^\p{L}\d]+/gu, '-')
      .slice(0, 100) || 'bayplan'
  }.${ending}`;
