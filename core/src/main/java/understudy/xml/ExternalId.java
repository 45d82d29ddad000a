package understudy.xml;

/**
 * How a document names a DTD or an entity.
 *
 * @param publicId empty if there is none
 * @param systemId as it is written
 * @param uri the system identifier, made absolute
 */
public record ExternalId(String publicId, String systemId, String uri) {}
