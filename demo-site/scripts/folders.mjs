import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const root = here('../../');
export const src = here('../src/');
export const site = here('../target/site/');
