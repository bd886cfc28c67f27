package io.stackyard.lanes.web;

import io.stackyard.lanes.catalog.LaneSetting;
import io.stackyard.lanes.operation.PenaltySettings;
import io.stackyard.store.Run;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A lane site's settings as one form. */
@Named
@RequestScoped
public class PenaltyForm {
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject PenaltySettings settings;
  @Inject LanePage page;

  public List<Input> inputs() {
    return Stream.of(LaneSetting.values()).map(this::input).toList();
  }

  private Input input(LaneSetting setting) {
    String name = setting.spelling();
    return new Input(
        name,
        texts.of("choice.setting." + name),
        texts.of("lanes.help." + name),
        "number",
        settings.value(visit.site(), setting),
        List.of());
  }

  /** Goes to the browser and back. */
  public String seen() {
    return settings.version(visit.site());
  }

  public void save() {
    store();
    answer.reload();
  }

  /** Plans again with the options of the run that is shown. */
  public void saveAndPlan() {
    store();
    Run shown = page.panel().getRun();
    page.panel().startWith(shown == null ? Map.of() : shown.order().options().values());
  }

  private void store() {
    settings.replace(visit.site(), visit.manager(), visit.parameter("seen"), visit::parameter);
    answer.tell("lanes.penalties.saved");
  }
}
