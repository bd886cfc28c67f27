package io.stackyard.tables;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers how each {@link Name} is spelt, since that is asked for every cell that is read. */
final class Spellings {
  private static final Map<Name, String> KNOWN = new ConcurrentHashMap<>();

  private Spellings() {}

  static String of(Name name) {
    String known = KNOWN.get(name);
    return known != null
        ? known
        : KNOWN.computeIfAbsent(name, each -> each.name().toLowerCase(Locale.ROOT).intern());
  }
}
