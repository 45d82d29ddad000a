// Gets the public test suites, each at one commit, into the folder that SUITES names or into suites/.
// Usage: node fetch-suites.mjs [LIST]. The list gives each folder's repository and commit.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const target = resolve(root, process.env.SUITES ?? 'suites');
const list = process.argv[2] ?? join(root, 'scripts/suites.json');

/** Some cases are about line ends, which git must leave alone. */
function git(folder, ...args) {
  const options = { cwd: folder, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync('git', ['-c', 'core.autocrlf=false', ...args], options).trim();
}

function checkOut(folder, repository, commit) {
  git(folder, 'fetch', '--depth=1', repository, commit);
  git(folder, 'checkout', '--detach', commit);
}

/** Returns what was done. */
function update(folder, repository, commit) {
  if (existsSync(folder)) {
    if (!existsSync(join(folder, '.git'))) return 'left alone, since it is not a checkout';
    if (git(folder, 'rev-parse', 'HEAD') === commit) return 'up to date';
    checkOut(folder, repository, commit);
    return 'updated';
  }
  // Tests must never find half a suite.
  const partial = `${folder}.partial`;
  try {
    mkdirSync(partial, { recursive: true });
    git(partial, 'init');
    checkOut(partial, repository, commit);
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return 'fetched';
}

for (const [name, [repository, commit]] of Object.entries(JSON.parse(readFileSync(list, 'utf8')))) {
  try {
    console.log(`${name}: ${update(join(target, name), repository, commit)}`);
  } catch (error) {
    console.error(
      `${name}: cannot get ${commit} of ${repository}\n${error.stderr || error.message}`,
    );
    process.exitCode = 1;
  }
}
