package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.layout.LayoutEdits;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.stacks.operation.layout.SuccessorEdits;
import io.stackyard.store.Run;
import io.stackyard.tables.TableSpec;
import io.stackyard.testing.Application;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LayoutEditsTest {
  private final Yard yard = new Yard(Application.shared());
  private final LayoutEdits layout = yard.app.get(LayoutEdits.class);

  private void edit(UnaryOperator<LayoutTables> edit) {
    layout.apply(yard.site(), Application.MANAGER, "a test", edit);
  }

  private List<String> rows(TableSpec table) {
    return yard.data().table(table).cells().stream()
        .map(cells -> String.join(" ", cells).strip())
        .toList();
  }

  private void addAnnexWithRules() {
    edit(plan -> plan.withPairsListed().withBlock("X", "Annex", "2", "6"));
    yard.take(
        "products", "product,class\nP,fresh\n",
        "preferences", "class,department,delta\nfresh,Annex,5\nfresh,North,5\n",
        "capacities", "product,block,capacity\nP,X,5\n",
        "pins", "product,stack\nP,X-01\n",
        "settings", "setting,value\ndirect_loading_departments,North;Annex\n");
  }

  @Test
  void aNewBlockIsContiguousAlsoWhereThePairsAreListed() {
    addAnnexWithRules();
    assertThat(rows(StackTables.CONTIGUITY)).hasSize(10).contains("X-01 X-02 6");
  }

  @Test
  void whatNamesABlockOrDepartmentFollowsItsNewName() {
    addAnnexWithRules();
    edit(
        plan ->
            plan.renamed(StackColumn.BLOCK, "X", "Y")
                .renamed(StackColumn.DEPARTMENT, "Annex", "East"));
    assertThat(rows(StackTables.STACKS)).contains("X-01 Y 1 East 6");
    assertThat(rows(StackTables.CAPACITIES)).containsExactly("P Y 5");
    assertThat(rows(StackTables.PREFERENCES)).contains("fresh East 5");
    assertThat(rows(StackTables.SETTINGS)).containsExactly("direct_loading_departments North;East");
  }

  @Test
  void aRuleOfBlocksFollowsANewNameAndOutlivesItsLastFollower() {
    addAnnexWithRules();
    yard.take("block_successors", "from_block,to_block\nA,X\nX,A\n");
    edit(plan -> plan.renamed(StackColumn.BLOCK, "X", "Y"));
    assertThat(rows(StackTables.BLOCK_SUCCESSORS)).containsExactly("A Y", "Y A");
    edit(plan -> plan.without(StackColumn.BLOCK, "Y"));
    assertThat(rows(StackTables.BLOCK_SUCCESSORS)).containsExactly("A A");
  }

  @Test
  void aDraftThatBreaksANewRuleOfBlocksIsNotReleased() {
    edit(plan -> plan.withBlock("X", "Annex", "2", "6"));
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,80\n");
    Run draft = yard.plan(Yard.MONDAY);
    yard.app
        .get(SuccessorEdits.class)
        .stayInDepartment(yard.site(), Application.MANAGER, false, true);
    assertThatThrownBy(() -> yard.release(draft))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("may not follow");
  }

  @Test
  void whatNamesARemovedDepartmentGoesWithIt() {
    addAnnexWithRules();
    edit(plan -> plan.without(StackColumn.DEPARTMENT, "Annex"));
    assertThat(rows(StackTables.CONTIGUITY)).hasSize(9);
    assertThat(rows(StackTables.CAPACITIES)).isEmpty();
    assertThat(rows(StackTables.PINS)).isEmpty();
    assertThat(rows(StackTables.PREFERENCES)).containsExactly("fresh North 5");
    assertThat(rows(StackTables.SETTINGS)).containsExactly("direct_loading_departments North");
  }

  @Test
  void aUsualTopFollowsTheCapacityAndAnotherStays() {
    yard.take("contiguity", "stack_a,stack_b,top_capacity\nA1,A2,4\nA2,A3,1\n");
    edit(plan -> plan.withCapacity(StackColumn.BLOCK, "A", "9"));
    assertThat(rows(StackTables.CONTIGUITY)).containsExactly("A1 A2 9", "A2 A3 1");
  }

  @Test
  void anEditThatStrandsStockOrBreaksARuleChangesNothing() {
    yard.take(
        "stock",
        Yard.STOCK + "A9,OLD,4,2026-01-05\nA10,OLD,4,2026-01-05\nA9+A10,OLD,1,2026-01-05\n");
    Map<String, Long> before = yard.site().revisions();
    Map<String, UnaryOperator<LayoutTables>> refusals =
        Map.of(
            "the top A9+A10 holds 1", plan -> plan.separated("A10", "A9"),
            "A10 holds 4", plan -> plan.without(StackColumn.STACK, "A10"),
            "A9 holds 4", plan -> plan.withCapacity(StackColumn.STACK, "A9", "3"),
            "close a ring", plan -> plan.joined("A1", "A10"),
            "more than two neighbours", plan -> plan.joined("A1", "A5"),
            "paired with itself", plan -> plan.joined("A1", "A1"),
            "contiguous already", plan -> plan.joined("A2", "A1"),
            "There is a block \"A\" already", plan -> plan.withBlock("A", "North", "1", "1"),
            "reserved for tops", plan -> plan.withBlock("B+", "North", "1", "1"),
            "is below 1", plan -> plan.withBlock("B", "North", "0", "1"));
    refusals.forEach(
        (reason, edit) -> assertThatThrownBy(() -> edit(edit)).hasMessageContaining(reason));
    assertThat(yard.site().revisions()).isEqualTo(before);
  }

  @Test
  void aReleasedPlanThatLosesRoomIsRepaired() {
    yard.release(yard.plan(Yard.MONDAY));
    edit(plan -> plan.separated("A1", "A2"));
    assertThat(yard.reserved()).startsWith("A1", "A2").hasSize(3);
    edit(plan -> plan.without(StackColumn.STACK, "A1"));
    assertThat(yard.reserved()).startsWith("A2").doesNotContain("A1");
  }

  @Test
  void aBlockThatSomeoneElseHasChangedIsNotOverwritten() {
    LayoutEdits.Seen seen =
        new LayoutEdits.Seen(
            StackColumn.BLOCK,
            "A",
            new LayoutTables(yard.data()).fingerprint(StackColumn.BLOCK, "A"));
    edit(plan -> plan.withCapacity(StackColumn.STACK, "A1", "5"));
    assertThatThrownBy(
            () ->
                layout.apply(
                    yard.site(),
                    "other",
                    "a test",
                    seen,
                    plan -> plan.withCapacity(StackColumn.BLOCK, "A", "8")))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("last by manager");
  }
}
