// Rewrites the patterns in TeaVM's JavaScript that V8 runs slowly. The behaviour stays the same.
import { readFileSync } from 'node:fs';
import { flatConstructors } from './constructors.mjs';
import { eagerInitializers } from './initializers.mjs';
import { directMethods } from './methods.mjs';
import { nativeShortcuts } from './natives.mjs';
import { Program } from './program.mjs';

export function tune(file) {
  const program = new Program(readFileSync(file, 'utf8'));
  for (const pass of [nativeShortcuts, flatConstructors, eagerInitializers, directMethods])
    pass(program);
  return program.toString();
}
