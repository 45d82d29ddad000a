import { build } from 'esbuild';
import { unmappedEngine } from '../source-maps.mjs';
import { shield } from './rewrite.mjs';

/** Bundles the entry point once without minifying it, and gives esbuild that, rewritten, instead. */
const shieldPlugin = {
  name: 'shield',
  setup(plugin) {
    plugin.onLoad({ filter: /[/\\]entry[/\\][^/\\]+$/ }, async ({ path }) => {
      const { absWorkingDir, alias, target } = plugin.initialOptions;
      const { outputFiles } = await build({
        ...{ absWorkingDir, alias, target },
        entryPoints: [path],
        outfile: `${path}.js`,
        write: false,
        bundle: true,
        format: 'esm',
        sourcemap: 'inline',
        supported: { 'optional-chain': false },
        plugins: [unmappedEngine],
      });
      return { contents: shield(outputFiles[0].text), loader: 'js' };
    });
  },
};

/** esbuild's options for a script that runs in other people's pages. */
export const shielded = (options) => ({ ...options, plugins: [shieldPlugin] });
