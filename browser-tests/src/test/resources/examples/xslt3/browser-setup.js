import { load, provide } from './given.js';

for (const src of ['node_modules/jquery/dist/jquery.min.js', 'understudy.min.js']) {
  await new Promise((onload) => {
    document.head.append(Object.assign(document.createElement('script'), { src, onload }));
  });
}
provide({ source: await load('data.xml') });
