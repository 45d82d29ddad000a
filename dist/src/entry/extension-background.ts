// The one part of the extension that can read local files, and so the one that decides which.
import type { Answer } from '../extension/local-files.js';

/** A message holds 64 MB, and base64 adds a third. */
const MOST_MEGABYTES = 45;

function isInFolderOf(page: string, url: string): boolean {
  const folder = new URL('.', page).href;
  // An escaped slash is no step in a URL, but could be one on the disk.
  return (
    folder.startsWith('file:') && url.startsWith(folder) && !/%2f|%5c/i.test(new URL(url).pathname)
  );
}

async function read(url: string, page: string): Promise<Answer> {
  if (!isInFolderOf(page, url))
    return { failure: 'a local page may read only its own folder, and the folders in that' };
  const file = await (await fetch(url)).blob();
  if (file.size > MOST_MEGABYTES * 1e6)
    return { failure: `it is larger than ${MOST_MEGABYTES} MB` };
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise((resolve) => reader.addEventListener('loadend', resolve));
  return { base64: `${reader.result}`.split(',')[1] ?? '' };
}

chrome.runtime.onMessage.addListener((url, sender, answer) => {
  Promise.resolve()
    .then(() => read(new URL(url).href, `${sender.url}`))
    .then(answer, () => answer({ failure: 'there is no such file, or it cannot be read' }));
  // The answer comes later.
  return true;
});
