/** The instructions that XSLT 2.0 and 3.0 add or change. */
package understudy.xslt.v3.instruction;
