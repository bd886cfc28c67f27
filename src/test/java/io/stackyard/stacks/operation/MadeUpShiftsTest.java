package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Alerts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Demo;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MadeUpShiftsTest {
  private final Application app = Application.shared();
  private final List<Runnable> background = new ArrayList<>();

  @Test
  @Tag("slow")
  void theSampleGetsTwoWeeksThatVerifyAndAPlanForToday() throws IOException {
    Site loaded = load("played");
    background.forEach(Runnable::run);

    Site site = app.now(loaded);
    LocalDate today = app.get(Sites.class).today(site);
    Run plan = app.ended(app.get(RunList.class).of(site, Page.first(1)).get(0));
    List<TrendDay> past = app.get(Trends.class).of(site, today.minusDays(14), today.minusDays(1));

    assertThat(past)
        .hasSize(14)
        .allSatisfy(day -> assertThat(day.gain()).isNotNull())
        .allMatch(day -> day.putAway() > 500)
        .anyMatch(day -> day.asPlanned() < day.putAway());
    assertThat(plan.order().date()).isEqualTo(today);
    assertThat(app.get(Releases.class).standing(plan)).isEqualTo(Standing.RELEASED);
    assertThat(app.get(Audit.class).verify(plan).problems()).isEmpty();
    assertThat(app.get(Alerts.class).of(site)).isEmpty();
    assertThat(app.get(Holds.class).of(site)).hasSize(1);
    assertThat(site.settings().scheduleOf("assign")).isPresent();
  }

  @Test
  void thePastEndsOnceAUserIsAtWork() throws IOException {
    Site site = load("interrupted");
    Run own = app.run(site, "assign", "method", "first-fit");

    background.forEach(Runnable::run);

    assertThat(app.get(RunList.class).of(site, Page.ALL))
        .extracting(Run::id)
        .containsExactly(own.id());
    assertThat(app.get(Releases.class).obstacle(own)).isEmpty();
  }

  private Site load(String name) throws IOException {
    Path samples = Databases.folder();
    Path folder = Files.createDirectory(samples.resolve(name));
    try (var files = Files.newDirectoryStream(Samples.of("stacks"))) {
      for (Path file : files) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    app.get(Demo.class).load(samples, background::add);
    return app.get(Sites.class).named(name);
  }
}
