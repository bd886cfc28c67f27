package io.stackyard.web.parts;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Releases;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Runs;
import io.stackyard.store.Run;
import io.stackyard.store.Standing;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** What has become of the run in a {@link RunPanel}, and the buttons of {@code <s:release>}. */
@Named
@RequestScoped
public class ReleaseBar {
  /**
   * A finished run.
   *
   * @param stamp goes out with the form, so that a colleague's release is noticed
   * @param inForce the plan that drivers work from, if that is another run
   * @param withdrawable whether this run, or a repair of it, is in force
   * @param openSteps those of the plan that a release would replace
   */
  public record View(
      Standing standing,
      long stamp,
      @Nullable Run inForce,
      boolean releasable,
      boolean withdrawable,
      int openSteps) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject RunPanels panels;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject RulesByKind rules;

  private final Map<String, View> views = new HashMap<>();

  public View of(String planner) {
    return views.computeIfAbsent(planner, name -> view(shown(name)));
  }

  private View view(Run run) {
    Standing standing = releases.standing(run);
    long stamp = releases.stamp(run);
    Optional<Run> continued = releases.continuation(run);
    Optional<Run> inForce =
        continued.or(() -> stamp == 0 ? Optional.empty() : releases.continuation(runs.get(stamp)));
    return new View(
        standing,
        stamp,
        inForce.filter(other -> other.id() != run.id()).orElse(null),
        standing == Standing.DRAFT || standing == Standing.WITHDRAWN,
        continued.isPresent(),
        inForce
            .filter(other -> continued.isEmpty())
            .map(rules.of(visit.site())::openSteps)
            .orElse(0));
  }

  public void release(String planner) {
    Run run = shown(planner);
    releases.release(run, visit.manager(), NumberUtils.toLong(visit.parameter("stamp")));
    answer.tell("release.done", run.id());
    answer.go(panels.of(planner).addressOf(run));
  }

  public void withdraw(String planner) {
    Run run = shown(planner);
    releases.withdraw(run, visit.manager());
    answer.tell("release.withdrawn", run.id());
    answer.go(panels.of(planner).addressOf(run));
  }

  private Run shown(String planner) {
    return requireNonNull(panels.of(planner).getRun());
  }
}
