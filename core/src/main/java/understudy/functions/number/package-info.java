/** XPath 3.1's numeric and aggregate functions. */
package understudy.functions.number;
