package io.stackyard.operation;

/** Loads the sample sites, and plans them. Sites that exist already are left as they are. */
@ApplicationScoped
public class Demo {
  private static final String ACTOR = "(demo)";

  @Inject Sites sites;
  @Inject Imports imports;
  @Inject Runs runs;
  @Inject Clock clock;

  /** Each folder in it becomes a site of that name. */
  public void load(Path samples) {
    try (Stream<Path> folders = Files.list(samples)) {
      List<Site> loaded =
          folders.filter(Files::isDirectory).sorted().map(this::site).flatMap(Optional::stream).toList();
      for (SiteKind kind : Catalog.kinds()) {
        loaded.stream()
            .filter(site -> site.kind().name().equals(kind.name()))
            .forEach(site -> runs.request(site, ACTOR, kind.planners().get(0).name(), Map.of("time-limit", "3")));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Site> site(Path folder) {
    String name = folder.getFileName().toString();
    if (sites.find(name).isPresent()) {
      return Optional.empty();
    }
    SiteKind kind = Catalog.kindOf(folder);
    DataSet sample = DataSetReader.read(folder, kind.schema());
    imports.found(name, kind, ACTOR, startingOn(LocalDate.ofInstant(clock.instant(), ZoneId.systemDefault()), sample));
    return sites.find(name);
  }

  /** Shifts every date alike, so that the first of the dated lists is today's. */
  private static DataSet startingOn(LocalDate today, DataSet sample) {
    long days =
        sample.tables().values().stream()
            .flatMap(table -> Stream.ofNullable(table.spec().datedBy()).flatMap(by -> table.rows().stream().map(row -> row.text(by))))
            .filter(date -> date.length() == today.toString().length())
            .min(Comparator.naturalOrder())
            .map(first -> ChronoUnit.DAYS.between(LocalDate.parse(first), today))
            .orElse(0L);
    return DataSet.of(
        sample.tables().values().stream()
            .map(table -> new Table(table.spec(), table.rows().stream().map(row -> shifted(row, days)).toList()))
            .toList());
  }

  private static Row shifted(Row row, long days) {
    Row shifted = row;
    for (Column column : row.origin().spec().columns()) {
      if (column.type() == CellType.DATE && !row.isBlank(column.name())) {
        shifted = shifted.with(column.name(), row.date(column.name()).plusDays(days).toString());
      }
    }
    return shifted;
  }
}
