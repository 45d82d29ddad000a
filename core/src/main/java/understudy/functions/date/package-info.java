/** XPath 3.1's functions on dates, times and durations. */
package understudy.functions.date;
