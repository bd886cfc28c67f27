package io.stackyard.web.audit;

import io.stackyard.message.Message;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Releases;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Undoable;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.net.MalformedURLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One day: its runs, one of them in full, and who did what. */
@Named("auditDay")
@RequestScoped
public class DayPage {
  /** A run of the day, and what became of it. */
  public record Line(Run run, Standing standing, boolean shown) {}

  @Inject ServletContext application;
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject RunList list;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Audit audit;
  @Inject Journal journal;
  @Inject JournalWords words;
  @Inject RulesByKind rules;
  private List<Line> lines;
  private @Nullable Run run;
  private @Nullable Outcome<?> outcome;
  private @Nullable List<Message> faults;
  private List<Entry> entries;
  private Sheet journalSheet;
  private List<Sheet> sheets = List.of();

  @PostConstruct
  void read() {
    List<Entry> late = bookingsOfTheDate();
    List<Run> ofDay =
        Stream.concat(
                list.forDays(visit.site(), visit.date(), visit.date()).stream(),
                late.stream().flatMap(entry -> Stream.ofNullable(entry.runId())).map(runs::get))
            .distinct()
            .toList();
    Map<Long, Standing> standings = releases.standings(ofDay);
    Run shown =
        ofDay.stream()
            .max(
                Comparator.comparing(
                        (Run each) -> visit.parameter("run").equals(Long.toString(each.id())))
                    .thenComparing(each -> standings.get(each.id()) == Standing.RELEASED)
                    .thenComparing(each -> each.state() == Run.State.DONE)
                    .thenComparingLong(Run::id))
            .orElse(null);
    run = shown;
    lines =
        ofDay.stream()
            .map(
                each ->
                    new Line(
                        each,
                        standings.getOrDefault(each.id(), Standing.DRAFT),
                        each.equals(shown)))
            .toList();
    entries = readEntries();
    journalSheet = words.journal(entries);
    if (shown != null && shown.state().ended()) {
      open(shown);
    }
  }

  /** A day may be booked after it is over, and from a plan that was made for another. */
  private List<Entry> bookingsOfTheDate() {
    Site site = visit.site();
    return rules.of(site) instanceof Undoable kind && !kind.booksSingleThings()
        ? kind.bookings().stream()
            .flatMap(action -> journal.since(site, action, Instant.EPOCH).stream())
            .filter(entry -> entry.noted(Detail.DATE).equals(visit.date().toString()))
            .toList()
        : List.of();
  }

  private void open(Run shown) {
    // A day's plan is checked at every look. A study can take long, and waits to be asked.
    if (!visit.parameter("verify").isEmpty()
        || (rules.of(visit.site()).releasable(shown.order().planner())
            && !FacesContext.getCurrentInstance().isPostback())) {
      faults = audit.faults(shown);
    }
    try {
      if (shown.state() == Run.State.DONE) {
        Outcome<?> read = runs.outcome(shown);
        sheets = read.sheets();
        outcome = read;
      }
    } catch (RuntimeException unreadable) {
      // A plan that was tampered with must not take down the page that would show it.
      faults = audit.faults(shown);
    }
  }

  /** The day's entries, and those of its runs, which may have been made the evening before. */
  private List<Entry> readEntries() {
    Site site = visit.site();
    LocalDate day = visit.date();
    Stream<Entry> all =
        journal.between(site, site.startOf(day), site.startOf(day.plusDays(1)), Page.ALL).stream();
    if (run != null) {
      LocalDate requested = site.dayOf(run.requestedAt());
      all =
          Stream.of(
                  all,
                  journal
                      .between(site, site.startOf(requested), run.requestedAt(), Page.ALL)
                      .stream(),
                  journal.ofRuns(lines.stream().map(line -> line.run().id()).toList()).stream())
              .flatMap(Function.identity());
    }
    return all.distinct().sorted(Comparator.comparingLong(Entry::id).reversed()).toList();
  }

  /** The part of the page that the site's kind adds, or empty if it has none. */
  public String getKindsPart() throws MalformedURLException {
    String part = "/WEB-INF/" + visit.site().kind().name() + "/audit-day.xhtml";
    return application.getResource(part) == null ? "" : part;
  }

  public List<Line> getLines() {
    return lines;
  }

  public @Nullable Run getRun() {
    return run;
  }

  public Optional<Outcome<?>> outcome() {
    return Optional.ofNullable(outcome);
  }

  public List<Map.Entry<String, String>> getOptions() {
    return run == null || isRepair(run)
        ? List.of()
        : List.copyOf(run.order().options().values().entrySet());
  }

  public boolean isRepair(Run of) {
    return rules.of(visit.site()).isRepair(of);
  }

  List<Entry> entries() {
    return entries;
  }

  public @Nullable List<Message> getFaults() {
    return faults;
  }

  public Sheet getJournal() {
    return journalSheet;
  }

  /** The main table of the shown run's result. */
  public @Nullable Sheet getResult() {
    return sheets.isEmpty() ? null : sheets.get(0);
  }

  public Address dayAfter(int days) {
    return visit.link("/audit/day").with("date", visit.date().plusDays(days));
  }

  public void export() {
    answer.download(
        visit.site().name() + "-" + visit.date() + ".zip",
        out -> audit.export(visit.site(), visit.date(), out));
  }
}
