package io.stackyard.operation;

import io.stackyard.catalog.Json;
import io.stackyard.message.Message;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/**
 * Why a run failed or a step was refused, with the code that is stored beside the English. What was
 * stored without a code stays English.
 */
@ApplicationScoped
public class Causes {
  @Inject RunFiles files;

  /** Empty unless the run failed. */
  public Message of(Run run) {
    String error = run.error();
    return error == null
        ? Message.NONE
        : read(files.read(run.id(), RunFiles.CAUSE).orElse(""), error);
  }

  public static Message of(Entry entry) {
    return read(entry.noted(Detail.CODED_REASON), entry.noted(Detail.REASON));
  }

  /** What an import said about its files. */
  public static Message notesOf(Entry entry) {
    return read(entry.noted(Detail.CODED_NOTES), entry.noted(Detail.NOTES));
  }

  public static void note(Change change, Message reason) {
    change.note(Detail.REASON, reason.text());
    change.note(Detail.CODED_REASON, Json.write(reason));
  }

  static void noteAll(Change change, List<Message> notes) {
    Message all = Message.join(" ", notes);
    change.note(Detail.NOTES, all.text());
    change.note(Detail.CODED_NOTES, Json.write(all));
  }

  private static Message read(String json, String english) {
    return json.isEmpty() ? Message.verbatim(english) : Json.read(json, Message.class);
  }
}
