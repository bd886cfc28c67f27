package io.stackyard.web;

import io.stackyard.operation.Edits;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an action does next: say something, lead to a page, or hand over a file. */
@Named
@RequestScoped
public class Answer {
  private static final String KEPT = Answer.class.getName();
  private static final Map<String, String> TYPES =
      Map.of(
          "csv", "text/csv;charset=UTF-8",
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "zip", "application/zip",
          "pdf", "application/pdf",
          "json", "application/json");

  /** Writes a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @Inject Texts texts;
  @Inject Visit visit;
  @Inject HttpServletRequest request;

  /** Confirms something. The message survives {@link #go}. */
  public void tell(String key, Object... values) {
    say(FacesMessage.SEVERITY_INFO, texts.of(key, values));
  }

  /** Shows an error, and keeps a dialog open that waits for {@code args.validationFailed}. */
  public void refuse(String key, Object... values) {
    say(FacesMessage.SEVERITY_ERROR, texts.of(key, values));
    FacesContext.getCurrentInstance().validationFailed();
  }

  /** An edit by API has no page to tell. */
  static void followed(@Observes Edits.Followed followed, Instance<Texts> texts) {
    if (FacesContext.getCurrentInstance() != null) {
      say(FacesMessage.SEVERITY_WARN, texts.get().word(followed.what()));
    }
  }

  private static void say(FacesMessage.Severity severity, String words) {
    FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(severity, words, null));
  }

  /** Loads this page anew, so that all of it is current and a reload repeats nothing. */
  public void reload() {
    go(visit.here());
  }

  public void go(Address address) {
    FacesContext faces = FacesContext.getCurrentInstance();
    request.getSession().setAttribute(KEPT, faces.getMessageList().toArray(FacesMessage[]::new));
    try {
      faces.getExternalContext().redirect(address.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shows the messages of this action, or those that the previous page left. */
  public void resume() {
    FacesContext faces = FacesContext.getCurrentInstance();
    if (!faces.isPostback()
        && request.getSession().getAttribute(KEPT) instanceof FacesMessage[] kept) {
      request.getSession().removeAttribute(KEPT);
      Stream.of(kept).forEach(message -> faces.addMessage(null, message));
    }
    if (faces.getPartialViewContext().isAjaxRequest() && !faces.getMessageList().isEmpty()) {
      faces.getPartialViewContext().getRenderIds().add("messages");
    }
  }

  /** A message to show. */
  public record Notice(String words, boolean error) {}

  public List<Notice> notices() {
    List<FacesMessage> messages = FacesContext.getCurrentInstance().getMessageList();
    messages.forEach(FacesMessage::rendered);
    return messages.stream()
        .map(
            each ->
                new Notice(
                    each.getSummary(), !each.getSeverity().equals(FacesMessage.SEVERITY_INFO)))
        .toList();
  }

  /** Hands over a file, whose type follows its ending. The button needs {@code ajax="false"}. */
  public void download(String name, Content content) {
    FacesContext faces = FacesContext.getCurrentInstance();
    ExternalContext response = faces.getExternalContext();
    try {
      // Written whole first, so that a failure becomes a message and never half a file.
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      content.writeTo(file);
      response.setResponseContentType(
          TYPES.getOrDefault(
              name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"));
      response.setResponseHeader(
          "Content-Disposition", "attachment; filename*=UTF-8''" + Address.encoded(name));
      response.setResponseContentLength(file.size());
      file.writeTo(response.getResponseOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    faces.responseComplete();
  }

  /** A site's own table keeps its headers, so that it imports again. So does all in English. */
  private Sheet forTheReader(Sheet sheet) {
    if (texts.locale().equals(Language.ALL.get(0))
        || !visit.hasSite()
        || visit.site().kind().schema().find(sheet.name()).isPresent()) {
      return sheet;
    }
    return new Sheet(
        sheet.name(),
        sheet.headers().stream()
            .map(header -> texts.label("column", sheet.name(), header))
            .toList(),
        sheet.rows());
  }

  /** Hands over all sheets as {@code xlsx}, or the first as {@code csv}. */
  public void downloadSheets(String name, String format, List<Sheet> written) {
    List<Sheet> sheets = written.stream().map(this::forTheReader).toList();
    if (format.equals("xlsx")) {
      download(name + ".xlsx", out -> SheetWriter.xlsx(sheets, out));
    } else {
      download(name + ".csv", out -> SheetWriter.csvForExcel(sheets.get(0), out));
    }
  }
}
