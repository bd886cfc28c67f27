package io.stackyard.stacks.web;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Secrets;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.layout.FloorEdits;
import io.stackyard.stacks.operation.layout.Heading;
import io.stackyard.stacks.operation.layout.LayoutEdits;
import io.stackyard.stacks.operation.layout.LayoutTables;
import io.stackyard.stacks.operation.layout.Placement;
import io.stackyard.tables.SettingColumn;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.EnumUtils;

/** Places all blocks in one form, since all stacks have coordinates or none. */
@Named("stackFloor")
@RequestScoped
public class FloorPanel {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject SiteViews views;
  @Inject LayoutEdits edits;

  private LayoutTables layout;

  @PostConstruct
  void read() {
    layout = new LayoutTables(views.masterData(visit.site()));
  }

  public boolean isPlaced() {
    return FloorMapping.isPlaced(layout.tables());
  }

  public boolean isGated() {
    return !layout.tables().rows(FloorTables.GATES).isEmpty();
  }

  public List<Placement> blocks() {
    return blocks(layout);
  }

  private static List<Placement> blocks(LayoutTables layout) {
    return layout.tables().table(StackTables.STACKS).names(StackColumn.BLOCK.spelling()).stream()
        .sorted(NaturalOrder.NAMES)
        .map(block -> Placement.of(layout, block))
        .toList();
  }

  public List<Heading> headings() {
    return List.of(Heading.values());
  }

  public String speed() {
    return speed(layout);
  }

  private static String speed(LayoutTables layout) {
    return layout
        .tables()
        .setting(StackSetting.SPEED_KMH)
        .map(row -> row.text(SettingColumn.VALUE))
        .orElse("");
  }

  /** Of all that the form shows. */
  public String seen() {
    return seen(layout);
  }

  private static String seen(LayoutTables layout) {
    return Secrets.digest(
        blocks(layout) + speed(layout) + layout.tables().rows(FloorTables.GATES).isEmpty());
  }

  /** The fields of one block, whose names end in this. */
  Placement typed(String block, String suffix) {
    return new Placement(
        block,
        visit.parameter("x" + suffix),
        visit.parameter("y" + suffix),
        EnumUtils.getEnum(Heading.class, visit.parameter("direction" + suffix), Heading.RIGHT),
        visit.parameter("pitch" + suffix),
        EnumUtils.getEnum(Heading.class, visit.parameter("back" + suffix), Heading.UP),
        visit.parameter("depth" + suffix));
  }

  /** A block whose fields are unchanged keeps its coordinates, which may not lie in a row. */
  public void save() {
    apply(
        "place the blocks",
        present -> {
          List<Placement> shown = blocks(present);
          LayoutTables placed = present;
          for (int i = 0; i < shown.size(); i++) {
            Placement typed = typed(shown.get(i).block(), "." + i);
            placed = typed.equals(shown.get(i)) && !typed.x().isEmpty() ? placed : typed.in(placed);
          }
          placed =
              new FloorEdits(placed)
                  .withGates(
                      List.of(visit.parameter("line.x"), visit.parameter("line.y")),
                      List.of(visit.parameter("door.x"), visit.parameter("door.y")));
          return visit.parameter("speed").equals(speed(present))
              ? placed
              : new FloorEdits(placed).withSpeed(visit.parameter("speed"));
        });
    answer.tell("floor.saved");
    answer.reload();
  }

  public void remove() {
    apply("remove the coordinates", present -> new FloorEdits(present).removed());
    answer.tell("floor.removed");
    answer.reload();
  }

  private void apply(String what, UnaryOperator<LayoutTables> edit) {
    edits.apply(
        visit.site(),
        visit.manager(),
        what,
        present -> {
          if (!seen(present).equals(visit.parameter("seen"))) {
            throw new ConflictException(texts.refusal("floor.overtaken"));
          }
          return edit.apply(present);
        });
  }
}
