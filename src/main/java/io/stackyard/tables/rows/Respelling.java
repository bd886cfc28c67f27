package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.Column;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.values.CodeForms;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads a known code in another system's dress as that code, and says so. */
final class Respelling {
  private final Column.Reference reference;
  private final Set<String> listed;
  private final Set<String> known;
  private final ReadOptions options;

  Respelling(TableSpec spec, Column column, KnownCodes codes, ReadOptions options) {
    this.reference = requireNonNull(column.reference());
    this.listed = codes.listed(column);
    this.known = codes.inUse(column, other -> !other.equals(spec));
    this.options = options;
  }

  void apply(List<Value> values) {
    Set<String> written = values.stream().map(value -> value.canonical).collect(Collectors.toSet());
    List<Value> strange =
        values.stream()
            .filter(value -> !value.canonical.isEmpty() && !isListed(value.canonical))
            .toList();
    for (CodeForms form : CodeForms.values()) {
      // A file that has both spellings may mean two things by them.
      List<Value> dressed =
          strange.stream()
              .filter(value -> !form.bare(value.canonical).equals(value.canonical))
              .filter(
                  value ->
                      reference.strict()
                          || listed.contains(form.bare(value.canonical))
                          || !written.contains(form.bare(value.canonical)))
              .toList();
      // A new product among known ones wears the same dress.
      boolean habit =
          form != CodeForms.CODE_AND_NAME
              && dressed.stream().anyMatch(value -> isKnown(form.bare(value.canonical)));
      for (Value value : dressed) {
        String bare = form.bare(value.canonical);
        if (isKnown(bare) || (habit && !reference.strict() && !known.contains(value.canonical))) {
          value.noting(Note.Topic.RESPELT, Names.quote(value.canonical), Names.quote(bare))
                  .canonical =
              bare;
        }
      }
    }
    if (reference.strict()) {
      findPlaces(strange);
    }
  }

  private void findPlaces(List<Value> strange) {
    String[] example = {};
    for (Value value : strange) {
      String name = value.canonical;
      List<String> ends = CodeForms.pathEnds(name);
      Optional<String> end = ends.stream().filter(this::isListed).findFirst();
      if (isListed(name)) {
        continue;
      }
      if (end.isPresent()) {
        example =
            example.length > 0 ? example : new String[] {Names.quote(name), Names.quote(end.get())};
        value.noting(Note.Topic.PATH, example).canonical = end.get();
      } else if (reference.reserved().contains(ReadOptions.SIDE)
          && (options.isSide(name) || ends.stream().anyMatch(options::isSide))) {
        value.noting(Note.Topic.SIDE, Names.quote(name)).canonical = ReadOptions.SIDE;
      }
    }
  }

  private boolean isKnown(String code) {
    return known.contains(code) || isListed(code);
  }

  private boolean isListed(String cell) {
    return listed.contains(cell)
        || reference.reserved().contains(cell)
        || (!reference.separator().isEmpty()
            && cell.contains(reference.separator())
            && Stream.of(StringUtils.splitByWholeSeparator(cell, reference.separator()))
                .map(String::strip)
                .allMatch(listed::contains));
  }
}
