package io.stackyard.operation;

import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.SiteScope;
import io.stackyard.tables.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rights that the identity provider's groups grant. */
public record GroupRights(List<Grant> grants) {
  // A group from a directory has commas and equals signs in its name, so the last such sign counts.
  private static final Pattern GRANT = Pattern.compile("(.+)=([^=:]+)(?::([^=:]+))?");

  /** What the members of one group get. */
  public record Grant(String group, Rights rights) {}

  /** Reads {@code it=administrator; planners=manager:north,south}. */
  static GroupRights parse(String variable, String text) {
    return new GroupRights(parts(text, ";").stream().map(part -> grant(variable, part)).toList());
  }

  private static Grant grant(String variable, String text) {
    Matcher grant = GRANT.matcher(text);
    String place = variable + ", at \"" + text + "\": ";
    if (!grant.matches()) {
      throw BadInputException.plain(place + "write GROUP=ROLE or GROUP=ROLE:SITE,SITE.");
    }
    try {
      SiteScope sites = SiteScope.of(grant.group(3) == null ? null : parts(grant.group(3), ","));
      return new Grant(
          grant.group(1).strip(), new Rights(Role.named(grant.group(2).strip()), sites));
    } catch (BadInputException noRole) {
      throw BadInputException.plain(place + noRole.getMessage());
    }
  }

  private static List<String> parts(String text, String separator) {
    return Stream.of(text.split(separator))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /**
   * The highest role of these groups, at the sites where they grant it. An account has one role, so
   * adding the sites of a lower one would raise the user there.
   */
  public Optional<Rights> of(Set<String> groups) {
    return grants.stream()
        .filter(grant -> groups.contains(grant.group()))
        .map(Grant::rights)
        .reduce(GroupRights::stronger);
  }

  private static Rights stronger(Rights one, Rights other) {
    if (one.role() == other.role()) {
      return new Rights(one.role(), one.sites().plus(other.sites()));
    }
    return one.role().includes(other.role()) ? one : other;
  }
}
