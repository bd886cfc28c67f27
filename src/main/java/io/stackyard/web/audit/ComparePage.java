package io.stackyard.web.audit;

import io.stackyard.operation.Contrast;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Runs;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.ShownRuns;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Two finished runs of a site, side by side. Without a choice, they are the last two. */
@Named
@RequestScoped
public class ComparePage {
  private static final int OFFERED = 200;

  @Inject Visit visit;
  @Inject RunList list;
  @Inject Runs runs;
  @Inject RulesByKind rules;
  @Inject ShownRuns shown;
  private List<Run> choices;
  private @Nullable Run first;
  private @Nullable Run second;
  private @Nullable Contrast contrast;

  @PostConstruct
  void read() {
    List<Run> recent = list.done(visit.site(), Page.first(OFFERED));
    Optional<Run> later =
        shown.of("second", () -> named("second").or(() -> recent.stream().findFirst()));
    Optional<Run> earlier =
        shown.of("first", () -> named("first").or(() -> later.flatMap(run -> before(run, recent))));
    choices =
        Stream.of(recent.stream(), earlier.stream(), later.stream())
            .flatMap(Function.identity())
            .distinct()
            .toList();
    first = earlier.orElse(null);
    second = later.orElse(null);
    if (first != null && second != null) {
      contrast =
          rules
              .of(visit.site())
              .contrast(
                  visit.site(),
                  first,
                  second,
                  Contrast.of(runs.outcome(first), runs.outcome(second)));
    }
  }

  private Optional<Run> named(String parameter) {
    return list.find(NumberUtils.toLong(visit.parameter(parameter)))
        .filter(run -> run.siteId() == visit.site().id() && run.state() == Run.State.DONE);
  }

  /** The run to hold it against: of its planner if possible, and just before it if possible. */
  private static Optional<Run> before(Run run, List<Run> recent) {
    return recent.stream()
        .filter(other -> other.id() != run.id())
        .max(
            Comparator.comparing(
                    (Run other) -> other.order().planner().equals(run.order().planner()))
                .thenComparing(other -> other.id() < run.id())
                .thenComparingLong(Run::id));
  }

  public List<Run> getChoices() {
    return choices;
  }

  public @Nullable Run getFirst() {
    return first;
  }

  public @Nullable Run getSecond() {
    return second;
  }

  public @Nullable Contrast getContrast() {
    return contrast;
  }
}
