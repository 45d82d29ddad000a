/**
 * Fetches, decodes and parses the files of a run, each once, through a fetcher that the caller
 * gives.
 */
package understudy.load;
