// Sorts a visitor's files into documents and stylesheets, by how they begin.

export interface Survey {
  /** Those that name a stylesheet come first. */
  documents: string[];
  namesStylesheet: Set<string>;
  /** Those that no other refers to come first. */
  stylesheets: string[];
}

const LOOK_AHEAD_BYTES = 16_000;
const NEVER_A_SOURCE = /\.(html?|dtd|ent|mod|md|php)$/i;

/** Without its zero bytes, UTF-16 is as good as ASCII for telling markup. */
async function startOf(file: Blob): Promise<string> {
  const text = await file.slice(0, LOOK_AHEAD_BYTES).text();
  return text.replaceAll('\0', '').replace(/<!--.*?-->/gs, '');
}

function isStylesheet(path: string, start: string): boolean {
  const rootTag = /<[^?!][^>]*>/.exec(start)?.[0] ?? '';
  const isByContent = /^<(\w+:)?(stylesheet|transform)\s|\sxsl:version\s*=/.test(rootTag);
  return /\.xslt?$/i.test(path) || isByContent;
}

/** A stable sort, with those that pass the test first. */
function preferring(test: (path: string) => boolean, paths: string[]): string[] {
  return [...paths.filter(test), ...paths.filter((path) => !test(path))];
}

export async function survey(files: ReadonlyMap<string, Blob>): Promise<Survey> {
  const documents = [];
  const stylesheets = [];
  const namesStylesheet = new Set<string>();
  const imported = new Set<string | undefined>();
  for (const [path, file] of [...files].sort(([a], [b]) => a.localeCompare(b))) {
    // Such as .git, and the "._" twins that macOS puts in archives.
    if (/(^|\/)\./.test(path)) continue;
    const start = await startOf(file);
    if (isStylesheet(path, start)) {
      stylesheets.push(path);
      const hrefs = start.matchAll(/:(?:import|include)\s+href\s*=\s*["']([^"']*)/g);
      for (const [, href] of hrefs) imported.add(href?.split('/').at(-1));
    } else if (
      /\.xml$/i.test(path) ||
      (/^[\s\uFFFD]*</.test(start) && !NEVER_A_SOURCE.test(path))
    ) {
      documents.push(path);
      if (/<\?xml-stylesheet[^>]*type\s*=\s*["'][^"']*x[sm]l/.test(start))
        namesStylesheet.add(path);
    }
  }
  return {
    documents: preferring((path) => namesStylesheet.has(path), documents),
    namesStylesheet,
    stylesheets: preferring((path) => !imported.has(path.split('/').at(-1)), stylesheets),
  };
}
