// What the pages and the engine's worker say to each other.

export const LANGUAGES = ['xslt1', 'xslt3', 'xpath', 'xquery'] as const;
export type Language = (typeof LANGUAGES)[number];

/** By path. */
export type Files = ReadonlyMap<string, Blob | string>;

export interface Job {
  language: Language;
  /** All that the job can read. */
  files: Files;
  /** The path of the stylesheet or query. Without one, the source names its stylesheet. */
  program?: string;
  source?: string;
}

export interface Failure {
  /** Empty if the job was ended for taking too long. */
  code: string;
  description: string;
  path: string;
  /** From 1; or 0 if it is unknown. */
  line: number;
}

/** A file that a job asked for. */
export interface Reference {
  url: string;
  isStylesheet: boolean;
}

export type Outcome = { messages: string[]; references: Reference[] } & (
  | { result: string; milliseconds: number; failure?: undefined }
  | { failure: Failure }
);

export function describe({ code, description, path, line }: Failure): string {
  const place = path && `${path}${line ? `, line ${line}` : ''}: `;
  return `${place}${description}${code && ` (${code})`}`;
}
