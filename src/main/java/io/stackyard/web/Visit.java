package io.stackyard.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Refusal;
import io.stackyard.operation.Sites;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.store.SiteScope;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who is looking at which page of which site. A form posts back to the page's whole address, so all
 * of this also holds during an action.
 */
@Named
@RequestScoped
public class Visit {
  private static final String RECENT_SITE = Visit.class.getName();

  @Inject HttpServletRequest request;
  @Inject Sites sites;
  private Address address = Address.of("/");
  private @Nullable Screen screen;
  private @Nullable Site site;
  private boolean siteIsFinal;

  void arrive(Address at) {
    address = at;
  }

  void open(Screen opened) {
    if (!mayOpen(opened)) {
      throw new ForbiddenException(opened.role());
    }
    screen = opened;
  }

  boolean mayOpen(Screen page) {
    return may(page.role().word())
        && (page.needsSite() || SiteScope.current().allowsOutsideASite(page.role()));
  }

  /** An account that is limited to some sites adds none. */
  public boolean mayAddSites() {
    return may(Role.MANAGER.word()) && !SiteScope.current().limited();
  }

  public Screen screen() {
    return requireNonNull(screen);
  }

  /** This page's address, with all its parameters. */
  public Address here() {
    return address;
  }

  /** The address of another page of this site. */
  public Address link(String path) {
    return Address.of(path).with("site", address.query().get("site"));
  }

  /** A parameter of the address or of the posted form, or the empty string. */
  public String parameter(String name) {
    return Objects.toString(request.getParameter(name), "");
  }

  /** The day in {@code ?date=}, or else the site's today. */
  public LocalDate date() {
    return date("date").orElseGet(this::today);
  }

  /** The day in a parameter of the address, if it has one. */
  public Optional<LocalDate> date(String parameter) {
    String date = address.query().get(parameter);
    try {
      return Optional.ofNullable(date).map(LocalDate::parse);
    } catch (DateTimeParseException e) {
      throw new BadInputException(Refusal.BAD_DATE_IN_ADDRESS.message(date));
    }
  }

  public LocalDate today() {
    return sites.today(site());
  }

  /** The site in {@code ?site=}. It is read again after an action, which may have changed it. */
  public Site site() {
    FacesContext faces = FacesContext.getCurrentInstance();
    boolean rendering = faces != null && faces.getCurrentPhaseId() == PhaseId.RENDER_RESPONSE;
    if (site == null || (rendering && !siteIsFinal && request.getMethod().equals("POST"))) {
      site = sites.named(address.query().getOrDefault("site", ""));
      siteIsFinal = rendering;
    }
    return site;
  }

  boolean hasSite() {
    return screen != null && screen.needsSite();
  }

  /** The site's time zone, or the server's on a page without a site. */
  public ZoneId zone() {
    return hasSite() ? site().zone() : ZoneId.systemDefault();
  }

  void rememberSite() {
    request.getSession().setAttribute(RECENT_SITE, site().name());
  }

  Optional<Site> recentSite() {
    return Optional.ofNullable((String) request.getSession().getAttribute(RECENT_SITE))
        .flatMap(sites::find);
  }

  public String user() {
    return request.getUserPrincipal().getName();
  }

  /** For hiding what the user cannot do. The action itself must ask for its actor. */
  public boolean may(String role) {
    return request.isUserInRole(role);
  }

  /** The user's name for the journal. Refuses the action unless they are an operator or more. */
  public String operator() {
    return actorWith(Role.OPERATOR);
  }

  /** The user's name for the journal. Refuses the action unless they are a manager or more. */
  public String manager() {
    return actorWith(Role.MANAGER);
  }

  /** The user's name for the journal. Refuses the action unless they are an administrator. */
  public String administrator() {
    return actorWith(Role.ADMINISTRATOR);
  }

  private String actorWith(Role role) {
    if (!may(role.word())) {
      throw new ForbiddenException(role);
    }
    return user();
  }
}
