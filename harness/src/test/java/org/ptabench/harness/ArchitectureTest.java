package org.ptabench.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.ptabench");

  @Test
  void onlyTheHarnessKnowsTheOtherModules() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.ptabench.core..")
        .layer("samplers")
        .definedBy("org.ptabench.samplers..")
        .layer("reports")
        .definedBy("org.ptabench.reports..")
        .layer("harness")
        .definedBy("org.ptabench.harness..")
        .whereLayer("core")
        .mayOnlyBeAccessedByLayers("harness")
        .whereLayer("samplers")
        .mayOnlyBeAccessedByLayers("harness")
        .whereLayer("reports")
        .mayOnlyBeAccessedByLayers("harness")
        .whereLayer("harness")
        .mayNotBeAccessedByAnyLayer()
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.ptabench.(**)").should().beFreeOfCycles().check(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "samplers", "reports"})
  void internalsStayWithinTheirModule(String module) {
    classes()
        .that()
        .resideInAPackage("org.ptabench." + module + ".internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("org.ptabench." + module + "..")
        .check(CODE);
  }

  @Test
  void thePhysicsTouchesNoFilesOrCharts() {
    noClasses()
        .that()
        .resideInAPackage("org.ptabench.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.awt..")
        .check(CODE);
  }

  @Test
  void aFitCannotSeeTheInjection() {
    noClasses()
        .that()
        .resideInAPackage("org.ptabench.harness.internal.fit..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Injection|DatasetFolder|Scenario)")
        .check(CODE);
  }
}
