import { inflateSync } from 'node:zlib';

/** The pieces of text on each page, with a bar between them. */
export function pagesOf(bytes) {
  const streams = [
    ...Buffer.from(bytes)
      .toString('latin1')
      .matchAll(/stream\n(.*?)\nendstream/gs),
  ];
  return streams.map(([, packed]) => {
    const content = inflateSync(Buffer.from(packed, 'latin1')).toString('latin1');
    return [...content.matchAll(/\((.+)\) Tj/g)].map(([, text]) => text.replace(/\\(.)/g, '$1')).join('|');
  });
}

export const titlesOf = (pages) => pages.map((page) => page.split('|')[0]);
