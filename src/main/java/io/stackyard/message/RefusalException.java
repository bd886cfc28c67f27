package io.stackyard.message;

/** An exception whose message is for a user, who may read it in another language. */
public abstract class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Message why;

  protected RefusalException(Message why) {
    super(why.text());
    this.why = why;
  }

  public Message why() {
    return why;
  }

  /** In English. */
  public String reason() {
    return why.text();
  }
}
