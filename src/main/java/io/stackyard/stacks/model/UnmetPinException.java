package io.stackyard.stacks.model;

import java.util.Map;

/** No valid plan meets these pins. The message says why, and starts in lower case. */
public final class UnmetPinException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Map<Pin, String> causes;

  public UnmetPinException(Map<Pin, String> causes) {
    super(String.join(" ", causes.values()));
    this.causes = causes;
  }

  public Map<Pin, String> causes() {
    return causes;
  }
}
