package io.stackyard.web.jobs;

import static java.util.stream.Collectors.toMap;

import io.stackyard.jobs.Executions;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Every site's runs, the newest first, and what JBeret recorded about one of them. */
@Named
@RequestScoped
public class JobsPage {
  private static final int ROWS = 10;

  /** A run, with its site's name and its place in the audit. */
  public record Job(Run run, String site, Address day) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Formats formats;
  @Inject Clock clock;
  @Inject Sites sites;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject Executions executions;
  private int page;
  private boolean more;
  private List<Job> jobs;
  private @Nullable Run shown;
  private List<Executions.Execution> starts;

  @PostConstruct
  void read() {
    page =
        Math.max(
            0, Math.min(NumberUtils.toInt(visit.parameter("page")), Integer.MAX_VALUE / ROWS - 2));
    Map<Long, String> names = sites.all().stream().collect(toMap(Site::id, Site::name));
    List<Run> found = list.all(new Page(page * ROWS, ROWS + 1));
    more = found.size() > ROWS;
    jobs =
        found.stream()
            .limit(ROWS)
            .map(run -> job(run, names.getOrDefault(run.siteId(), "")))
            .toList();
    shown =
        list.find(NumberUtils.toLong(visit.parameter("run")))
            .or(() -> found.stream().findFirst())
            .orElse(null);
    starts = shown == null ? List.of() : executions.of(shown);
  }

  private static Job job(Run run, String site) {
    return new Job(
        run,
        site,
        Address.of("/audit/day")
            .with("site", site)
            .with("date", run.order().date())
            .with("run", run.id()));
  }

  /** Cancels or restarts the run that the pressed button names. */
  public void act() {
    String actor = visit.manager();
    Run run = runs.get(NumberUtils.toLong(visit.parameter("value")));
    if (visit.parameter("verb").equals("cancel")) {
      runs.cancel(run, actor);
      answer.tell("jobs.cancelled", run.id());
      answer.reload();
    } else {
      Run again =
          runs.restart(run, actor, NumberUtils.toLong(visit.parameter("newest"), Long.MAX_VALUE));
      answer.tell("jobs.restarted", run.id(), again.id());
      answer.go(Address.of("/jobs"));
    }
  }

  /** How long something took, or has taken so far. */
  public String seconds(@Nullable Instant from, @Nullable Instant until) {
    if (from == null) {
      return "";
    }
    return formats.decimal(
            Duration.between(from, until == null ? clock.instant() : until).toMillis() / 1000.0, 1)
        + "\u00a0s";
  }

  /** Goes with the form, so that a second click on Restart finds the run of the first. */
  public long getNewest() {
    return list.all(Page.first(1)).stream().mapToLong(Run::id).findFirst().orElse(0);
  }

  public boolean isBusy() {
    return jobs.stream().anyMatch(job -> !job.run().state().ended());
  }

  public List<Job> getJobs() {
    return jobs;
  }

  public @Nullable Run getShown() {
    return shown;
  }

  public List<Executions.Execution> getStarts() {
    return starts;
  }

  public int getPage() {
    return page;
  }

  public boolean isMore() {
    return more;
  }
}
