import type { Job, Outcome } from './job.js';

function stopped(description: string): Outcome {
  return { failure: { code: '', description, path: '', line: 0 }, messages: [], references: [] };
}

/** Runs one job at a time in a worker, which it ends if the job takes too long. */
export class Runner {
  private idle: Worker | undefined;
  private abandon: (() => void) | undefined;

  constructor(private readonly secondsAllowed: number) {}

  /** Gives null if the job was cancelled, as it is by the next one. */
  run(job: Job): Promise<Outcome | null> {
    this.cancel();
    const worker = this.idle ?? new Worker('engine-worker.js', { type: 'module' });
    this.idle = undefined;
    return new Promise((resolve) => {
      let timer: number | undefined;
      const settle = (outcome: Outcome | null) => {
        clearTimeout(timer);
        this.abandon = undefined;
        resolve(outcome);
      };
      const end = (outcome: Outcome | null) => {
        worker.terminate();
        settle(outcome);
      };
      this.abandon = () => end(null);
      worker.onerror = ({ message }) =>
        end(stopped(`The engine stopped: ${message ?? 'its script did not load'}.`));
      worker.onmessage = ({ data }: MessageEvent<Outcome | 'started'>) => {
        if (data === 'started') {
          const late = stopped(`Stopped after ${this.secondsAllowed} seconds without a result.`);
          timer = setTimeout(end, this.secondsAllowed * 1000, late);
        } else {
          this.idle = worker;
          settle(data);
        }
      };
      worker.postMessage(job);
    });
  }

  cancel(): void {
    this.abandon?.();
  }
}
