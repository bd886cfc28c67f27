package io.stackyard.web.parts;

import io.stackyard.tables.Sheet;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tables of one open page, by their ids. It keeps no rows between requests. */
@Named
@ViewScoped
public class Grids implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int USUAL_ROWS = 20;

  @Inject Visit visit;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject Texts texts;
  private final Map<String, Grid> grids = new HashMap<>();

  public Grid of(String id) {
    return grids.computeIfAbsent(id, key -> new Grid());
  }

  /** What to draw. Only drawing needs rows, since a grid's buttons carry their own values. */
  public List<Grid.Window> window(String id, Sheet sheet, int rows) {
    FacesContext faces = FacesContext.getCurrentInstance();
    Object window =
        faces
            .getAttributes()
            .computeIfAbsent(
                List.of(Grids.class, id, faces.getCurrentPhaseId()),
                key -> of(id).window(sheet, rows > 0 ? rows : USUAL_ROWS, formats::cell));
    return List.of((Grid.Window) window);
  }

  /** A row's first cell. A setting is shown by its label, and downloaded by its name. */
  public String first(Sheet sheet, Object cell) {
    String text = formats.cell(cell);
    return sheet.name().equals("settings")
        ? texts.find("choice", "setting", text).orElse(text)
        : text;
  }

  /** Sorts or turns the page, as the pressed button says. */
  public void look(String id) {
    if (visit.parameter("verb").equals("sort")) {
      of(id).sortBy(visit.parameter("value"));
    } else {
      of(id).turnTo(visit.parameter("value"));
    }
  }

  public void export(Sheet sheet, String format) {
    answer.downloadSheets(sheet.name(), format, List.of(sheet));
  }
}
