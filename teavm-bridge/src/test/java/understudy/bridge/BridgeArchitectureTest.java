package understudy.bridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BridgeArchitectureTest {
  /**
   * A package uses only its own line and those above it. Two dots take in the packages below a
   * name. A new package needs a place here.
   */
  private static final String LAYERS =
      """
      js compiler..
      host dom..
      values
      load
      feature.processor
      feature.page.. feature.select..
      feature.bind feature.transform..
      compat.. feature.server
      entry
      """;

  private static final JavaClasses BRIDGE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("understudy.bridge");

  private static String[] packages(String names) {
    return names.replaceAll("\\S+", "understudy.bridge.$0").split("\\s");
  }

  @Test
  void everyPackageIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(BRIDGE);
  }

  @Test
  void noLayerUsesALaterOne() {
    List<String> later = new ArrayList<>(LAYERS.lines().toList());
    while (later.size() > 1) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(later.remove(0)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(String.join(" ", later)))
          .check(BRIDGE);
    }
  }

  @Test
  void noLayerHasACycle() {
    slices().matching("understudy.bridge.(**)").should().beFreeOfCycles().check(BRIDGE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertEquals(
        List.of(),
        BRIDGE.stream()
            .map(type -> type.getPackageName().replace('.', '/') + "/package-info.java")
            .distinct()
            .filter(file -> !Files.exists(Path.of("src/main/java", file)))
            .toList());
  }

  /** The APIs of other packages must not see the variables and functions that select declares. */
  @Test
  void theAdaptersAreApartFromSelect() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("compat.."))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("feature.select.. feature.bind"))
        .check(BRIDGE);
  }
}
