import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Acts as an ERP for a week of made-up data, and keeps its own stock from the feed alone. It can be
 * killed at any point, and goes on when it is started again.
 *
 * <p>Arguments: the site's URL, the folder of the sample, a file for its state, and optionally the
 * most columns of any line. It logs in as admin, with STACKYARD_ADMIN_PASSWORD.
 */
public class ErpWeek {
  private static final JsonMapper JSON = new JsonMapper();
  private static final int TRUCK = 33;

  /** The cursor is saved together with the stock, so that no event counts twice. */
  public static class State {
    public int step;
    public long cursor;
    public String lastEvent = "";
    public String export = "";
    public String exportedAt = "";
    public Set<String> references = new HashSet<>();

    /** The columns of each place, product, batch and pallet, with commas between these. */
    public Map<String, Integer> stock = new TreeMap<>();

    /** Since when each place has held its product. */
    public Map<String, String> received = new HashMap<>();
  }

  private record Line(String date, String product, int columns) {
    String batch() {
      return "L" + date.replace("-", "") + product;
    }
  }

  private interface Step {
    void take() throws IOException, InterruptedException;
  }

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String site;
  private final Path sample;
  private final Path file;
  private final int most;
  private final State state;

  private ErpWeek(String[] args) {
    site = args[0];
    sample = Path.of(args[1]);
    file = Path.of(args[2]);
    most = args.length > 3 ? Integer.parseInt(args[3]) : Integer.MAX_VALUE;
    state = Files.exists(file) ? JSON.readValue(file, State.class) : new State();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    ErpWeek erp = new ErpWeek(args);
    List<Step> week = erp.week();
    while (erp.state.step < week.size()) {
      if (erp.state.step > 0) {
        erp.readFeed();
      }
      week.get(erp.state.step).take();
      erp.state.step++;
      erp.save();
      System.out.println("Step " + erp.state.step + " of " + week.size());
    }
    erp.readFeed();
    boolean equal = erp.state.stock.equals(erp.book());
    System.out.println(equal ? "The ERP's stock equals the book." : "The two stocks differ.");
    System.exit(equal ? 0 : 1);
  }

  /** Each step may be taken twice. */
  private List<Step> week() throws IOException {
    List<Line> storage = lines("storage");
    List<Line> shipping = lines("shipping");
    List<Step> steps = new ArrayList<>(List.of(this::open));
    List<String> dates = storage.stream().map(Line::date).distinct().toList();
    for (String date : dates) {
      List<Line> made = storage.stream().filter(line -> line.date.equals(date)).toList();
      List<Line> ordered = shipping.stream().filter(line -> line.date.equals(date)).toList();
      steps.add(() -> plan(date, made, ordered));
      steps.add(() -> putAway(made));
      switch (dates.indexOf(date)) {
        case 1 -> steps.add(() -> takeBack(shipping.get(0)));
        case 2 ->
            steps.add(
                () -> post("/holds", Map.of("batch", made.get(0).batch(), "reason", "Quality")));
        case 3 -> steps.add(this::takeExport);
        case 4 -> steps.add(() -> upload("stock", state.export, "&takenAt=" + state.exportedAt));
        default -> {}
      }
      steps.add(() -> loadTrucks(date));
    }
    return steps;
  }

