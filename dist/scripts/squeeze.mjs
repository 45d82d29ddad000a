import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { minify } from 'terser';

const BYTE_ORDER_MARK = '\ufeff';

/**
 * V8 then compiles every function while the file arrives, on another thread, and keeps them all in
 * its cache. A transform needs about half of them.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/**
 * Minifies a script again with Terser, whose choice of names compresses better than esbuild's. It is
 * slow, and so only for the polyfill.
 */
export async function squeeze(file) {
  const { code, map } = await minify(await readFile(file, 'utf8'), {
    ecma: 2022,
    // A function that is moved into its one caller would be made anew on each call.
    compress: { inline: false, reduce_funcs: false, keep_fargs: false, passes: 2 },
    format: { ascii_only: true, wrap_func_args: false, preamble: COMPILE_HINT },
    sourceMap: { content: await readFile(`${file}.map`, 'utf8'), url: `${basename(file)}.map` },
  });
  await writeFile(file, BYTE_ORDER_MARK + code);
  await writeFile(`${file}.map`, map);
}
