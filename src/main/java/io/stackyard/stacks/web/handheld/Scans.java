package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.operation.Codes;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** What the driver has scanned or typed into the form. */
@Named
@RequestScoped
public class Scans {
  @Inject Visit visit;
  @Inject Texts texts;

  /** The place that the page showed. A top is confirmed by scanning either stack beneath it. */
  String confirmedPlace() {
    String shown = visit.parameter("stack");
    String scanned = visit.parameter("scanned");
    List<String> labels = Stream.concat(Stream.of(shown), Stream.of(shown.split("\\+"))).toList();
    if (Codes.match(scanned, labels).isEmpty()) {
      throw new BadInputException(
          texts.of(
              scanned.isBlank() ? "handheld.notScanned" : "handheld.wrongStack",
              shown,
              scanned.strip()));
    }
    return shown;
  }

  /** New each time a form is drawn, so that sending one form twice books once. */
  public String newReference() {
    return UUID.randomUUID().toString();
  }

  String reference() {
    return visit.parameter("reference");
  }

  int columns() {
    int columns = NumberUtils.toInt(visit.parameter("columns").strip());
    if (columns < 1) {
      throw new BadInputException(texts.of("handheld.noColumns"));
    }
    return columns;
  }
}
