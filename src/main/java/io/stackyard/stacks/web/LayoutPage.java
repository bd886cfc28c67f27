package io.stackyard.stacks.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.SuccessorMapping;
import io.stackyard.stacks.operation.layout.BlockTops;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Address;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout as a map, as departments of blocks, and as tables. */
@Named("stackLayout")
@RequestScoped
public class LayoutPage {
  private static final List<String> PARTS =
      List.of("map", "blocks", "floor", "stacks", "pairs", "successors", "capacities");

  /** A department or a block. */
  public record Area(String name, int stacks, int used, int least, int most, List<Area> blocks) {
    public String capacity() {
      return least == most ? Integer.toString(least) : least + "–" + most;
    }
  }

  @Inject Visit visit;
  @Inject TableHistory history;

  private LayoutTables plan;
  private @Nullable StackMap map;
  private @Nullable Sheet pairs;
  private @Nullable List<Area> departments;

  @PostConstruct
  void read() {
    plan = new LayoutTables(history.data(visit.site()));
  }

  private List<String> parts() {
    return isBlank() ? List.of("blocks") : PARTS;
  }

  /** The tabs that the site uses or is looking at, or else the rest. */
  public List<String> tabs(boolean used) {
    return parts().stream().filter(each -> used == (each.equals(part()) || uses(each))).toList();
  }

  private boolean uses(String part) {
    DataSet tables = plan.tables();
    return switch (part) {
      case "floor" -> FloorMapping.isPlaced(tables);
      case "capacities" -> !tables.rows(StackTables.CAPACITIES).isEmpty();
      case "successors" ->
          SuccessorMapping.staysInDepartment(tables)
              || !tables.rows(StackTables.BLOCK_SUCCESSORS).isEmpty()
              || !tables.rows(StackTables.SUCCESSORS).isEmpty();
      default -> true;
    };
  }

  /** Whether the first block is still to be drawn. */
  public boolean isBlank() {
    return plan.tables().rows(StackTables.STACKS).isEmpty();
  }

  public boolean isAwaitingList() {
    return !isBlank() && plan.tables().rows(StackTables.STORAGE).isEmpty();
  }

  public boolean isTopsBuilt() {
    return new BlockTops(plan, asked("block")).built();
  }

  public String part() {
    return parts().contains(asked("part")) ? asked("part") : parts().get(0);
  }

  public Address at(String part) {
    return visit.link("/layout").with("part", part);
  }

  public StackMap map() {
    if (map == null) {
      map = StackMap.of(plan.tables());
    }
    return map;
  }

  public boolean isPairsListed() {
    return plan.tables().has(StackTables.CONTIGUITY);
  }

  public Sheet pairs() {
    if (pairs == null) {
      pairs = Sheet.of(plan.pairs());
    }
    return pairs;
  }

  public List<Area> departments() {
    if (departments == null) {
      Set<String> used =
          plan.tables().rows(StackTables.STOCK).stream()
              .filter(row -> row.whole(StackColumn.COLUMNS) > 0)
              .map(row -> row.text(StackColumn.STACK))
              .collect(toSet());
      departments = areas(plan.tables().rows(StackTables.STACKS), StackColumn.DEPARTMENT, used);
    }
    return departments;
  }

  private static List<Area> areas(List<Row> stacks, StackColumn column, Set<String> used) {
    List<Area> areas = new ArrayList<>();
    stacks.stream()
        .collect(groupingBy(row -> row.text(column)))
        .forEach(
            (name, own) -> {
              IntSummaryStatistics capacities =
                  own.stream().mapToInt(row -> row.whole(StackColumn.CAPACITY)).summaryStatistics();
              int inUse =
                  (int)
                      own.stream()
                          .filter(row -> used.contains(row.text(StackColumn.STACK)))
                          .count();
              areas.add(
                  new Area(
                      name,
                      own.size(),
                      inUse,
                      capacities.getMin(),
                      capacities.getMax(),
                      column == StackColumn.BLOCK
                          ? List.of()
                          : areas(own, StackColumn.BLOCK, used)));
            });
    areas.sort(Comparator.comparing(Area::name, NaturalOrder.NAMES));
    return areas;
  }

  /**
   * What the address chooses for editing: a {@code block}, a {@code department}, or a {@code new}
   * block.
   */
  public String editing() {
    return edited().map(StackColumn::spelling).orElse("new");
  }

  private Optional<StackColumn> edited() {
    return Stream.of(StackColumn.BLOCK, StackColumn.DEPARTMENT)
        .filter(column -> !asked(column.spelling()).isEmpty())
        .findFirst();
  }

  public String editedName() {
    return asked(editing());
  }

  public String seen() {
    return edited().map(column -> plan.fingerprint(column, editedName())).orElse("");
  }

  /** What all stacks of the edited block have in this column, or nothing if they differ. */
  public String common(StackColumn column) {
    Set<String> values =
        plan.stacks(StackColumn.BLOCK, asked("block")).stream()
            .map(row -> row.text(column))
            .collect(toSet());
    return values.size() == 1 ? values.iterator().next() : "";
  }

  private String asked(String name) {
    return visit.here().query().getOrDefault(name, "");
  }
}
