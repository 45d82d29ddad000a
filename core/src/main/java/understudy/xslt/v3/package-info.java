/** XSLT 3.0 by the letter of the specification, assembled from the subpackages. */
package understudy.xslt.v3;
