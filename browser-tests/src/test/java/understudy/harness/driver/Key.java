package understudy.harness.driver;

/** A key, by its name in UI Events and by the character that stands for it in WebDriver. */
public record Key(String name, String character) {
  public static final Key END = new Key("End", "\uE010");
  public static final Key LEFT = new Key("ArrowLeft", "\uE012");

  public static Key of(int character) {
    return new Key(Character.toString(character), Character.toString(character));
  }
}
