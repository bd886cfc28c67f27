package io.stackyard;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.stackyard.testing.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
  @ParameterizedTest
  @EnumSource
  void theProductKeeps(ArchitectureRule each) {
    each.rule.check(Product.CLASSES);
  }

  @ParameterizedTest
  @EnumSource
  void aViolationFails(ArchitectureRule each, @TempDir Path folder) throws IOException {
    compile(violation(each), folder);

    assertThat(each.rule.evaluate(new ClassFileImporter().importPath(folder)).hasViolation())
        .isTrue();
  }

  /** Classes by their names below {@code io.stackyard}, each with its body. */
  private static Map<String, String> violation(ArchitectureRule rule) {
    return switch (rule) {
      case SHARED_CODE_KNOWS_NO_KIND -> using("operation.A", "bins.model.B");
      case KINDS_KNOW_NO_OTHER_KIND -> using("bins.web.A", "crates.model.B");
      case PACKAGES_FORM_NO_CYCLE ->
          Map.of(
              "bins.catalog.day.A", "io.stackyard.bins.catalog.week.B b;",
              "bins.catalog.week.B", "io.stackyard.bins.catalog.day.A a;");
      case SHARED_PACKAGES_USE_ONLY_EARLIER_ONES -> using("tables.A", "store.B");
      case PLANNERS_ARE_PLAIN_JAVA -> using("bins.search.A", "tables.B");
      case CHECKERS_USE_NO_SEARCH -> using("bins.check.A", "bins.paper.B");
      case ONLY_THE_SOLVER_PACKAGE_OPENS_A_SOLVER ->
          Map.of("bins.paper.A", "com.google.ortools.linearsolver.MPSolver solver;");
      case COLUMNS_ARE_SPELT_ONLY_IN_THE_CATALOG ->
          Map.of(
              "bins.operation.A",
              "String of(io.stackyard.tables.Row row) { return row.text(\"bin\"); }");
      case PAGES_AND_ROUTES_CHANGE_A_SITE_THROUGH_AN_OPERATION ->
          Map.of("api.A", "io.stackyard.store.SiteStore store;");
      case PAGES_AND_ROUTES_OF_A_KIND_EDIT_NO_TABLE ->
          Map.of("bins.web.A", "io.stackyard.operation.Edits edits;");
      case WHAT_A_PAGE_CAN_SHOW_HAS_A_CODE ->
          Map.of(
              "bins.operation.A",
              "Object refusal = io.stackyard.tables.BadInputException.plain(\"No.\");");
      case A_CLASS_NAME_STANDS_ONCE_IN_A_KIND -> Map.of("bins.model.A", "", "bins.web.A", "");
    };
  }

  private static Map<String, String> using(String user, String used) {
    return Map.of(user, "io.stackyard." + used + " used;", used, "");
  }

  private static void compile(Map<String, String> classes, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none"));
    for (Map.Entry<String, String> each : classes.entrySet()) {
      String name = each.getKey();
      int dot = name.lastIndexOf('.');
      Path file = folder.resolve(name.replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          "package io.stackyard.%s; public class %s { %s }"
              .formatted(name.substring(0, dot), name.substring(dot + 1), each.getValue()));
      arguments.add(file.toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }
}
