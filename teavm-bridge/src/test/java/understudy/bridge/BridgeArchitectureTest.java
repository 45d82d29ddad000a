package understudy.bridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class BridgeArchitectureTest {
  private static final JavaClasses BRIDGE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("understudy.bridge");

  @Test
  void packagesPointOneWay() {
    slices().matching("understudy.bridge.(**)").should().beFreeOfCycles().check(BRIDGE);
  }

  @Test
  void thePolyfillNeedsNothingOfTheLaterLanguages() {
    noClasses()
        .that()
        .resideInAnyPackage("..bridge.page", "..bridge.processor", "..bridge.load", "..bridge.dom")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..xslt3..", "..xpath3", "..expr3..", "..atomic", "..types", "..xquery..")
        .check(BRIDGE);
  }

  /** The APIs of other packages must not see the variables and functions that select declares. */
  @Test
  void theAdaptersAreApartFromSelect() {
    noClasses()
        .that()
        .resideInAPackage("..bridge.compat..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..bridge.select", "..bridge.bind")
        .check(BRIDGE);
  }
}
