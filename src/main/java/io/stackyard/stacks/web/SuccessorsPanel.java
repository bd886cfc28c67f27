package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.SuccessorMapping;
import io.stackyard.stacks.operation.layout.SuccessorEdits;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of the Layout page that says where a sequence may go on. */
@Named("stackSuccessors")
@RequestScoped
public class SuccessorsPanel {
  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject TableHistory history;
  @Inject SuccessorEdits edits;
  @Inject HttpServletRequest request;

  private DataSet tables;
  private Map<String, Set<String>> rules;

  @PostConstruct
  void read() {
    tables = history.data(visit.site());
    rules = SuccessorMapping.blocks(tables);
  }

  public boolean isInDepartment() {
    return SuccessorMapping.staysInDepartment(tables);
  }

  /** The rows of the table that names single stacks. */
  public int listedPairs() {
    return tables.rows(StackTables.SUCCESSORS).size();
  }

  /** The block whose rule the address chooses for editing, or the empty string. */
  public String block() {
    return visit.parameter("block");
  }

  public String seen() {
    return SuccessorEdits.fingerprint(tables, block());
  }

  public boolean isTicked(String other) {
    return other.equals(block()) || rules.getOrDefault(block(), Set.of()).contains(other);
  }

  /** A block's rule in words. */
  public String rule(String block) {
    Set<String> allowed = rules.get(block);
    if (allowed == null) {
      return texts.of(isInDepartment() ? "layout.next.department" : "layout.next.any");
    }
    List<String> others =
        allowed.stream().filter(each -> !each.equals(block)).sorted(NaturalOrder.NAMES).toList();
    return others.isEmpty()
        ? texts.of("layout.next.none")
        : texts.of("layout.next.only", String.join(", ", others));
  }

  public void saveDepartment() {
    edits.stayInDepartment(
        visit.site(),
        visit.manager(),
        Boolean.parseBoolean(visit.parameter("seen")),
        !visit.parameter("stay").isEmpty());
    saved();
  }

  public void allowOnly() {
    String[] ticked = requireNonNullElse(request.getParameterValues("next"), new String[0]);
    edits.allowOnly(
        visit.site(), visit.manager(), block(), visit.parameter("seen"), List.of(ticked));
    saved();
  }

  public void allowAny() {
    edits.allowAny(visit.site(), visit.manager(), block(), visit.parameter("seen"));
    saved();
  }

  private void saved() {
    answer.tell("layout.next.saved");
    answer.go(visit.here().without("block"));
  }
}
