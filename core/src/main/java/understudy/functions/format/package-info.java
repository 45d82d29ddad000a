/** Formats numbers, dates and times by picture strings. */
package understudy.functions.format;
