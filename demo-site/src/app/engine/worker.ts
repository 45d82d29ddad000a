import { execute } from './execute.js';
import type { Job } from './job.js';

addEventListener('message', async ({ data }: MessageEvent<Job>) => {
  postMessage('started');
  postMessage(await execute(data));
});
