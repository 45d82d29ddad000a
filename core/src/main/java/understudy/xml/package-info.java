/** The XML parser, with DTDs, entities and the detection of encodings. */
package understudy.xml;
