package understudy.server.result;

import understudy.serialize.Output;

/**
 * A transform's principal result, as text for a parser.
 *
 * @param encoding as {@code xsl:output} names it, be that an encoding or not
 */
public record ResultText(Output.Method method, String text, String encoding) {}
