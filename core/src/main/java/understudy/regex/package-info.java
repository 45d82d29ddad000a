/** Translates XPath's regular expressions for the platform's engine. */
package understudy.regex;
