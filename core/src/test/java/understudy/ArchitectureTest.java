package understudy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /**
   * A package uses only its own line and those above it. Two dots take in the packages below a
   * name. A new package needs a place here.
   */
  private static final List<String> LAYERS =
      """
      host
      xdm
      xdm.tree xdm.atomic
      xml.. regex
      load..
      expr
      xdm.types
      serialize..
      expr.*..
      functions..
      xpath.. collection
      xquery..
      xslt.pattern xslt.number xslt.run
      xslt.instruction
      xslt.compile
      xslt xslt.syntax
      exslt..
      xslt.v1.. xslt.v3..
      api..
      pages..
      server.http
      server.load server.result
      server
      """
          .lines()
          .toList();

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("understudy");

  private static String[] packages(List<String> layers) {
    return Arrays.stream(String.join(" ", layers).split(" "))
        .map(name -> "understudy." + name)
        .toArray(String[]::new);
  }

  @Test
  void everyPackageIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(ENGINE);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int next = 1; next < LAYERS.size(); next++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(next - 1, next)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(next, LAYERS.size())))
          .check(ENGINE);
    }
  }

  @Test
  void noLayerHasACycle() {
    slices().matching("understudy.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertEquals(
        List.of(),
        ENGINE.stream()
            .map(type -> Path.of("src/main/java", type.getPackageName().split("\\.")))
            .distinct()
            .filter(folder -> !Files.exists(folder.resolve("package-info.java")))
            .toList());
  }

  /** Each of these would add between 8 and 96 KB to every bundle. */
  @Test
  void theHeavyPartsOfTheJdkStayOut() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.time..", "java.text..", "java.net..", "java.util.regex..", "java.util.stream..")
        .check(ENGINE);
  }
}
