// Source maps cover the TypeScript alone. An engine's would lead only to TeaVM's JavaScript, which
// nobody wrote, and would be six times the engine's size.
import { copyFileSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

/** It maps one empty line, since esbuild ignores a map that has no mappings. */
const NO_MAP = { version: 3, sources: ['engine'], sourcesContent: [''], mappings: 'AAAA' };

export const unmapped = (code) =>
  `\n${code}\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(NO_MAP))}`;

export const unmappedEngine = {
  name: 'unmapped-engine',
  setup(plugin) {
    plugin.onLoad({ filter: /\.tuned\.js$/ }, ({ path }) => ({
      contents: unmapped(readFileSync(path, 'utf8')),
    }));
  },
};

/** For the same reason, converting a chunk that is all engine gives it a full map. This takes it back. */
export function keepEmptyMaps(files, from, to) {
  for (const file of files.filter((each) => each.endsWith('.map'))) {
    const { mappings } = JSON.parse(readFileSync(file, 'utf8'));
    if (/^;*$/.test(mappings)) copyFileSync(file, join(to, relative(from, file)));
  }
}
