package understudy.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of the manual.
 *
 * @param line that of the opening fence
 * @param words what follows the language on that line, which Markdown does not show
 */
record Example(Path page, int line, String language, List<String> words, String code) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(.*?)\\n(.*?)^\\1```$");
  private static final Pattern STATED =
      Pattern.compile("(?m)(?:#|<!--|\\(:) => (.*?)(?: -->| :\\))?$");

  static List<Example> allIn(Path page) throws IOException {
    String text = Files.readString(page);
    var examples = new ArrayList<Example>();
    for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
      List<String> words = List.of(fence.group(2).split(" "));
      int line = (int) text.substring(0, fence.start()).lines().count() + 1;
      String code = fence.group(3).indent(-fence.group(1).length());
      examples.add(new Example(page, line, words.get(0), words.subList(1, words.size()), code));
    }
    return examples;
  }

  /** The name that the other examples of the page know this one by. */
  Optional<String> file() {
    return words.stream()
        .filter(word -> word.startsWith("file="))
        .map(word -> word.substring("file=".length()))
        .findFirst();
  }

  /** The texts that some code states in its comments, after {@code =>}. */
  static List<String> statedIn(String code) {
    return STATED.matcher(code).results().map(result -> result.group(1)).toList();
  }

  static void assertStated(String code, String output) {
    for (String stated : statedIn(code)) {
      assertTrue(output.contains(stated), () -> "expected <" + stated + "> in <" + output + ">");
    }
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}
