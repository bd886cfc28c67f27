package io.stackyard.tables.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The usual English, Italian and German words, from {@code synonyms.txt}. All come folded. */
public final class Synonyms {
  private static final Map<String, String> LINES = load();
  private static final Map<String, Set<String>> FOLDED = new ConcurrentHashMap<>();

  private Synonyms() {}

  public static Set<String> ofTable(String table) {
    return of("table " + table);
  }

  /** Those for the column in any table, and those for it in this table alone. */
  public static Set<String> ofColumn(String table, String column) {
    Set<String> all = new HashSet<>(of("column " + column));
    all.addAll(of("column " + table + "." + column));
    return all;
  }

  public static Set<String> ofWord(String word) {
    return of("word " + word);
  }

  /** The words of any line. */
  public static Set<String> of(String key) {
    return FOLDED.computeIfAbsent(key, Synonyms::fold);
  }

  private static Set<String> fold(String key) {
    Set<String> words = new HashSet<>();
    for (String word : LINES.getOrDefault(key, "").split(",")) {
      words.add(Spelling.fold(word));
    }
    words.remove("");
    return words;
  }

  private static Map<String, String> load() {
    Map<String, String> lines = new HashMap<>();
    try (InputStream in = requireNonNull(Synonyms.class.getResourceAsStream("synonyms.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).replace("\n  ", " ").split("\n")) {
        int colon = line.indexOf(':');
        if (colon > 0 && !line.startsWith("#")) {
          lines.put(line.substring(0, colon), line.substring(colon + 1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }
}
