import { Queries } from '#engine';
import { settings } from '../settings.js';
import { Call } from './api.js';
import { normalize, refuse } from './arguments.js';
import type { Results } from './engine.js';
import { OF_QUERIES, warningsAbout } from './names.js';
import type { QueryOptions, TransformResult } from './options.js';
import type { Platform } from './platform.js';

/** Defines `query`, which runs an XQuery and serializes its result. */
export function defineQuery(platform: Platform) {
  return async (given: QueryOptions): Promise<TransformResult> => {
    if ((given?.queryText ?? given?.queryLocation) == null)
      refuse('give queryLocation or queryText');
    const options = {
      ...normalize(
        { ...given, stylesheetParams: given.variables, destination: 'serialized' },
        platform,
      ),
      queryLocation: platform.toUrl(given.queryLocation ?? './'),
    };
    const call = new Call<'serialized'>(options, platform, true, warningsAbout(given, OF_QUERIES));
    return new Promise<Results<string>>((resolve, reject) =>
      Queries.run(settings, call.options, call, resolve, reject),
    ).then(
      (results) => call.succeed(results),
      (error) => call.fail(error),
    );
  };
}
