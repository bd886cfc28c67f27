package io.stackyard.stacks.model;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import java.util.Map;

/** No valid plan meets these pins. The message says why, and starts in lower case. */
public final class UnmetPinException extends RefusalException {
  private static final long serialVersionUID = 1;

  private final transient Map<Pin, Message> causes;

  public UnmetPinException(Map<Pin, Message> causes) {
    super(Message.join(" ", causes.values()));
    this.causes = causes;
  }

  public Map<Pin, Message> causes() {
    return causes;
  }
}
