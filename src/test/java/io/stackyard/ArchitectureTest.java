package io.stackyard;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use those on earlier lines only. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("solver"),
          List.of("stacks", "rolls", "coils", "routes", "lanes"),
          List.of("tables"),
          List.of("catalog"),
          List.of("store"),
          List.of("operation"),
          List.of("jobs"),
          List.of("web", "api", "cli"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.stackyard");

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String name : LAYERS.get(layer)) {
        String[] forbidden =
            LAYERS.subList(layer, LAYERS.size()).stream()
                .flatMap(List::stream)
                .filter(other -> !other.equals(name))
                .map(other -> "io.stackyard." + other + "..")
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("io.stackyard." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void onlyTheSolverPackageOpensASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.stackyard.solver")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("MPSolver")
        .check(PRODUCT);
  }
}
