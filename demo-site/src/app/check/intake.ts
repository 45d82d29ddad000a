// The ways in which files arrive: dropped, chosen, or as the sample.
import { find } from '../shared/dom.js';

export type Arrival = [path: string, content: Blob][];

const SAMPLE = [
  'examples/feed.xml',
  'examples/feed.xsl',
  'examples/xml-page.xsl',
  'result.css',
  'icon.svg',
];

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children = [];
  // A reader gives a large folder in parts.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (!part.length) return children;
    children.push(...part);
  }
}

async function filesIn(entry: FileSystemEntry): Promise<Arrival> {
  if (entry.isDirectory) {
    const children = await childrenOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(children.map(filesIn))).flat();
  }
  const file = await new Promise<File>((done, fail) =>
    (entry as FileSystemFileEntry).file(done, fail),
  );
  return [[entry.fullPath.slice(1), file]];
}

function named(files: (File | null)[]): Arrival {
  return files.flatMap(
    (file): Arrival => (file ? [[file.webkitRelativePath || file.name, file]] : []),
  );
}

async function dropped({ items }: DataTransfer): Promise<Arrival> {
  const arrivals = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? filesIn(entry) : named([item.getAsFile()]);
  });
  return (await Promise.all(arrivals)).flat();
}

function sample(): Promise<Arrival> {
  return Promise.all(SAMPLE.map(async (path) => [path, await (await fetch(path)).blob()]));
}

export function onArrival(receive: (arrival: Promise<Arrival>) => void): void {
  const highlight = (isOn: boolean) => find('#drop').classList.toggle('over', isOn);
  // The whole window takes a drop, or a near miss would leave the page.
  addEventListener('dragover', (event) => {
    event.preventDefault();
    highlight(true);
  });
  addEventListener('dragleave', () => highlight(false));
  addEventListener('drop', (event) => {
    event.preventDefault();
    highlight(false);
    if (event.dataTransfer) receive(dropped(event.dataTransfer));
  });
  for (const input of [find<HTMLInputElement>('#files'), find<HTMLInputElement>('#folder')]) {
    input.addEventListener('change', () => {
      receive(Promise.resolve(named([...(input.files ?? [])])));
      // So that an edited file can be chosen again.
      input.value = '';
    });
  }
  find('#sample').addEventListener('click', () => receive(sample()));
}
