package io.stackyard.tables.columns;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import io.stackyard.tables.values.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The headers that may stand for the columns of one table. */
public final class Vocabulary {
  /** How surely a header means its column, surest first. */
  enum Rank {
    MAPPED,
    OWN,
    USUAL,
    /** Such as {@code Date} or {@code Storage Location}, which yield to a more exact header. */
    VAGUE,
    /** It holds a telling word, and its values must bear that out. */
    LOOSE
  }

  record Match(int column, Rank rank, HeaderText text) {}

  final TableSpec spec;
  private final Map<String, Integer> mapped = new HashMap<>();
  private final Map<String, Integer> names = new HashMap<>();
  private final Map<String, Integer> others = new HashMap<>();

  private final List<Set<String>> stems = new ArrayList<>();

  public Vocabulary(TableSpec spec, ReadOptions options) {
    this.spec = spec;
    options
        .columns()
        .getOrDefault(spec.name(), Map.of())
        .forEach(
            (header, column) ->
                mapped.put(HeaderText.of(header).whole(), spec.headers().indexOf(column)));
    mapped.remove("");
    for (int i = 0; i < spec.columns().size(); i++) {
      Column column = spec.columns().get(i);
      names.put(Spelling.fold(column.name()), i);
      stems.add(Synonyms.of("stem " + column.name()));
      for (String synonym : Synonyms.ofColumn(spec.name(), column.name())) {
        others.putIfAbsent(synonym, i);
      }
      for (String alias : column.aliases()) {
        others.put(Spelling.fold(alias), i);
      }
    }
  }

  /** All its headers, folded. */
  public Stream<String> words() {
    return Stream.of(mapped, names, others).flatMap(rank -> rank.keySet().stream());
  }

  /** Whether a person has said that this header means nothing. */
  boolean ignores(HeaderText text) {
    return mapped.getOrDefault(text.whole(), 0) < 0;
  }

  /** Whether a person has said that this word under this header sets its flag, or does not. */
  Optional<Boolean> told(String header, String word) {
    return Optional.ofNullable(
            mapped.get(HeaderText.of(new UnmatchedColumns.Doubt(header, word, "").key()).whole()))
        .map(column -> column >= 0);
  }

  Optional<Match> match(HeaderText text) {
    Integer told =
        mapped.getOrDefault(
            text.whole(),
            text.unit().isCount() && text.remark().isEmpty() ? mapped.get(text.stem()) : null);
    if (told != null) {
      return told < 0 ? Optional.empty() : Optional.of(new Match(told, Rank.MAPPED, text));
    }
    return byWord(text, text.whole()).or(() -> byStem(text)).or(() -> byMeaning(text));
  }

  private Optional<Match> byWord(HeaderText text, String word) {
    if (names.containsKey(word)) {
      return Optional.of(new Match(names.get(word), Rank.OWN, text));
    }
    Rank rank = Synonyms.ofWord("vague").contains(word) ? Rank.VAGUE : Rank.USUAL;
    return Optional.ofNullable(others.get(word)).map(column -> new Match(column, rank, text));
  }

  private Optional<Match> byStem(HeaderText text) {
    return byWord(text, text.stem())
        .filter(match -> text.unit() == Unit.NONE || spec.columns().get(match.column()).isNumeric())
        .map(
            match -> text.remark().isEmpty() ? match : new Match(match.column(), Rank.LOOSE, text));
  }

  /** A unit alone heads a quantity, and a flag, a batch or an expiry has many names. */
  private Optional<Match> byMeaning(HeaderText text) {
    for (int i = 0; i < spec.columns().size(); i++) {
      Column column = spec.columns().get(i);
      boolean quantity =
          column.name().equals(spec.exports().quantity())
              && text.unit() != Unit.NONE
              && text.unit() != Unit.DAY
              && Unit.named(text.whole()) == text.unit();
      if (quantity
          || (text.holdsOneOf(stems.get(i)) && !text.holdsOneOf("unlike " + column.name()))
          || (column.type() == CellType.YES_NO && Flag.mayHead(text, column))) {
        return Optional.of(new Match(i, Rank.LOOSE, text));
      }
    }
    return Optional.empty();
  }
}
