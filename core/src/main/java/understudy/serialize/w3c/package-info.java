/** The output methods of XSLT and XQuery Serialization 3.1. */
package understudy.serialize.w3c;
