import { spawn } from 'node:child_process';

/** No shell is used, since a file's name is part of the address. */
function opener(): string[] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

export function openInBrowser(url: string, say: (text: string) => void): void {
  const [program = '', ...args] = opener();
  const advise = () => say(`${program} could not open a browser; open ${url} yourself`);
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', advise)
    .on('exit', (status) => status && advise())
    .unref();
}