  private void open() throws IOException, InterruptedException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream entries = new ZipOutputStream(zip)) {
      for (String table :
          List.of("stacks", "products", "preferences", "settings", "stock", "storage")) {
        entries.putNextEntry(new ZipEntry(table + ".csv"));
        Files.copy(sample.resolve(table + ".csv"), entries);
      }
    }
    send(site + "/import?takenAt=now", HttpRequest.BodyPublishers.ofByteArray(zip.toByteArray()));
    rows(Files.readString(sample.resolve("stock.csv")))
        .forEach(
            row ->
                state.received.put(
                    row.get("stack") + "," + row.get("product"), row.get("received")));
  }

  /**
   * Sends the day's production with its batches and the orders with their trucks, and releases a
   * plan.
   */
  private void plan(String date, List<Line> made, List<Line> ordered)
      throws IOException, InterruptedException {
    StringBuilder storage = new StringBuilder("date,product,columns,batch\n");
    made.forEach(
        line ->
            storage.append(
                "%s,%s,%d,%s\n".formatted(date, line.product, line.columns, line.batch())));
    upload("storage", storage.toString(), "");
    StringBuilder shipping = new StringBuilder("date,product,columns,delivery,door,due\n");
    int loaded = 0;
    for (Line line : ordered) {
      for (int left = line.columns; left > 0; ) {
        int truck = loaded / TRUCK;
        int columns = Math.min(left, TRUCK - loaded % TRUCK);
        shipping.append(
            "%s,%s,%d,%s,%d,%02d:%02d\n"
                .formatted(
                    date,
                    line.product,
                    columns,
                    delivery(date, truck),
                    1 + truck % 4,
                    6 + truck / 4,
                    truck % 4 * 15));
        loaded += columns;
        left -= columns;
      }
    }
    if (loaded > 0) {
      upload("shipping", shipping.toString(), "");
    }
    String run =
        site.replaceFirst("/sites/.*", "/runs/")
            + post("/runs", Map.of("date", date, "timeLimit", 2)).get("id");
    while (List.of("QUEUED", "RUNNING")
        .contains(JSON.readTree(send(run, null)).get("state").asString())) {
      Thread.sleep(100);
    }
    send(run + "/release", HttpRequest.BodyPublishers.noBody());
  }

  private static String delivery(String date, int truck) {
    return "D" + date.replace("-", "") + "-" + (truck + 1);
  }

  private void putAway(List<Line> made) throws IOException, InterruptedException {
    for (Line line : made) {
      for (int i = 1; i <= line.columns; i++) {
        String pallet = line.batch() + "-" + i;
        if (!state.references.contains(pallet)) {
          String stack =
              get("/next-stack?product=%s&date=%s&batch=%s"
                      .formatted(line.product, line.date, line.batch()))
                  .get("stack")
                  .asString();
          post(
              "/put-aways",
              Map.of(
                  "product",
                  line.product,
                  "stack",
                  stack,
                  "date",
                  line.date,
                  "batch",
                  line.batch(),
                  "pallet",
                  pallet,
                  "reference",
                  pallet));
        }
      }
    }
  }

  /**
   * The pick list always says what is left, so a truck that is half loaded needs no memory here.
   */
  private void loadTrucks(String date) throws IOException, InterruptedException {
    for (JsonNode truck : get("/deliveries?limit=1000&date=" + date).get("items")) {
      String delivery = truck.get("delivery").asString();
      for (JsonNode line : get("/deliveries/" + delivery).get("lines")) {
        String product = line.get("product").asString();
        for (JsonNode pick : line.get("picks")) {
          String stack = pick.get("stack").asString();
          String there = String.join(",", stack, product, pick.get("batch").asString(""), "");
          List<String> pallets =
              state.stock.keySet().stream()
                  .filter(key -> key.startsWith(there) && !key.equals(there))
                  .map(key -> key.substring(there.length()))
                  .limit(pick.get("columns").asInt())
                  .toList();
          for (String pallet : pallets) {
            post(
                "/shipments",
                Map.of("pallet", pallet, "delivery", delivery, "reference", delivery));
          }
          if (pallets.size() < pick.get("columns").asInt()) {
            post(
                "/shipments",
                Map.of(
                    "product",
                    product,
                    "stack",
                    stack,
                    "columns",
                    pick.get("columns").asInt() - pallets.size(),
                    "delivery",
                    delivery));
          }
        }
      }
      readFeed();
    }
  }

  private void takeBack(Line shipped) throws IOException, InterruptedException {
    post(
        "/returns",
        Map.of(
            "product",
            shipped.product,
            "stack",
            "side",
            "pallet",
            "BACK-1",
            "delivery",
            delivery(shipped.date, 0),
            "reference",
            "return 1"));
  }

  /** It is sent a day late, and Stackyard keeps the bookings of that day. */
  private void takeExport() {
    StringBuilder export = new StringBuilder("stack,product,batch,pallet,columns,received\n");
    state.stock.forEach(
        (key, columns) ->
            export.append(
                key
                    + ","
                    + columns
                    + ","
                    + state.received.get(key.replaceFirst(",[^,]*,[^,]*$", ""))
                    + "\n"));
    state.export = export.toString();
    state.exportedAt = state.lastEvent;
  }

  private void readFeed() throws IOException, InterruptedException {
    JsonNode page;
    do {
      page = get("/events?limit=1000&after=" + state.cursor);
      page.get("items").forEach(this::apply);
      state.cursor = page.get("next").asLong();
    } while (!page.get("items").isEmpty());
  }

  private void apply(JsonNode event) {
    state.lastEvent = event.get("bookedAt").asString();
    state.references.add(event.get("reference").asString(""));
    for (JsonNode moved : event.get("movements")) {
      String lot = moved.get("place").asString() + "," + moved.get("product").asString();
      String key = lot + "," + moved.get("batch").asString("") + ",";
      int columns = moved.get("columns").asInt();
      int sign = Integer.signum(columns);
      moved.get("pallets").forEach(pallet -> add(state.stock, key + pallet.asString(), sign));
      add(state.stock, key, columns - sign * moved.get("pallets").size());
      state.received.putIfAbsent(lot, event.get("at").asString().substring(0, 10));
    }
  }

  private static void add(Map<String, Integer> stock, String key, int columns) {
    stock.merge(key, columns, Integer::sum);
    stock.remove(key, 0);
  }

  /** The feed spells a top with its stacks in the order of their names. */
  private Map<String, Integer> book() throws IOException, InterruptedException {
    Map<String, Integer> book = new TreeMap<>();
    for (Map<String, String> row : rows(send(site + "/tables/stock", null))) {
      String place =
          String.join("+", List.of(row.get("stack").split("\\+")).stream().sorted().toList());
      add(
          book,
          String.join(
              ",",
              place,
              row.get("product"),
              row.getOrDefault("batch", ""),
              row.getOrDefault("pallet", "")),
          Integer.parseInt(row.get("columns")));
    }
    return book;
  }

  private void save() throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + ".part");
    JSON.writeValue(partial, state);
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private List<Line> lines(String table) throws IOException {
    return rows(Files.readString(sample.resolve(table + ".csv"))).stream()
        .map(
            row ->
                new Line(
                    row.get("date"),
                    row.get("product"),
                    Math.min(most, Integer.parseInt(row.get("columns")))))
        .toList();
  }

  /** Enough for the sample, whose cells have no commas. */
  private static List<Map<String, String>> rows(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < cells.length; i++) {
        row.put(lines.get(0)[i], cells[i]);
      }
      rows.add(row);
    }
    return rows;
  }

  private void upload(String table, String csv, String query)
      throws IOException, InterruptedException {
    send(site + "/import?table=" + table + query, HttpRequest.BodyPublishers.ofString(csv));
  }

  private JsonNode get(String path) throws IOException, InterruptedException {
    return JSON.readTree(send(site + path, null));
  }

  private JsonNode post(String path, Map<String, Object> body)
      throws IOException, InterruptedException {
    return JSON.readTree(
        send(site + path, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  /** Without a body, it is a GET. */
  private String send(String url, HttpRequest.BodyPublisher body)
      throws IOException, InterruptedException {
    String login = "admin:" + System.getenv("STACKYARD_ADMIN_PASSWORD");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .header(
                "Authorization",
                "Basic "
                    + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)))
            .header(
                "Content-Type",
                url.contains("/import") ? "application/octet-stream" : "application/json");
    HttpResponse<String> answer =
        http.send(
            (body == null ? request : request.POST(body)).build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() >= 300) {
      throw new IOException(url + " answered " + answer.statusCode() + ": " + answer.body());
    }
    return answer.body();
  }
}
