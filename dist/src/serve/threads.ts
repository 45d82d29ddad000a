import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Outcome } from '../server/engine.js';
import type { Task } from '../server/site.js';

/** Threads that are kept, and that quick pages share. */
const KEPT = Math.min(availableParallelism(), 4);
const MOST = 16;
/** The rest are kept from any one address, so that reloading an endless page stops no other. */
const MOST_FOR_ONE_PATH = 12;
/** A page that has run this long no longer keeps another from getting a new thread. */
const SLOW_MILLIS = 250;
const IDLE_MILLIS = 10_000;
const HEAP_MEGABYTES = 1024;

interface Job {
  task: Task;
  path: string;
  signal?: AbortSignal;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  isReady: boolean;
  job?: Job;
  since: number;
  timer?: NodeJS.Timeout;
}

const isSlow = ({ job, since }: Thread) => job !== undefined && Date.now() - since > SLOW_MILLIS;

/** Runs each stylesheet in a thread that has nothing else to do, and ends one that takes too long. */
export class Threads {
  private readonly threads = new Set<Thread>();
  private readonly waiting: Job[] = [];
  private recheck: NodeJS.Timeout | undefined;

  constructor(
    private readonly script: URL,
    private readonly workerData: unknown,
  ) {}

  /** Settles once the first thread is ready, so that the first visitor does not wait for it. */
  start(): Promise<unknown> {
    const { worker } = this.spawn();
    return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
  }

  run(task: Task, signal?: AbortSignal): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ task, path: task.url.replace(/\?.*/, ''), signal, resolve, reject });
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const job of this.waiting.filter(({ signal }) => signal?.aborted)) {
      this.take(job).reject(job.signal?.reason);
    }
    // The oldest thread comes first, since it has the most stylesheets compiled.
    for (const thread of this.threads) {
      const job = thread.isReady && !thread.job && this.next();
      if (job) this.begin(thread, this.take(job));
    }
    if (this.waiting.length === 0) return;
    if (this.threads.size < KEPT) this.spawn();
    // Threads are not judged slow before their answers have been looked for.
    this.recheck ??= setTimeout(() => setImmediate(() => this.grow()), SLOW_MILLIS / 2);
  }

  /** A page that is already holding up a thread gives way to the others. */
  private next(): Job | undefined {
    const slow = [...this.threads].filter(isSlow);
    const held = ({ path }: Job) => slow.filter(({ job }) => job?.path === path).length;
    return (
      this.waiting.find((job) => held(job) === 0) ??
      this.waiting.find((job) => held(job) < MOST_FOR_ONE_PATH)
    );
  }

  private take(job: Job): Job {
    this.waiting.splice(this.waiting.indexOf(job), 1);
    return job;
  }

  private grow(): void {
    this.recheck = undefined;
    const quick = [...this.threads].filter((thread) => !isSlow(thread));
    if (this.next() && quick.length < KEPT && this.threads.size < MOST) this.spawn();
    this.dispatch();
  }

  private spawn(): Thread {
    const worker = new Worker(this.script, {
      workerData: this.workerData,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    const thread: Thread = { worker, isReady: false, since: 0 };
    worker.on('message', (outcome: Outcome) => this.rest(thread, outcome));
    worker.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ERR_WORKER_OUT_OF_MEMORY')
        return this.end(thread, `it needed more than ${HEAP_MEGABYTES} MB of memory`);
      // A thread that cannot start costs a page its answer, or the next would be started for ever.
      (thread.isReady ? thread.job : this.waiting.shift())?.reject(error);
      this.end(thread, '');
    });
    this.threads.add(thread);
    return thread;
  }

  private begin(thread: Thread, job: Job): void {
    const { timeout } = job.task;
    clearTimeout(thread.timer);
    thread.timer = setTimeout(
      () => this.end(thread, `it ran longer than the timeout of ${timeout / 1000} s`),
      timeout,
    );
    Object.assign(thread, { job, since: Date.now() });
    // The thread has the other options, of which the functions could not be posted.
    thread.worker.postMessage({ url: job.task.url, files: job.task.files });
  }

  /** A thread's first message says only that it is ready. */
  private rest(thread: Thread, outcome: Outcome): void {
    if (!this.threads.has(thread)) return;
    clearTimeout(thread.timer);
    thread.job?.resolve(outcome);
    Object.assign(thread, { job: undefined, isReady: true });
    thread.timer = setTimeout(() => this.threads.size > KEPT && this.end(thread, ''), IDLE_MILLIS);
    // From here on, only the server keeps the process alive.
    thread.timer.unref();
    thread.worker.unref();
    this.dispatch();
  }

  private end(thread: Thread, why: string): void {
    const { job, worker, timer } = thread;
    clearTimeout(timer);
    this.threads.delete(thread);
    worker.terminate();
    job?.resolve({ failure: `${job.task.url}: XPDY0130 the stylesheet was stopped: ${why}` });
    this.dispatch();
  }
}
