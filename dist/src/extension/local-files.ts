// A local page asks for a file by an event, which the relay takes to the background, and back.

export const ASKED = 'understudy-read';
export const answered = (url: string) => `${ASKED} ${url}`;

/** Extensions pass only JSON between their parts. */
export type Answer = { base64: string } | { failure: string };

function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function readLocalFile(url: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const take = (event: Event) => {
      const answer = (event as CustomEvent<Answer>).detail;
      if ('failure' in answer) reject(new Error(answer.failure));
      else resolve(bytesOf(atob(answer.base64)));
    };
    addEventListener(answered(url), take, { once: true });
    dispatchEvent(new CustomEvent(ASKED, { detail: url }));
  });
}
