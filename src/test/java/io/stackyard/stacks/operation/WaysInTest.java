package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.layout.BlockTops;
import io.stackyard.stacks.operation.layout.LayoutEdits;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.stacks.operation.layout.SuccessorEdits;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.store.Detail;
import io.stackyard.store.Run;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.testing.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** An edit does the same, whether it comes from a form of the Layout page or a table's editor. */
class WaysInTest {
  private static final String BOSS = Application.MANAGER;

  private final Application app = Application.shared();
  private final Edits edits = app.get(Edits.class);
  private final LayoutEdits forms = app.get(LayoutEdits.class);
  private final Yard yard = new Yard(app);

  private static Row row(Yard of, TableSpec spec, StackColumn column, String name) {
    return of.data().rows(spec).stream()
        .filter(each -> each.text(column).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private void type(Yard at, String stack, StackColumn column, String value) {
    Row row = row(at, StackTables.STACKS, StackColumn.STACK, stack);
    edits.editRow(
        at.site(), BOSS, StackTables.STACKS, row.cells(), row.with(column, value).cells());
  }

  private void add(TableSpec spec, String... cells) {
    edits.editRow(
        yard.site(), BOSS, spec, null, Table.of(spec, List.of(List.of(cells))).cells().get(0));
  }

  private List<String> pairs() {
    return yard.data().table(StackTables.CONTIGUITY).cells().stream()
        .map(pair -> String.join(" ", pair))
        .toList();
  }

  @Test
  void randomEditsGiveTheSameTablesByEachWay() {
    Random random = new Random(31);
    for (int round = 0; round < 6; round++) {
      Yard byForm = new Yard(app);
      Yard byTable = new Yard(app);
      for (Yard each : List.of(byForm, byTable)) {
        each.take(
            "pins", "product,stack\nP,A2\nP,A6\n", "successors", "from,to\nA1,A2\nA3,A4\nA5,A6\n");
        forms.apply(each.site(), BOSS, "list", LayoutTables::withPairsListed);
      }
      List<String> stacks = new ArrayList<>(List.of("A1", "A2", "A3", "A4", "A5", "A6", "A7"));
      for (int step = 0; step < 6; step++) {
        both(byForm, byTable, stacks, random);
        for (TableSpec spec : StackTables.SCHEMA.tables()) {
          assertThat(byTable.data().table(spec).cells())
              .as(spec.name())
              .containsExactlyInAnyOrderElementsOf(byForm.data().table(spec).cells());
        }
      }
    }
  }

  private void both(Yard byForm, Yard byTable, List<String> stacks, Random random) {
    String stack = stacks.get(random.nextInt(stacks.size()));
    Row row = row(byTable, StackTables.STACKS, StackColumn.STACK, stack);
    Optional<Row> pair =
        byTable.data().rows(StackTables.CONTIGUITY).stream()
            .filter(each -> each.text(StackColumn.STACK_A).equals(stack))
            .findFirst();
    int kind = random.nextInt(4);
    if (kind == 0) {
      stacks.remove(stack);
      forms.apply(byForm.site(), BOSS, "remove", plan -> plan.without(StackColumn.STACK, stack));
      edits.editRow(byTable.site(), BOSS, StackTables.STACKS, row.cells(), null);
    } else if (kind == 1 && pair.isPresent()) {
      forms.apply(
          byForm.site(),
          BOSS,
          "separate",
          plan -> plan.separated(stack, pair.get().text(StackColumn.STACK_B)));
      edits.editRow(byTable.site(), BOSS, StackTables.CONTIGUITY, pair.get().cells(), null);
    } else if (kind == 2) {
      app.get(UnusableStacks.class).report(byForm.site(), BOSS, stack);
      type(byTable, stack, StackColumn.BLOCKED, "yes");
    } else {
      String capacity = Integer.toString(1 + random.nextInt(9));
      forms.setCapacity(byForm.site(), BOSS, stack, row.text(StackColumn.CAPACITY), capacity);
      type(byTable, stack, StackColumn.CAPACITY, capacity);
    }
  }

  @Test
  void listedPairsFollowTheStacksThatAreTyped() {
    forms.apply(yard.site(), BOSS, "separate", plan -> plan.separated("A4", "A5"));
    type(yard, "A2", StackColumn.CAPACITY, "1");
    add(StackTables.STACKS, "A11", "A", "11", "north", "3");
    type(yard, "A4", StackColumn.STACK, "X4");
    type(yard, "A7", StackColumn.POSITION, "20");

    assertThat(pairs())
        .contains("A1 A2 1", "A2 A3 1", "A10 A11 3", "A3 X4 4")
        .noneMatch(pair -> pair.contains("A7") || pair.contains("X4 A5"));
    assertThat(yard.data().table(StackTables.STACKS).names("department")).containsExactly("North");
  }

  @Test
  void aProductKeepsItsSpellingAndSoItsProgress() {
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",Kitchen,8\n");
    add(StackTables.PRODUCTS, "kitchen", "HR");
    assertThat(yard.data().table(StackTables.PRODUCTS).names("product")).containsExactly("Kitchen");

    yard.take("products", "product,class\nKITCHEN,P\n");
    assertThat(yard.data().table(StackTables.STORAGE).names("product"))
        .contains("Kitchen")
        .doesNotContain("KITCHEN");
  }

  @Test
  void aPinThatCannotBeMetAnyMoreGoesWithAWord() {
    yard.take(
        "storage",
        Yard.STORAGE
            + Yard.MONDAY
            + ",P,4\n"
            + Yard.MONDAY
            + ",Q,4\n"
            + Yard.MONDAY
            + ",R,4\n"
            + Yard.MONDAY
            + ",S,1\n",
        "pins",
        "product,stack\nP,A1\nQ,A3\nR,A5\n");
    edits.editRow(
        yard.site(),
        BOSS,
        StackTables.STORAGE,
        row(yard, StackTables.STORAGE, StackColumn.PRODUCT, "P").cells(),
        null);
    type(yard, "A3", StackColumn.BLOCKED, "yes");

    assertThat(yard.journal().stream().map(entry -> entry.noted(Detail.NOTES)))
        .anyMatch(note -> note.contains("pin of A1 to P"))
        .anyMatch(note -> note.contains("pin of A3 to Q"));
    assertThat(yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",S,2\n").warnings())
        .anyMatch(said -> said.contains("pin of A5 to R"));
    assertThat(yard.plan(Yard.MONDAY).state()).isEqualTo(Run.State.DONE);
  }

  @Test
  void anOlderFormUndoesNoChangeOfTopsPairsOrTheRuleOfDepartments() {
    List<UnaryOperator<LayoutTables>> colleagues =
        List.of(
            plan -> new BlockTops(plan.withPairsListed(), "A").set(false),
            plan -> plan.joined("A1", "A2"));
    yard.take("stock", Yard.STOCK + "A9,OLD,1,2026-01-05\n");
    for (UnaryOperator<LayoutTables> colleague : colleagues) {
      LayoutEdits.Seen seen =
          new LayoutEdits.Seen(
              StackColumn.BLOCK,
              "A",
              new LayoutTables(yard.data()).fingerprint(StackColumn.BLOCK, "A"));
      forms.apply(yard.site(), "colleague", "tops", colleague);
      assertThatThrownBy(() -> forms.apply(yard.site(), BOSS, "save", seen, plan -> plan))
          .isInstanceOf(ConflictException.class);
    }
    SuccessorEdits successors = app.get(SuccessorEdits.class);
    successors.stayInDepartment(yard.site(), "colleague", false, true);
    assertThatThrownBy(() -> successors.stayInDepartment(yard.site(), BOSS, false, false))
        .isInstanceOf(ConflictException.class);
  }
}
