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
  @Inject Home home;

  public Path inbox(Site site) {
    return folder(site, "inbox");
  }

  public Path outbox(Site site) {
    return folder(site, "outbox");
  }

  /** Made if it is missing. The site's name is encoded, so that it is valid in any locale. */
  Path folder(Site site, String name) {
    Path folder = home.folder().resolve("sites").resolve(URLEncoder.encode(site.name(), UTF_8));
    try {
      return Files.createDirectories(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
