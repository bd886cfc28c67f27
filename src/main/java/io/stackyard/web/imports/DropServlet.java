package io.stackyard.web.imports;

import io.stackyard.operation.Refusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.InputLimits;
import io.stackyard.web.Visit;
import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;

/**
 * Takes dropped files into the tray. Its form keeps no state on the server, so it never expires.
 */
@WebServlet("/import/files")
@MultipartConfig(maxFileSize = InputLimits.FILE_BYTES, maxRequestSize = InputLimits.UNPACKED_BYTES)
public class DropServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  @Inject Visit visit;
  @Inject Trays trays;

  /** Where a login that had expired leads. */
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) {
    visit.link("/import").redirect(response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    visit.manager();
    Tray tray = trays.open(visit.site());
    for (Part part : parts(request)) {
      String name = part.getSubmittedFileName();
      if (name != null && !name.isEmpty()) {
        try (InputStream bytes = part.getInputStream()) {
          tray.add(name, bytes);
        }
      }
      part.delete();
    }
    doGet(request, response);
  }

  private static Collection<Part> parts(HttpServletRequest request) throws IOException {
    try {
      return request.getParts();
    } catch (IllegalStateException overTheLimit) {
      throw InputLimits.fileTooLarge("upload");
    } catch (ServletException notAnUpload) {
      throw new BadInputException(Refusal.NO_FILES_SENT.message());
    }
  }
}
