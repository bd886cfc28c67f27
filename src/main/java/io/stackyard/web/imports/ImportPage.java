package io.stackyard.web.imports;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Json;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.HeldDeliveries;
import io.stackyard.operation.Imports;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Moments;
import io.stackyard.operation.Refusal;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.InputLimits;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Screens;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows what the waiting files would change, and imports them. */
@Named
@RequestScoped
public class ImportPage {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Screens screens;
  @Inject Trays trays;
  @Inject Imports imports;
  @Inject HeldDeliveries held;
  @Inject TableHistory history;
  @Inject Clock clock;

  private @Nullable Preview preview;

  /**
   * What a preview was made from. It goes to the browser and back.
   *
   * @param tray its version
   * @param revisions of the site's tables
   * @param differences the hash of those that its count found
   */
  public record Seen(String tray, Map<String, Long> revisions, int differences) {}

  public List<String> getFiles() {
    return trays.find(visit.site()).map(Tray::names).orElse(List.of());
  }

  public Address getBeginning() {
    return screens.beginning(visit.site());
  }

  public long getMostBytes() {
    return InputLimits.FILE_BYTES;
  }

  public Preview getPreview() {
    if (preview == null) {
      Site site = visit.site();
      preview = Preview.of(tray(), site, history.data(site), imports);
    }
    return preview;
  }

  public String getSeen() {
    Preview.Count count = getPreview().count();
    return Json.write(
        new Seen(
            tray().version(),
            visit.site().revisions(),
            (count == null ? List.of() : count.differences()).hashCode()));
  }

  /** The moment of the count, as its field shows it. */
  public String getTakenAt() {
    Instant moment = requireNonNull(getPreview().count()).takenAt();
    return moment == null
        ? ""
        : LocalDateTime.ofInstant(moment, visit.zone()).truncatedTo(ChronoUnit.MINUTES).toString();
  }

  /** Counts the waiting stock for the moment in the form. */
  public void stateMoment() {
    visit.manager();
    String typed = visit.parameter("takenAt");
    try {
      tray()
          .takenAt(
              Moments.past(
                  LocalDateTime.parse(typed).atZone(visit.zone()).toInstant(),
                  clock.instant(),
                  visit.site()));
    } catch (DateTimeParseException e) {
      throw new BadInputException(Refusal.BAD_MOMENT_IN_ADDRESS.message(typed));
    }
    answer.reload();
  }

  Tray tray() {
    return trays
        .find(visit.site())
        .orElseThrow(() -> new MissingException(Refusal.NO_FILES_WAITING.message()));
  }

  /** Does what the pressed button says. A second click finds no files, and repeats nothing. */
  public void act() throws IOException {
    String actor = visit.manager();
    Optional<Tray> tray = trays.find(visit.site());
    if (tray.isPresent()) {
      switch (visit.parameter("verb")) {
        case "save" -> {
          if (confirm(tray.get(), actor, Json.read(visit.parameter("value"), Seen.class))) {
            trays.discard(visit.site());
            answer.tell("import.done");
            answer.go(screens.home(visit.site()));
            return;
          }
          answer.refuse("import.overtaken");
        }
        case "now" -> tray.get().takenAt(clock.instant());
        case "remove" -> tray.get().remove(visit.parameter("value"));
        default -> trays.discard(visit.site());
      }
    }
    answer.reload();
  }

  /** Imports the files, unless they or the tables that they replace differ from the preview's. */
  private boolean confirm(Tray tray, String actor, Seen seen) {
    Site site = visit.site();
    // Files that a colleague has imported or rejected in the meantime are not taken again.
    if (!tray.held().isEmpty() && held.find(site, tray.held()).isEmpty()) {
      throw new ConflictException(Refusal.FILES_DECIDED.message());
    }
    boolean done =
        tray.read(
            site,
            imports,
            read ->
                tray.version().equals(seen.tray())
                    && imports.confirm(
                        site,
                        actor,
                        read,
                        tray.name(),
                        tray.terms(),
                        tray.reading(),
                        seen.revisions(),
                        found -> found.hashCode() == seen.differences()));
    if (done) {
      held.taken(site, tray.held());
    }
    return done;
  }

  public List<HeldDeliveries.Delivery> getHeld() {
    return held.of(visit.site());
  }

  /** Puts a held delivery into the tray, in place of what waits there, or rejects it. */
  public void decide() throws IOException {
    String actor = visit.manager();
    Site site = visit.site();
    Optional<HeldDeliveries.Delivery> delivery = held.find(site, visit.parameter("value"));
    if (delivery.isPresent() && visit.parameter("verb").equals("review")) {
      trays.discard(site);
      trays.open(site).review(delivery.get());
    } else if (delivery.isPresent()) {
      held.reject(site, actor, delivery.get().name());
    }
    answer.reload();
  }
}
