// A local page asks for a file by an event, which the relay takes to the background, and back.

export const ASKED = 'understudy-read';
export const answered = (url: string) => `${ASKED} ${url}`;

/** Extensions pass only JSON between their parts. */
export type Answer = { base64: string } | { failure: string };

export function readLocalFile(url: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const take = (event: Event) => {
      const answer = (event as CustomEvent<Answer>).detail;
      if ('failure' in answer) reject(new Error(answer.failure));
      else resolve(Uint8Array.from(atob(answer.base64), (char) => char.charCodeAt(0)));
    };
    addEventListener(answered(url), take, { once: true });
    dispatchEvent(new CustomEvent(ASKED, { detail: url }));
  });
}
