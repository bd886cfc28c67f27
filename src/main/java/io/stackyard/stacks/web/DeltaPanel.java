package io.stackyard.stacks.web;

import static java.util.stream.Collectors.toSet;

import io.stackyard.message.Message;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.Methods;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.operation.layout.PreferenceEdits;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chart from which a manager chooses δ, for the class in {@code ?class=} or else for all. */
@Named("stackDeltas")
@RequestScoped
public class DeltaPanel {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject DayInput dayInput;
  @Inject Trials trials;
  @Inject PreferenceEdits edits;

  private Message problem = Message.NONE;
  private boolean asked;

  /** Those that prefer a department. */
  public List<String> classes() {
    return morning.tables().rows(StackTables.PREFERENCES).stream()
        .map(row -> row.text(StackColumn.CLASS))
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .toList();
  }

  public String chosenClass() {
    String asked = visit.here().query().getOrDefault("class", "");
    return classes().contains(asked) ? asked : "";
  }

  private List<String> varied() {
    return chosenClass().isEmpty() ? classes() : List.of(chosenClass());
  }

  private Set<Integer> presentDeltas() {
    List<String> varied = varied();
    return morning.tables().rows(StackTables.PREFERENCES).stream()
        .filter(row -> varied.contains(row.text(StackColumn.CLASS)))
        .map(row -> row.whole(StackColumn.DELTA))
        .collect(toSet());
  }

  public boolean isPresent(int delta) {
    return presentDeltas().equals(Set.of(delta));
  }

  private Set<String> products() {
    Set<String> varied = Set.copyOf(varied());
    Set<String> listed = morning.storage().stream().map(Demand::product).collect(toSet());
    return morning.tables().rows(StackTables.PRODUCTS).stream()
        .filter(
            row ->
                varied.contains(row.text(StackColumn.CLASS))
                    && listed.contains(row.text(StackColumn.PRODUCT)))
        .map(row -> row.text(StackColumn.PRODUCT))
        .collect(toSet());
  }

  /** The chart plans with δ as a cost, so it says nothing of plans that are made otherwise. */
  public boolean isForeign() {
    Map<String, String> options = visit.site().settings().optionsOf(AssignPlanner.NAME);
    return "reward".equals(options.get(StackOption.PREFERENCE.spelling()))
        || Set.of(Methods.FIRST_FIT, Methods.CLOSEST)
            .contains(options.getOrDefault(StackOption.METHOD.spelling(), ""));
  }

  /** Whether δ has any bearing on this day. */
  public boolean isRelevant() {
    return !isForeign() && !products().isEmpty();
  }

  /** The page appears first, and then asks for the plans, which take some seconds. */
  public void ask() {
    asked = true;
  }

  /** Null until it is asked for, unless it is remembered. */
  public @Nullable DeltaCurve curve() {
    Set<Integer> present = presentDeltas();
    List<Integer> deltas =
        Stream.concat(
                DeltaCurve.USUAL_DELTAS.stream(),
                present.size() == 1 ? present.stream() : Stream.empty())
            .distinct()
            .sorted()
            .toList();
    List<Object> key = key(deltas);
    if (!asked || !problem.equals(Message.NONE)) {
      return trials.knownCurve(key).orElse(null);
    }
    try {
      return trials.curve(
          key,
          () -> {
            Day day = DayMapping.day(dayInput.of(visit.site(), morning.date()), morning.date());
            return DeltaCurve.of(day, products(), deltas, DeltaCurve.EFFORT);
          });
    } catch (BadInputException unmetPins) {
      problem = unmetPins.why();
      return null;
    }
  }

  /** All that the curve depends on, which the δ that it varies is not. */
  private List<Object> key(List<Integer> deltas) {
    List<String> varied = varied();
    Map<String, Long> revisions = new HashMap<>(visit.site().revisions());
    revisions.remove(StackTables.PREFERENCES.name());
    Set<List<String>> preferences =
        morning.tables().rows(StackTables.PREFERENCES).stream()
            .map(
                row ->
                    (varied.contains(row.text(StackColumn.CLASS))
                            ? row.with(StackColumn.DELTA, "")
                            : row)
                        .cells())
            .collect(toSet());
    return List.of(revisions, morning.date(), preferences, deltas);
  }

  public Message problem() {
    return problem;
  }

  /** Values of δ that give the same plan share a point. */
  public Chart chart() {
    Map<List<Long>, List<Integer>> deltas = new LinkedHashMap<>();
    for (DeltaCurve.Point point :
        Stream.ofNullable(curve()).flatMap(known -> known.points().stream()).toList()) {
      deltas
          .computeIfAbsent(List.of(point.preferred(), point.room()), unseen -> new ArrayList<>())
          .add(point.delta());
    }
    List<Chart.Point> points = new ArrayList<>();
    deltas.forEach(
        (at, same) -> {
          String label =
              "δ " + same.get(0) + (same.size() > 1 ? "–" + same.get(same.size() - 1) : "");
          points.add(new Chart.Point(at.get(0), at.get(1), label));
        });
    return Chart.scatter()
        .points(texts.of("today.room"), points, true)
        .axes(texts.of("delta.preferred"), texts.of("today.room"));
  }

  public String seen() {
    return PreferenceEdits.fingerprint(morning.tables(), varied());
  }

  public void use() {
    edits.setDelta(
        visit.site(), visit.manager(), varied(), visit.parameter("seen"), visit.parameter("value"));
    answer.tell("delta.used", visit.parameter("value"));
    answer.reload();
  }
}
