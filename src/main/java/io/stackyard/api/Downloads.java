package io.stackyard.api;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files as answers. */
public final class Downloads {
  private Downloads() {}

  /** The first sheet as CSV, or with {@code xlsx} all of them. */
  static Response sheets(String name, List<Sheet> sheets, @Nullable String format) {
    if (format == null || format.equals("csv")) {
      return file(name + ".csv", Api.CSV, out -> SheetWriter.csv(sheets.get(0), out));
    }
    if (format.equals("xlsx")) {
      return file(name + ".xlsx", Api.XLSX, out -> SheetWriter.xlsx(sheets, out));
    }
    throw BadInputException.plain("\"format\" must be csv or xlsx, not \"" + format + "\".");
  }

  public static Response pdf(String name, byte[] content) {
    return file(name + ".pdf", Api.PDF, out -> out.write(content));
  }

  static Response zip(String name, StreamingOutput content) {
    return file(name + ".zip", Api.ZIP, content);
  }

  private static Response file(String name, String type, StreamingOutput content) {
    return Response.ok(content, type)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"")
        .build();
  }
}
