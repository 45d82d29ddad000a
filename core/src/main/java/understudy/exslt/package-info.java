/** The EXSLT extensions to XSLT 1.0. */
package understudy.exslt;
