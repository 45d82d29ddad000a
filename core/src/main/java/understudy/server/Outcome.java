package understudy.server;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.server.result.ResultText;

/**
 * What came of one try at a page: files that are needed first, or a result, or a failure.
 *
 * @param modules the files that the stylesheet was compiled from
 * @param messages those of {@code xsl:message}, and warnings
 */
public record Outcome(
    List<String> missing,
    @Nullable ResultText result,
    String failure,
    List<String> modules,
    List<String> messages) {
  public static Outcome failure(String cause) {
    return new Outcome(List.of(), null, cause, List.of(), List.of());
  }
}
