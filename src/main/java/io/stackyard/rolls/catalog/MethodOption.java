package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import java.util.Locale;
import java.util.stream.Stream;

/** The option {@code --method}, whose words are the constants of an enum, the default first. */
record MethodOption<M extends Enum<M>>(Class<M> methods, String help) {
  Option option() {
    return Option.choice(
        RollOption.METHOD,
        help,
        Stream.of(methods.getEnumConstants())
            .map(method -> method.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new));
  }

  M chosen(Options options) {
    return Enum.valueOf(methods, options.text(RollOption.METHOD).toUpperCase(Locale.ROOT));
  }
}
