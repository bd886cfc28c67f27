package io.stackyard.web.parts;

import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The runs that one open page was drawn with. Its buttons act on these, whatever colleagues have
 * planned or released since.
 */
@ViewScoped
public class ShownRuns implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long NONE = 0;

  @Inject RunList list;

  private final Map<String, Long> ids = new HashMap<>();

  /**
   * The run that is chosen when the page is first drawn, and the same one from then on.
   *
   * @param place tells apart the runs of one page
   */
  public Optional<Run> of(String place, Supplier<Optional<Run>> choice) {
    Long shown = ids.get(place);
    if (shown != null) {
      return list.find(shown);
    }
    Optional<Run> chosen = choice.get();
    ids.put(place, chosen.map(Run::id).orElse(NONE));
    return chosen;
  }
}
