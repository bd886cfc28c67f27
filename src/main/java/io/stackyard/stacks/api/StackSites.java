package io.stackyard.stacks.api;

import io.stackyard.api.Parameters;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Finds the site of a route that only a stack site has. */
@ApplicationScoped
public class StackSites {
  @Inject Sites sites;

  public Site named(String name) {
    return sites.named(name, StackSite.NAME);
  }

  /** Today at the site, unless a date is given. */
  public LocalDate day(Site site, @Nullable String date) {
    return date == null ? sites.today(site) : Parameters.date("date", date);
  }
}
