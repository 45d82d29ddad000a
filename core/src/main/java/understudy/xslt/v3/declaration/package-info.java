/** XSLT 3.0's top-level declarations. */
package understudy.xslt.v3.declaration;
