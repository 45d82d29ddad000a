/** XPath 3.1's functions on strings, names, URIs and external resources. */
package understudy.functions.text;
