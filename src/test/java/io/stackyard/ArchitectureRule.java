package io.stackyard;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import io.stackyard.operation.Edits;
import io.stackyard.operation.GroupRights;
import io.stackyard.operation.SignOnSettings;
import io.stackyard.store.Change;
import io.stackyard.store.Restore;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Row;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules of {@code docs/architecture.md}. A kind is any package that is not a shared one. */
enum ArchitectureRule {
  SHARED_CODE_KNOWS_NO_KIND(
      noClasses().that(not(ofAKind())).should().dependOnClassesThat(ofAKind())),

  KINDS_KNOW_NO_OTHER_KIND(
      slices()
          .matching("io.stackyard.(*)..")
          .that(describe("are kinds", slice -> slice.stream().anyMatch(ofAKind())))
          .should()
          .notDependOnEachOther()),

  PACKAGES_FORM_NO_CYCLE(slices().matching("io.stackyard.(**)").should().beFreeOfCycles()),

  SHARED_PACKAGES_USE_ONLY_EARLIER_ONES(
      classes()
          .that(describe("are shared", type -> layer(type) >= 0))
          .should(useOnlyEarlierLayers())),

  PLANNERS_ARE_PLAIN_JAVA(
      noClasses()
          .that(ofAKind().and(not(in("catalog", "operation", "web", "api"))))
          .should()
          .dependOnClassesThat(
              in("catalog", "operation", "web", "api")
                  .or(describe("are shared, above the solver", type -> layer(type) > 1))
                  .or(resideInAnyPackage("jakarta..", "org.hibernate..", "java.sql..")))),

  CHECKERS_USE_NO_SEARCH(
      noClasses()
          .that(in("check", "model"))
          .should()
          .dependOnClassesThat(ofAKind().and(not(in("check", "model"))))),

  ONLY_THE_SOLVER_PACKAGE_OPENS_A_SOLVER(
      noClasses()
          .that()
          .resideOutsideOfPackage("io.stackyard.solver")
          .should()
          .dependOnClassesThat()
          .haveSimpleName("MPSolver")),

  COLUMNS_ARE_SPELT_ONLY_IN_THE_CATALOG(
      noClasses()
          .that(ofAKind().and(not(in("catalog"))))
          .should()
          .callMethodWhere(
              describe("a column or setting is named by text", ArchitectureRule::namesByText))),

  PAGES_AND_ROUTES_CHANGE_A_SITE_THROUGH_AN_OPERATION(
      noClasses()
          .that(
              in("web", "api")
                  .or(describe("are front ends", type -> layer(type) == layers().size() - 1)))
          .should()
          .dependOnClassesThat()
          .belongToAnyOf(SiteStore.class, Change.class)),

  PAGES_AND_ROUTES_OF_A_KIND_EDIT_NO_TABLE(
      noClasses().that(in("web", "api")).should().dependOnClassesThat().belongToAnyOf(Edits.class)),

  WHAT_A_PAGE_CAN_SHOW_HAS_A_CODE(
      noClasses()
          .that()
          .resideOutsideOfPackages("..api..", "..cli..", "..benchmark..")
          .and()
          .doNotBelongToAnyOf(
              Stackyard.class, Restore.class, GroupRights.class, SignOnSettings.class)
          .should()
          .callMethod(BadInputException.class, "plain", String.class)
          .orShould()
          .callMethod(Problem.class, "plain", String.class, String.class, String.class)),

  A_CLASS_NAME_STANDS_ONCE_IN_A_KIND(
      classes().that(ofAKind()).and().areTopLevelClasses().should(haveANameOfTheirOwn()));

  final ArchRule rule;

  ArchitectureRule(ArchRule rule) {
    this.rule = rule;
  }

  private static List<Set<String>> layers() {
    return List.of(
        Set.of("message"),
        Set.of("solver"),
        Set.of("tables"),
        Set.of("catalog"),
        Set.of("store"),
        Set.of("operation"),
        Set.of("jobs"),
        Set.of("web", "api", "cli"));
  }

  /** The name of the package at this depth below {@code io.stackyard}, or none. */
  private static String part(JavaClass type, int depth) {
    String[] parts = type.getPackageName().split("\\.");
    return type.getPackageName().startsWith("io.stackyard.") && parts.length > 2 + depth
        ? parts[2 + depth]
        : "";
  }

  private static int layer(JavaClass type) {
    List<Set<String>> layers = layers();
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer).contains(part(type, 0))) {
        return layer;
      }
    }
    return -1;
  }

  private static DescribedPredicate<JavaClass> ofAKind() {
    return describe("belong to a kind", type -> !part(type, 0).isEmpty() && layer(type) < 0);
  }

  private static DescribedPredicate<JavaClass> in(String... packages) {
    List<String> names = List.of(packages);
    return ofAKind().and(describe("lie in its " + names, type -> names.contains(part(type, 1))));
  }

  private static boolean namesByText(JavaMethodCall call) {
    List<JavaClass> parameters = call.getTarget().getRawParameterTypes();
    return (call.getTargetOwner().isEquivalentTo(Row.class)
            || call.getTargetOwner().isEquivalentTo(DataSet.class))
        && !parameters.isEmpty()
        && parameters.get(0).isEquivalentTo(String.class);
  }

  private static ArchCondition<JavaClass> useOnlyEarlierLayers() {
    return new ArchCondition<>("use only earlier shared packages") {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        type.getDirectDependenciesFromSelf().stream()
            .filter(use -> !part(use.getTargetClass(), 0).equals(part(type, 0)))
            .filter(use -> layer(use.getTargetClass()) >= layer(type))
            .forEach(use -> events.add(SimpleConditionEvent.violated(use, use.getDescription())));
      }
    };
  }

  private static ArchCondition<JavaClass> haveANameOfTheirOwn() {
    return new ArchCondition<>("have a name of their own in that kind") {
      private final Map<String, JavaClass> seen = new HashMap<>();

      @Override
      public void init(Collection<JavaClass> all) {
        seen.clear();
      }

      @Override
      public void check(JavaClass type, ConditionEvents events) {
        JavaClass other = seen.put(part(type, 0) + " " + type.getSimpleName(), type);
        if (other != null && !type.getSimpleName().equals("package-info")) {
          events.add(
              SimpleConditionEvent.violated(type, type.getName() + " repeats " + other.getName()));
        }
      }
    };
  }
}
