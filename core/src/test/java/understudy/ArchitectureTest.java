package understudy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("understudy");

  @Test
  void packagesPointOneWay() {
    slices().matching("understudy.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void xslt1NeedsNothingOfTheLaterLanguages() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..chrome..", "..xslt..", "..xpath", "..expr", "..xdm", "..tree", "..xml", "..load")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..xslt3..", "..xpath3", "..expr3..", "..atomic", "..types", "..xquery..")
        .check(ENGINE);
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
