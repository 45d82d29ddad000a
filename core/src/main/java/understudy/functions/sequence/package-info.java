/** XPath 3.1's functions on sequences, nodes, maps, arrays and functions. */
package understudy.functions.sequence;
