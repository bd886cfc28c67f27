package io.stackyard.tables.reader;

import io.stackyard.message.Message;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Conventions;
import io.stackyard.tables.CrossChecks;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Recipient;
import io.stackyard.tables.Schema;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.columns.ColumnPlaces;
import io.stackyard.tables.columns.Header;
import io.stackyard.tables.columns.HeaderReport;
import io.stackyard.tables.columns.Placement;
import io.stackyard.tables.grid.Source;
import io.stackyard.tables.rows.Draft;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** One reading of a source, from its placed grids to its tables. */
final class Intake {
  private final Schema schema;
  private final ReadOptions options;
  private final Recipient site;
  private final KnownCodes known;
  private final Problems problems = new Problems();
  private final Notes notes = new Notes();
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<Origin, Conventions> conventions = new LinkedHashMap<>();
  private final Map<String, Conventions> byFile = new LinkedHashMap<>();

  Intake(Schema schema, ReadOptions options, Recipient site) {
    this.schema = schema;
    this.options = options;
    this.site = site;
    this.known = new KnownCodes(schema, site.tables());
  }

  Reading read(Source source, String name) {
    Placement placement = new Placement(source, schema, options, problems);
    placement.explain(notes);
    placement.headers().forEach(this::draft);
    List<Table> tables = new ArrayList<>();
    List<Reading.TableFile> files = new ArrayList<>();
    // Each draft is let go once it is a table, so that the two need not fit in memory for all.
    while (!drafts.isEmpty()) {
      Draft draft = drafts.remove(0);
      Table table = draft.finish(file -> file.parser(byFile.values(), site.zone()), options);
      known.learn(table);
      tables.add(table);
      files.addAll(draft.describe());
    }
    placement.refuseUnreadInventory(known);
    if (tables.isEmpty() && problems.isEmpty()) {
      Message fix = TableFault.NAME_AFTER_TABLES.message(String.join(", ", schema.names()));
      problems.add(Problem.inFile(name, TableFault.NO_KNOWN_TABLE.message(), fix));
    }
    DataSet data = DataSet.of(tables);
    if (!problems.isEmpty()) {
      CrossChecks.run(schema, data, true, problems);
      problems.throwIfAny();
    }
    Lookalikes.note(data, known, notes);
    conventions.forEach(this::noteOwnOrder);
    return new Reading(
        data,
        files,
        placement.ignored(),
        notes.all(),
        agreed(Conventions::shownOrder, options.dateOrder(), DateOrder.AUTO),
        agreed(
            file -> file.parser(byFile.values(), null).decimalMark(),
            options.decimalMark(),
            DecimalMark.AUTO));
  }

  private void draft(List<Header> parts) {
    Draft draft = new Draft(parts.get(0).spec, known, notes, problems);
    try {
      for (Header header : parts) {
        ColumnPlaces places = new ColumnPlaces(header, known, notes);
        if (!HeaderReport.passes(places, problems, notes)) {
          return;
        }
        Conventions own =
            byFile.computeIfAbsent(
                header.grid.file, file -> new Conventions(options, header.grid.delimiter()));
        conventions.put(header.origin(), own);
        draft.add(places, own, site.allowance());
      }
      drafts.add(draft);
    } catch (BadInputException refused) {
      problems.addAll(refused);
    }
  }

  private void noteOwnOrder(Origin origin, Conventions file) {
    DateOrder own = file.shownOrder();
    if (options.dateOrder() != DateOrder.AUTO
        && own != DateOrder.AUTO
        && own != options.dateOrder()) {
      notes.add(Note.Topic.OWN_ORDER, origin, 0, own.name().toLowerCase(Locale.ROOT));
    }
  }

  /** What all files that show anything agree on, or else what was set. */
  private <T> T agreed(Function<Conventions, T> convention, T set, T open) {
    List<T> shown =
        byFile.values().stream()
            .map(convention)
            .filter(each -> !each.equals(open))
            .distinct()
            .toList();
    return shown.size() == 1 ? shown.get(0) : set;
  }
}
