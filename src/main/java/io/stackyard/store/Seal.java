package io.stackyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a journal entry. Stored journals depend on this exact order of fields. */
final class Seal {
  private final MessageDigest digest = DigestUtils.getSha256Digest();

  /** For the events that an upgrade carries over. Its entry notes the hash. */
  Seal() {}

  void addCarried(EventRow event) {
    fields(event.entryId);
    add(event);
  }

  Seal(String previous, EntryRow entry) {
    fields(previous, entry.siteId, entry.happenedAt, entry.actor, entry.action);
    fields(entry.runId, entry.reference, entry.detail);
  }

  void add(RevisionRow revision) {
    fields(revision.siteId, revision.tableName, revision.baseId, revision.depth);
    bytes(revision.content);
  }

  void add(Movement movement) {
    fields(movement.place(), movement.product(), movement.columns());
    if (!movement.batch().isEmpty()) {
      // No other field starts like this, so a batch cannot pass for the next movement's place.
      bytes(("batch=" + movement.batch()).getBytes(UTF_8));
    }
  }

  void add(EventRow event) {
    fields("event", event.siteId, event.workDay);
    bytes(event.content);
  }

  /** The entry that ends a run also covers the run, its input and its result. */
  void addRunEndedBy(EntryRow entry, Session session) {
    if (!entry.action.equals(RunStore.ENDED)) {
      return;
    }
    RunRow run = session.find(RunRow.class, entry.runId);
    fields(run.siteId, run.planner, run.planDate, run.options, run.asOf, run.occasion);
    fields(run.requestedBy, run.requestedAt, run.state, run.startedAt, run.finishedAt);
    fields(run.version, run.figures, run.error);
    for (String name : List.of(RunFiles.INPUT, RunFiles.RESULT)) {
      bytes(RunFiles.content(session, run.id, name).orElse(new byte[0]));
    }
  }

  String hash() {
    return HexFormat.of().formatHex(digest.digest());
  }

  private void fields(@Nullable Object... values) {
    for (Object value : values) {
      bytes((value == null ? "" : "=" + value).getBytes(UTF_8));
    }
  }

  // The length keeps one field from passing for two.
  private void bytes(byte[] content) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(content.length).array());
    digest.update(content);
  }
}
