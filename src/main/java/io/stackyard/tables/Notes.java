package io.stackyard.tables;

import io.stackyard.message.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects notes, with all the rows that one sentence is about in one note. */
public final class Notes {
  private static final int ROWS_LISTED = 5;
  private static final int MOST_PER_TOPIC = 20;

  private final Map<String, Note> notes = new LinkedHashMap<>();
  private final Map<String, Integer> perTopic = new HashMap<>();

  /**
   * Adds a note, or a row to the note that says the same.
   *
   * @param row 0 if it is about the whole file or sheet
   */
  public void add(Note.Topic topic, Origin origin, int row, String... values) {
    Message place = Problem.place(origin.file(), origin.sheet());
    String key = topic + place.text() + String.join("\0", values);
    Note before = notes.get(key);
    if (before == null
        && topic != Note.Topic.MORE
        && perTopic.merge(topic + place.text(), 1, Integer::sum) > MOST_PER_TOPIC) {
      add(Note.Topic.MORE, origin, 0);
      return;
    }
    List<Integer> rows = new ArrayList<>(before == null ? List.of() : before.rows());
    if (row > 0 && rows.size() < ROWS_LISTED) {
      rows.add(row);
      Collections.sort(rows);
    }
    int count = before == null ? 1 : before.count() + 1;
    notes.put(key, new Note(topic, place, List.of(values), List.copyOf(rows), count));
  }

  public List<Note> all() {
    return List.copyOf(notes.values());
  }
}
