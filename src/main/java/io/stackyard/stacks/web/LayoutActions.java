package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.operation.layout.BlockTops;
import io.stackyard.stacks.operation.layout.LayoutEdits;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.stacks.operation.layout.Steering;
import io.stackyard.tables.RowParser;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Stream;

/** What the forms of the Layout page do. */
@Named("stackLayoutActions")
@RequestScoped
public class LayoutActions {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject LayoutEdits layout;
  @Inject Steering steering;
  @Inject FloorPanel floor;

  public void addBlock() {
    String name = visit.parameter("name");
    layout.apply(
        visit.site(),
        visit.manager(),
        "add block " + name,
        plan -> {
          String block = RowParser.text(StackColumn.BLOCK.spelling(), name);
          LayoutTables more =
              withTops(
                  plan.withBlock(
                      name,
                      visit.parameter("within"),
                      visit.parameter("count"),
                      visit.parameter("capacity")),
                  block);
          return FloorMapping.isPlaced(plan.tables()) ? floor.typed(block, "").in(more) : more;
        });
    answer.tell("layout.added", name);
    answer.go(blocks());
  }

  /** The form of a department does not ask about tops. */
  private LayoutTables withTops(LayoutTables plan, String block) {
    String tops = visit.parameter("tops");
    return tops.isEmpty() ? plan : new BlockTops(plan, block).set(tops.equals("yes"));
  }

  /** Renames the block or department. A block may also get another department and capacity. */
  public void saveArea() {
    LayoutEdits.Seen seen = seen();
    String name = visit.parameter("name");
    String department = visit.parameter("within");
    String capacity = visit.parameter("capacity");
    String what =
        "change "
            + seen.column().spelling()
            + " "
            + seen.name()
            + " to "
            + Stream.of(name, department, capacity)
                .filter(cell -> !cell.isBlank())
                .collect(joining(", "));
    layout.apply(
        visit.site(),
        visit.manager(),
        what,
        seen,
        plan -> {
          LayoutTables moved = department.isBlank() ? plan : plan.moved(seen.name(), department);
          LayoutTables resized =
              capacity.isBlank() ? moved : moved.withCapacity(seen.column(), seen.name(), capacity);
          return withTops(resized, seen.name()).renamed(seen.column(), seen.name(), name);
        });
    answer.tell("layout.saved", name);
    answer.go(blocks());
  }

  public void removeArea() {
    LayoutEdits.Seen seen = seen();
    layout.apply(
        visit.site(),
        visit.manager(),
        "remove " + seen.column().spelling() + " " + seen.name(),
        seen,
        plan -> plan.without(seen.column(), seen.name()));
    answer.tell("layout.removed", seen.name());
    answer.go(blocks());
  }

  private LayoutEdits.Seen seen() {
    StackColumn column =
        visit.here().query().containsKey("block") ? StackColumn.BLOCK : StackColumn.DEPARTMENT;
    return new LayoutEdits.Seen(
        column, visit.parameter(column.spelling()), visit.parameter("seen"));
  }

  private Address blocks() {
    return visit.link("/layout").with("part", "blocks");
  }

  public void setCapacity() {
    String actor = visit.manager();
    String stack = stack("first");
    layout.setCapacity(
        visit.site(), actor, stack, visit.parameter("seen"), visit.parameter("capacity"));
    answer.tell("layout.saved", stack);
    answer.go(visit.here().with("stack", stack));
  }

  public void removeStack() {
    String actor = visit.manager();
    String stack = stack("first");
    layout.apply(
        visit.site(),
        actor,
        "remove stack " + stack,
        plan -> plan.without(StackColumn.STACK, stack));
    answer.tell("layout.removed", stack);
    answer.go(visit.here().without("stack"));
  }

  /** For a button on the map, which carries its verb and the second stack. */
  public void pair() {
    pair(visit.parameter("verb").equals("join"));
  }

  public void pair(boolean join) {
    String actor = visit.manager();
    String first = stack("first");
    String second = stack("value");
    layout.apply(
        visit.site(),
        actor,
        (join ? "join " : "separate ") + first + " and " + second,
        plan -> join ? plan.joined(first, second) : plan.separated(first, second));
    answer.tell(join ? "layout.joined" : "layout.separated", first, second);
    answer.go(visit.here().with("stack", first));
  }

  public void listPairs() {
    layout.apply(
        visit.site(), visit.manager(), "list the contiguous pairs", LayoutTables::withPairsListed);
    answer.reload();
  }

  private String stack(String field) {
    return steering.stack(visit.site(), visit.parameter(field));
  }
}
