package io.stackyard.operation;

import io.stackyard.store.Site;
import io.stackyard.store.SiteSettings;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** Finds the moment at which an export of the stock was taken. */
final class ExportMoment {
  private static final Pattern IN_A_NAME =
      Pattern.compile(
          "(?<!\\d)(\\d{4})[-_.]?(\\d\\d)[-_.]?(\\d\\d)[T_ -]?(\\d\\d)[-_.:h]?(\\d\\d)(?:[-_.:]?(\\d\\d))?(?!\\d)(Z)?");

  private ExportMoment() {}

  /**
   * From the sender, the name of the stock's file or of its zip, or the site's setting, in that
   * order.
   *
   * @param names the stock's own file first
   */
  static Optional<Instant> of(Site site, ImportTerms terms, List<String> names, Instant arrived) {
    return terms
        .takenAt()
        .apply(site, arrived)
        .or(
            () ->
                names.stream()
                    .flatMap(name -> inName(name, site).stream())
                    .filter(named -> !Moments.liesAhead(named, arrived))
                    .findFirst())
        .or(() -> usual(site, arrived));
  }

  private static Optional<Instant> inName(String name, Site site) {
    Matcher found = IN_A_NAME.matcher(name);
    if (!found.find()) {
      return Optional.empty();
    }
    int[] parts =
        IntStream.rangeClosed(1, 6).map(group -> NumberUtils.toInt(found.group(group))).toArray();
    try {
      return Optional.of(
          LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
              .atZone(found.group(7) == null ? site.zone() : ZoneOffset.UTC)
              .toInstant());
    } catch (DateTimeException otherDigits) {
      return Optional.empty();
    }
  }

  private static Optional<Instant> usual(Site site, Instant arrived) {
    String setting = site.settings().takenAt();
    if (setting.isEmpty() || setting.equals(SiteSettings.ON_DELIVERY)) {
      return Optional.of(arrived).filter(moment -> !setting.isEmpty());
    }
    ZonedDateTime sameDay =
        ZonedDateTime.of(site.dayOf(arrived), LocalTime.parse(setting), site.zone());
    return Optional.of(
        (Moments.liesAhead(sameDay.toInstant(), arrived) ? sameDay.minusDays(1) : sameDay)
            .toInstant());
  }
}
