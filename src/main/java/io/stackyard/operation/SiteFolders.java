package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.store.Home;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folders through which a site meets other programs. */
@ApplicationScoped
public class SiteFolders {
  /** In bytes, on the usual file systems. */
  private static final int LONGEST_NAME = 255;

  @Inject Home home;

  public Path inbox(Site site) {
    return folder(site, "inbox");
  }

  public Path outbox(Site site) {
    return folder(site, "outbox");
  }

  Path path(Site site, String name) {
    return home.folder().resolve("sites").resolve(folderName(site)).resolve(name);
  }

  /** Made if it is missing. */
  public Path folder(Site site, String name) {
    try {
      return Files.createDirectories(path(site, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The site's name, encoded so that it is valid in any locale. One that is then too long is cut,
   * and ends in the site's number after a tilde, which no name has.
   */
  private static String folderName(Site site) {
    String name = site.name();
    String ending = "";
    while (URLEncoder.encode(name, UTF_8).length() + ending.length() > LONGEST_NAME) {
      name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
      ending = "~" + site.id();
    }
    return URLEncoder.encode(name, UTF_8) + ending;
  }
}
