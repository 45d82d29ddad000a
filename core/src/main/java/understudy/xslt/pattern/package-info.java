/** Match patterns. */
package understudy.xslt.pattern;
