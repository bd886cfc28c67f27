package io.stackyard.tables.grid;

import io.stackyard.message.Message;
import io.stackyard.tables.Allowance;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.container.Content;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.container.TextFile;
import io.stackyard.tables.container.WebArchive;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;

/** The files of a folder or a zip, or one file alone. Each is opened when it is first needed. */
public final class Source implements AutoCloseable {

  private final String name;
  private final Allowance allowance;
  private final String encoding;
  private final Predicate<String> isHeader;
  private final Archives archives = new Archives();
  private final List<Closeable> opened = new ArrayList<>();
  private final List<InputFile> files = new ArrayList<>();
  private final Map<InputFile, List<Grid>> grids = new HashMap<>();

  private Source(String name, String encoding, Predicate<String> isHeader, Allowance allowance) {
    this.allowance = allowance;
    this.name = name;
    this.encoding = encoding;
    this.isHeader = isHeader;
  }

  public static Source open(
      Path path, String name, String encoding, Predicate<String> isHeader, Allowance allowance) {
    Source source = new Source(name, encoding, isHeader, allowance);
    try {
      source.list(path);
      return source;
    } catch (IOException | UncheckedIOException e) {
      source.close();
      throw InputFile.unreadable(name);
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  public List<InputFile> files() {
    return files;
  }

  private void list(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      listFolder(path);
      return;
    }
    if (!Files.isRegularFile(path)) {
      Message cause =
          Files.exists(path)
              ? FileFault.NO_ORDINARY_FILE.message()
              : FileFault.NO_SUCH_FILE.message();
      throw BadInputException.inFile(name, cause, FileFault.NAME_A_SOURCE.message());
    }
    InputFile file = InputFile.of(path, name);
    checkSize(path, name);
    if (Content.of(file) == Content.ZIP) {
      ZipFile zip = Archives.open(path, name);
      opened.add(zip);
      if (!Archives.isWorkbook(zip, name)) {
        archives.verify(zip, name, false);
        zip.stream()
            .filter(entry -> !entry.isDirectory())
            .map(entry -> new InputFile(entry.getName(), () -> zip.getInputStream(entry), null))
            .filter(entry -> !entry.isLitter())
            .forEach(files::add);
        return;
      }
    }
    files.add(file);
  }

  /** Unpacking a zip often leaves its folder alone inside another. */
  private void listFolder(Path folder) throws IOException {
    List<Path> inner = new ArrayList<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.sorted().toList()) {
        InputFile file = InputFile.of(path, String.valueOf(path.getFileName()));
        if (file.isLitter()) {
          continue;
        }
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          inner.add(path);
        } else if (Files.isRegularFile(path) || !Files.exists(path)) {
          files.add(file);
        }
      }
    }
    if (files.isEmpty() && inner.size() == 1) {
      listFolder(inner.get(0));
    }
  }

  /** A text file's one grid, or a workbook's sheets. */
  public List<Grid> grids(InputFile file) {
    return grids.computeIfAbsent(file, this::read);
  }

  private List<Grid> read(InputFile file) {
    try {
      if (file.path() != null) {
        checkSize(file.path(), file.name());
      }
      return switch (Content.of(file)) {
        case TEXT -> List.of(TextGrid.open(TextFile.of(file, encoding), isHeader));
        case HTML -> List.of(HtmlGrid.open(file, "", encoding));
        case MHTML -> pages(file);
        case XML -> XmlGrid.open(file, encoding);
        case OLE -> Workbooks.xls(onDisk(file), file.name(), allowance);
        case ZIP -> xlsx(onDisk(file), file.name());
      };
    } catch (IOException e) {
      throw InputFile.unreadable(file.name());
    }
  }

  private List<Grid> xlsx(Path path, String file) throws IOException {
    ZipFile zip = Archives.open(path, file);
    opened.add(zip);
    if (!Archives.isWorkbook(zip, file)) {
      throw BadInputException.inFile(
          file, FileFault.ZIP_FOR_TABLE.message(), FileFault.UNPACK.message());
    }
    return Workbooks.xlsx(zip, file, archives.verify(zip, file, true), allowance, opened::add);
  }

  private List<Grid> pages(InputFile file) throws IOException {
    Path folder = Files.createTempDirectory("stackyard-");
    opened.add(() -> PathUtils.delete(folder));
    List<WebArchive.Page> pages = WebArchive.unpack(file, folder);
    List<Grid> sheets = new ArrayList<>();
    for (WebArchive.Page page : pages) {
      String sheet = pages.size() == 1 ? "" : String.valueOf(sheets.size() + 1);
      String charset = TextFile.isCodePage(page.charset()) ? page.charset() : encoding;
      sheets.add(HtmlGrid.open(InputFile.of(page.path(), file.name()), sheet, charset));
    }
    return sheets;
  }

  private Path onDisk(InputFile file) throws IOException {
    if (file.path() != null) {
      return file.path();
    }
    Path copy = Files.createTempFile("stackyard-", ".workbook");
    opened.add(() -> Files.deleteIfExists(copy));
    try (InputStream in = file.bytes().open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    checkSize(copy, file.name());
    return copy;
  }

  private static void checkSize(Path path, String file) throws IOException {
    if (Files.size(path) > InputLimits.FILE_BYTES) {
      throw InputLimits.fileTooLarge(file);
    }
  }

  @Override
  public void close() {
    for (int i = opened.size() - 1; i >= 0; i--) {
      try {
        opened.get(i).close();
      } catch (IOException e) {
        System.getLogger(Source.class.getName())
            .log(System.Logger.Level.WARNING, "Cannot close " + name, e);
      }
    }
  }
}
