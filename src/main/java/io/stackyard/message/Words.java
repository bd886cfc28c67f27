package io.stackyard.message;

/** The texts of the pages, in the language of whoever asks. */
public interface Words {
  String of(String key, Object... values);

  /** A refusal, as short and plain as a forklift's screen needs it. */
  String forDriver(Message message);
}
