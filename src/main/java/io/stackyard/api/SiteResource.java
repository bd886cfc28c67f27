package io.stackyard.api;

import io.stackyard.api.Route.Query;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Imports;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Uploads;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteSettings;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One site, its tables and its imports. */
@Path("sites/{site}")
@RequestScoped
@RolesAllowed("viewer")
@Produces(Api.JSON)
public class SiteResource {
  /** A site. Its webhook is left out, since that address often holds a secret. */
  public record SiteView(
      String site,
      String kind,
      String zone,
      List<String> tables,
      List<String> planners,
      Map<String, Map<String, String>> options,
      List<Schedule> schedules,
      int staleHours,
      String takenAt,
      int outboxDays,
      boolean eventFiles) {
    static SiteView of(Site site) {
      SiteSettings settings = site.settings();
      return new SiteView(
          site.name(),
          site.kind().name(),
          site.zone().getId(),
          site.kind().schema().tables().stream().map(TableSpec::name).toList(),
          site.kind().planners().stream().map(Planner::name).toList(),
          settings.options(),
          settings.schedules(),
          settings.staleHours(),
          settings.takenAt(),
          settings.outbox().days(),
          settings.outbox().events());
    }
  }

  @Inject Sites sites;
  @Inject Imports imports;

  @Inject TableHistory history;
  @Inject Alerts alerts;
  @Context SecurityContext caller;
  @Context UriInfo request;

  @GET
  @Route("Read a site")
  public SiteView one(@PathParam("site") String site) {
    return SiteView.of(sites.named(site));
  }

  @POST
  @Path("import")
  @RolesAllowed("manager")
  @Route(
      value = "Import a zip, a workbook or one table, all or nothing. A new site is created.",
      query = {
        @Query(name = "table", means = "The table that a single file holds, such as storage."),
        @Query(name = "file", means = "The file's name, for messages and to tell its table."),
        @Query(
            name = "side",
            means = "Places that count as the side area, with commas between them."),
        @Query(
            name = "remember",
            means = "With true, the site keeps these choices for later imports and its inbox."),
        @Query(
            name = "takenAt",
            means = "When the stock was exported: a time, or now. Later bookings are kept."),
        @Query(
            name = "confirm",
            means = "With true, the files may remove most of the stock or rename most products."),
        @Query(
            name = "dateOrder",
            also = "date-order",
            means = "Settles day against month: dmy, mdy or ymd."),
        @Query(
            name = "decimalMark",
            also = "decimal-mark",
            means = "Settles numbers such as 1.200: point or comma."),
        @Query(name = "encoding", means = "Of text files that are not Unicode.")
      })
  public Imports.Receipt take(
      @PathParam("site") String site,
      @HeaderParam("Content-Type") @Nullable String type,
      InputStream body) {
    // A form's boundary lines would pass for rows of a table.
    if (type != null && type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
      throw new BadInputException(
          Problem.plain(
              "upload",
              "it is a form, and not a file.",
              "Send the file itself as the body, as curl's --data-binary does."));
    }
    String actor = caller.getUserPrincipal().getName();
    Optional<String> named =
        query("file").map(name -> ReadOptions.fileKey(name, "")).filter(name -> !name.isEmpty());
    String name = named.or(() -> query("table")).orElse("upload");
    boolean remember = isTrue("remember");
    ImportTerms terms =
        new ImportTerms(
            (known, now) ->
                query("takenAt")
                    .map(
                        text ->
                            text.equalsIgnoreCase("now")
                                ? now
                                : Parameters.time("takenAt", text, known)),
            null,
            isTrue("confirm"));
    UnaryOperator<ReadOptions> reading =
        known ->
            query("table")
                .map(table -> reading(known).withFile(name, table.toLowerCase(Locale.ROOT)))
                .orElseGet(() -> reading(known));
    Imports.Receipt receipt =
        Uploads.with(body, file -> imports.take(site, actor, file, name, reading, terms));
    if (remember) {
      Site taken = sites.named(site);
      ReadOptions known = taken.settings().reading();
      imports.remember(taken, actor, named.isPresent() ? reading.apply(known) : reading(known));
    }
    return receipt;
  }

  private boolean isTrue(String name) {
    return Parameters.isTrue(name, query(name).orElse(null));
  }

  private Optional<String> query(String name) {
    return Optional.of(RowParser.text(name, request.getQueryParameters().getFirst(name)))
        .filter(text -> !text.isEmpty());
  }

  private ReadOptions reading(ReadOptions remembered) {
    return remembered
        .withSide(
            List.of(
                String.join(",", request.getQueryParameters().getOrDefault("side", List.of()))
                    .split(",")))
        .withDateOrder(
            choice("dateOrder", "date-order", "dmy, mdy or ymd", DateOrder::valueOf)
                .orElse(remembered.dateOrder()))
        .withDecimalMark(
            choice("decimalMark", "decimal-mark", "point or comma", DecimalMark::valueOf)
                .orElse(remembered.decimalMark()))
        .withEncoding(
            choice("encoding", "encoding", "", name -> name).orElse(remembered.encoding()));
  }

  /** A query parameter, by its own name or by that of the command's option. */
  private <T> Optional<T> choice(
      String name, String option, String expected, Function<String, T> parse) {
    return Stream.of(name, option)
        .flatMap(each -> Stream.ofNullable(request.getQueryParameters().getFirst(each)))
        .findFirst()
        .map(
            text ->
                Parameters.parse(
                    name, text, expected, typed -> parse.apply(typed.toUpperCase(Locale.ROOT))));
  }

  @GET
  @Path("tables/{table}")
  @Produces(MediaType.WILDCARD)
  @Route(
      value = "Read a table",
      file = {Api.CSV, Api.XLSX},
      query = {
        @Query(
            name = "at",
            means = "A past moment, in the site's time. A date is the end of that day."),
        @Query(name = "format", means = "csv, the default, or xlsx.")
      })
  public Response table(
      @PathParam("site") String name,
      @PathParam("table") String table,
      @QueryParam("at") @Nullable String at,
      @QueryParam("format") @Nullable String format) {
    Site site = sites.named(name);
    TableSpec spec =
        site.kind()
            .schema()
            .find(table)
            .orElseThrow(
                () -> new MissingException(Refusal.SITE_WITHOUT_TABLE.message(name, table)));
    Optional<Table> found =
        at == null
            ? history.table(site, spec)
            : history.tableAt(site, spec, Parameters.moment("at", at, site));
    return Downloads.sheets(
        table, List.of(Sheet.of(found.orElse(new Table(spec, List.of())))), format);
  }

  @GET
  @Path("alerts")
  @Route("List what needs attention")
  public Listing<Alert> alerts(@PathParam("site") String site) {
    return Listing.of(request, alerts.of(sites.named(site)));
  }
}
