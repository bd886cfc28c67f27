package io.stackyard.stacks.web;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Accounts;
import io.stackyard.operation.DriverPass;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.BatchCodes;
import io.stackyard.store.Account;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;

/** What the handheld's script needs to begin. It does all else through the API. */
@Named
@RequestScoped
public class HandheldPage {
  /**
   * @param now by which the device corrects its own clock
   */
  private record Start(
      String site,
      String driver,
      String pass,
      long now,
      boolean books,
      boolean batches,
      boolean deliveries) {}

  @Inject Visit visit;
  @Inject Accounts accounts;
  @Inject BatchCodes batches;
  @Inject SiteViews views;
  @Inject Clock clock;

  public String getStart() {
    Site site = visit.site();
    Account driver = accounts.findUser(visit.user()).orElseThrow();
    return Json.write(
        new Start(
            site.name(),
            driver.name(),
            DriverPass.issue(driver, site.name(), clock.instant()).text(),
            clock.millis(),
            visit.may(Role.OPERATOR.word()),
            batches.inUse(site),
            !views.deliveries(site).isEmpty()));
  }
}
