import { FileError } from '../fileError';
import { isOvd, ovdContent } from '../profile/ovd';
import { stemOf, type Reader } from '../source';
import { contentOf, parseJson } from './document';

export const jsonReader: Reader = {
  recognises: ({ text }) => /^\s*(\{|\[\s*[{[\]\d])/.test(text.slice(0, 1000)),
  read({ text, name }) {
    const document = parseJson(text) as Record<string, unknown>;
    if (isOvd(document)) return ovdContent(document, stemOf(name));
    const content = contentOf(document);
    if (!content)
      throw new FileError('this JSON is neither a Bayplan plan or ship nor an Open Vessel Definition', 'at format');
    return content;
  },
};
