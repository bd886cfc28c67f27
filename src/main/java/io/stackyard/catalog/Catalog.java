package io.stackyard.catalog;

import io.stackyard.message.Term;
import io.stackyard.tables.Allowance;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Every kind of site, in the order of the {@code META-INF/services} files that name them. */
public final class Catalog {
  private static final List<SiteKind> KINDS =
      ServiceLoader.load(SiteKind.class, SiteKind.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Catalog() {}

  public static List<SiteKind> kinds() {
    return KINDS;
  }

  public static SiteKind kind(String name) {
    return named(name, KINDS, SiteKind::name, OptionFault.NO_SUCH_KIND, "");
  }

  /** The kind of site whose tables these files hold. */
  public static SiteKind kindOf(Path source, ReadOptions options) {
    return kindOf(source, String.valueOf(source.getFileName()), options, Allowance.UNLIMITED);
  }

  public static SiteKind kindOf(
      Path source, String name, ReadOptions options, Allowance allowance) {
    List<SiteKind> fitting =
        DataSetReader.fitting(source, name, KINDS, SiteKind::schema, options, allowance);
    // Where the files do not tell, the first kind's reader explains best what they lack.
    return fitting.isEmpty() ? KINDS.get(0) : fitting.get(0);
  }

  /** Takes {@code rolls-stock}, {@code rolls stock}, or just {@code stock}. */
  public static Planner<?> planner(SiteKind kind, String name) {
    String dashed = name.strip().replace(' ', '-');
    return kind.planners().stream()
        .filter(planner -> planner.name().equals(kind.name() + "-" + dashed))
        .findFirst()
        .orElseGet(
            () ->
                named(
                    dashed,
                    kind.planners(),
                    Planner::name,
                    OptionFault.NO_SUCH_PLANNER,
                    kind.name()));
  }

  private static <T> T named(
      String name, List<T> all, Function<T, String> nameOf, OptionFault unknown, String kind) {
    for (T each : all) {
      if (nameOf.apply(each).equals(name)) {
        return each;
      }
    }
    String known = all.stream().map(nameOf).collect(Collectors.joining(", "));
    throw new BadInputException(unknown.message(name, known, Term.KIND.of(kind)));
  }
}
