/**
 * What XSLT 3.0's declarations and instructions share: static and dynamic context, patterns and
 * values.
 */
package understudy.xslt.v3.context;
