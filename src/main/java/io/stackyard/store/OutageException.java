package io.stackyard.store;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** The database cannot be used for the moment, for a reason that anyone may be told. */
final class OutageException extends SQLTransientException {
  private static final long serialVersionUID = 1;

  /** As PostgreSQL and H2 name it. */
  private static final Set<String> LOCK_TIME_OUTS = Set.of("55P03", "HYT00");

  private final boolean disk;

  private OutageException(String reason, boolean disk, @Nullable Throwable cause) {
    super(reason, cause);
    this.disk = disk;
  }

  static OutageException ofDisk(Throwable cause) {
    return new OutageException(
        "The disk of the data folder is full or cannot be written (%s). Once it has room, Stackyard goes on by itself."
            .formatted(ExceptionUtils.getRootCause(cause).getMessage()),
        true,
        cause);
  }

  static OutageException ofLock(@Nullable Throwable cause) {
    return new OutageException(
        "Another change holds this site, and has not ended. Nothing was stored. Try again shortly.",
        false,
        cause);
  }

  /** The outage that a failure shows, if its reason is known. */
  static Optional<OutageException> behind(Throwable failure) {
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof OutageException outage) {
        return Optional.of(outage);
      } else if (cause instanceof MVStoreException h2
          && h2.getErrorCode() == DataUtils.ERROR_WRITING_FAILED) {
        return Optional.of(ofDisk(cause));
      } else if (cause instanceof SQLException sql
          && LOCK_TIME_OUTS.contains(String.valueOf(sql.getSQLState()))) {
        return Optional.of(ofLock(cause));
      }
    }
    return Optional.empty();
  }

  boolean disk() {
    return disk;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
