import { fileAt } from '../engine/addresses.js';
import type { Files } from '../engine/job.js';
import { RESULT_CSS } from '../shared/preview.js';

const REFERENCES = [
  ['link[href]', 'href'],
  ['img[src]', 'src'],
] as const;

function dataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Puts the visitor's CSS and images into a page, and keeps it from asking the server for others. */
export async function embedAssets(page: Document, files: Files, pageUrl: string): Promise<void> {
  for (const [selector, attribute] of REFERENCES) {
    for (const node of page.querySelectorAll(selector)) {
      const url = URL.parse(node.getAttribute(attribute) ?? '', pageUrl);
      const file = url && fileAt(url.href, files);
      if (file instanceof Blob) node.setAttribute(attribute, await dataUrl(file));
    }
  }
  const policy = Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: `default-src data:; style-src data: 'unsafe-inline' ${RESULT_CSS}`,
  });
  page.documentElement.prepend(policy);
}
