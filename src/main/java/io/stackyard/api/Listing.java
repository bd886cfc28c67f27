package io.stackyard.api;

import io.stackyard.store.Page;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, chosen with {@code ?offset=} and {@code ?limit=}.
 *
 * @param next the offset of the next page, or null on the last
 */
public record Listing<T>(List<T> items, int offset, int limit, @Nullable Integer next) {
  private static final int USUAL = 100;
  private static final int MOST = 1000;
  private static final int FURTHEST = 1_000_000_000;

  public static final String LIMITS = USUAL + " by default, and at most " + MOST + ".";

  public static <T> Listing<T> of(UriInfo request, Function<Page, List<T>> find) {
    int offset = number(request, "offset", 0, 0, FURTHEST);
    int limit = limit(request);
    List<T> found = find.apply(new Page(offset, limit + 1));
    return found.size() > limit
        ? new Listing<>(found.subList(0, limit), offset, limit, offset + limit)
        : new Listing<>(found, offset, limit, null);
  }

  public static <T> Listing<T> of(UriInfo request, List<T> all) {
    return of(request, page -> all.stream().skip(page.offset()).limit(page.limit()).toList());
  }

  public static int limit(UriInfo request) {
    return number(request, "limit", USUAL, 1, MOST);
  }

  private static int number(UriInfo request, String name, int usual, int least, int most) {
    String text = request.getQueryParameters().getFirst(name);
    String expected = "a whole number from " + least + " to " + most;
    return text == null
        ? usual
        : Parameters.parse(
            name, text, expected, typed -> within(Integer.parseInt(typed), least, most));
  }

  private static int within(int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException();
    }
    return value;
  }
}
