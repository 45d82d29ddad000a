/** The syntax of XSLT 3.0's elements, and the static errors that it shows. */
package understudy.xslt.v3.check;
