package io.stackyard.web;

import io.stackyard.catalog.Lacking;
import io.stackyard.operation.Sites;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Leads from an address such as {@code /today?site=tissue} to its page, if the role allows. */
@ApplicationScoped
public class Router {
  @Inject Screens screens;
  @Inject Sites sites;
  @Inject Visit visit;
  @Inject TableHistory history;

  /** Answers the request, unless its path is no page's. */
  public boolean serves(String path, HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    Address address = Address.of(path, request.getQueryString());
    visit.arrive(address);
    Optional<Screen> screen = screens.find(path);
    String language = address.query().get(Language.PARAMETER);
    if (language != null && (screen.isPresent() || path.equals("/login"))) {
      Language.choose(language, response);
      address.without(Language.PARAMETER).redirect(response);
    } else if (path.equals("/")) {
      start().redirect(response);
    } else if (path.endsWith(".xhtml")) {
      // A Facelet that was opened directly would skip the checks below.
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    } else if (screen.isPresent()) {
      visit.open(screen.get());
      Optional<Address> detour = detour(screen.get(), address);
      if (detour.isPresent()) {
        detour.get().redirect(response);
      } else {
        request.getRequestDispatcher(path + ".xhtml").forward(request, response);
      }
    } else {
      return false;
    }
    return true;
  }

  private Address start() {
    List<Site> all = sites.all();
    boolean drives = visit.may(Role.OPERATOR.word()) && !visit.may(Role.MANAGER.word());
    return visit
        .recentSite()
        .or(() -> all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty())
        .map(site -> drives && all.size() == 1 ? screens.handheld(site) : screens.home(site))
        .orElse(Address.of("/sites"));
  }

  private Optional<Address> detour(Screen screen, Address address) {
    if (!screen.needsSite()) {
      return Optional.empty();
    }
    if (!address.query().containsKey("site")) {
      return visit
          .recentSite()
          .filter(screen::shows)
          .or(() -> sites.all().stream().filter(screen::shows).findFirst())
          .map(site -> address.with("site", site.name()))
          .or(() -> Optional.of(Address.of("/sites")));
    }
    Site site = visit.site();
    visit.rememberSite();
    if (!screen.shows(site)) {
      return Optional.of(screens.home(site));
    }
    if (!screen.needsTables() || Lacking.of(site.kind(), history.data(site)).isNothing()) {
      return Optional.empty();
    }
    boolean mayImport = site.revisions().isEmpty() && visit.may(Role.MANAGER.word());
    return Optional.of(visit.link(mayImport ? "/import" : "/tables"));
  }
}
