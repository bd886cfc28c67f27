package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Lacking;
import io.stackyard.catalog.SiteKind;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.layout.BlockTops;
import io.stackyard.stacks.operation.layout.LayoutEdits;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.TableSpec;
import io.stackyard.testing.Application;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that a person types. */
class EditsTest {
  private final Application app = Application.shared();
  private final Edits edits = app.get(Edits.class);

  @ParameterizedTest
  @ValueSource(strings = {"stacks", "rolls", "coils", "lanes", "routes"})
  void aSiteOfEachKindIsTypedRowByRowAndARunNamesWhatIsMissing(String name) {
    SiteKind kind = Catalog.kind(name);
    Site site = blank(kind);
    for (String line : FirstRows.of(name)) {
      Lacking lacking = Lacking.of(kind, data(site));
      if (!lacking.isNothing()) {
        assertThat(app.run(app.now(site), kind.planners().get(0).name()).error())
            .containsPattern("^The (table|setting) \\w+ is missing. Enter it on the Tables page");
      }
      edits.editRow(site, "anna", FirstRows.table(kind, line), null, FirstRows.cells(kind, line));
    }
    Run run = app.run(app.now(site), kind.planners().get(0).name(), "time-limit", "2");
    assertThat(run.state()).as(run.error()).isEqualTo(Run.State.DONE);
  }

  @Test
  void aSiteThatWasBegunByHandTakesItsOtherTablesOneFileAtATime() {
    SiteKind kind = Catalog.kind("lanes");
    Site site = blank(kind);
    String line = FirstRows.of("lanes").get(0);
    edits.editRow(site, "anna", FirstRows.table(kind, line), null, FirstRows.cells(kind, line));
    String products = "product,turnover\nPeas,1\n";
    app.get(Imports.class)
        .take(
            site.name(),
            "anna",
            Yard.files("products", products),
            "products",
            same -> same,
            ImportTerms.NOW);
    assertThat(Lacking.of(kind, data(site)).tables()).containsExactly("flows");
  }

  @Test
  void aRenamedStackKeepsItsPairsStockPinsAndSuccessors() {
    Yard yard = new Yard(app);
    yard.take(
        "contiguity",
        "stack_a,stack_b,top_capacity\nA1,A2,4\nA9,A10,4\n",
        "successors",
        "from,to\nA10,A1\nA1,A2\n",
        "pins",
        "product,stack,date\nP,A1," + Yard.MONDAY + "\n",
        "stock",
        Yard.STOCK + "A9,OLD,4,2026-01-05\nA10,OLD,4,2026-01-05\nA9+A10,OLD,1,2026-01-05\n");
    yard.release(yard.plan(Yard.MONDAY));

    rename(yard, "A10", "Z");
    rename(yard, "A1", "Y");

    assertThat(yard.data().table(StackTables.CONTIGUITY).cells())
        .containsExactly(List.of("Y", "A2", "4"), List.of("A9", "Z", "4"));
    assertThat(yard.data().table(StackTables.SUCCESSORS).cells())
        .containsExactly(List.of("Z", "Y"), List.of("Y", "A2"));
    assertThat(yard.data().table(StackTables.PINS).names("stack")).containsExactly("Y");
    assertThat(yard.stock()).containsExactlyInAnyOrder("A9 OLD 4", "Z OLD 4", "A9+Z OLD 1");
    assertThat(yard.reserved()).contains("Y", "A2").doesNotContain("A1");
    yard.assertLedgerBalances();
    assertThatThrownBy(() -> rename(yard, "Z", "A2")).hasMessageContaining("listed twice");
  }

  private void rename(Yard yard, String stack, String to) {
    Row row = new LayoutTables(yard.data()).stacks(StackColumn.STACK, stack).get(0);
    edits.editRow(
        yard.site(), "anna", StackTables.STACKS, row.cells(), row.with("stack", to).cells());
  }

  @Test
  void aScenarioIsCheckedWhenItIsTypedAndFollowsItsBlock() {
    Yard yard = new Yard(app);
    assertThatThrownBy(() -> add(yard, StackTables.SCENARIOS, Map.of("scenario", "Base")))
        .hasMessageContaining("names the run without changes");
    assertThatThrownBy(
            () -> add(yard, StackTables.SCENARIOS, Map.of("scenario", "x", "lost_blocks", "A; Q")))
        .hasMessageContaining("\"Q\" is no block");

    add(yard, StackTables.SCENARIOS, Map.of("scenario", "x", "lost_blocks", "a"));
    layout(yard, plan -> plan.renamed(StackColumn.BLOCK, "A", "Hall"));
    assertThat(yard.data().table(StackTables.SCENARIOS).names("lost_blocks"))
        .containsExactly("Hall");
  }

  @Test
  void aProductIsTypedOnceADayThoughAFileMayRepeatIt() {
    Yard yard = new Yard(app);
    Map<String, String> again = Map.of("date", Yard.MONDAY, "product", "P", "columns", "2");
    assertThatThrownBy(() -> add(yard, StackTables.STORAGE, again))
        .hasMessageContaining("already on the list of " + Yard.MONDAY + ", with 11 columns");

    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,1\n" + Yard.MONDAY + ",P,2\n");
    Row first = yard.data().rows(StackTables.STORAGE).get(0);
    edits.editRow(
        yard.site(),
        "anna",
        StackTables.STORAGE,
        first.cells(),
        first.with("columns", "5").cells());
    assertThat(yard.data().table(StackTables.STORAGE).names("columns")).startsWith("5", "2");
  }

  @Test
  void aBlockGivesUpItsTopsAndGetsThemBack() {
    Yard yard = new Yard(app);
    layout(yard, plan -> new BlockTops(plan.withBlock("B", "North", "2", "3"), "A").set(false));
    assertThat(yard.data().table(StackTables.CONTIGUITY).cells())
        .containsExactly(List.of("B-01", "B-02", "3"));
    layout(yard, plan -> new BlockTops(plan, "A").set(true));
    assertThat(yard.data().rows(StackTables.CONTIGUITY)).hasSize(10);
  }

  private void layout(Yard yard, UnaryOperator<LayoutTables> edit) {
    app.get(LayoutEdits.class).apply(yard.site(), "anna", "a change", edit);
  }

  private void add(Yard yard, TableSpec spec, Map<String, String> typed) {
    edits.editRow(yard.site(), "anna", spec, null, RowParser.row(spec, typed, ReadOptions.DEFAULT));
  }

  private Site blank(SiteKind kind) {
    return app.get(Sites.class).create("typed-" + UUID.randomUUID(), kind, "anna");
  }

  private DataSet data(Site site) {
    return app.get(TableHistory.class).data(app.now(site));
  }
}
