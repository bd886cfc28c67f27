package io.stackyard.operation;

import io.stackyard.message.Code;

/** Why something cannot be done to an account, a site, an import or a run. */
public enum Refusal implements Code {
  NO_SUCH_USER("There is no user \"{0}\"."),
  BAD_ACCOUNT_NAME("\"{0}\" cannot be a name. Use up to 64 letters, digits, dots, dashes or @."),
  ACCOUNT_EXISTS("A user or token named \"{0}\" exists already."),
  ACCOUNT_OVERTAKEN("{0} has meanwhile changed {1}."),
  NO_SUCH_TOKEN("There is no token \"{0}\"."),
  FEDERATED_USER("{0} uses single sign-on. Change this at the identity provider."),
  LAST_ADMINISTRATOR("{0} is the last administrator of all sites. Name another first."),
  RIGHTS_FOR_NO_SITE("There is no site \"{0}\". {1}"),
  CREATE_SITE_FIRST("Create it first."),
  SHORT_PASSWORD("A password needs at least {0} characters."),
  RUN_NOT_ENDED("Run {0} has not ended yet."),
  RUN_NOT_IN_JOURNAL("The journal does not know run {0}."),
  STORED_PLAN_INVALID("The stored plan does not hold for its input: {0}"),
  LAST_CHANGED_BY(", last by {0} at {1}"),
  TABLE_OVERTAKEN(
      "The table {0} has been changed since you opened it{1}. Your edit was not saved."),
  HEAP_TOO_SMALL("importing it needs a heap of {0} MB, and the server has {1} MB."),
  GIVE_MORE_HEAP("Export a shorter period, or start the server with JAVA_TOOL_OPTIONS=-Xmx{0}m."),
  SITE_OF_KIND("\"{0}\" is a site for {1}."),
  NO_TABLE_IN_FILES("The files hold no table. Name each file or sheet after one of {0}."),
  IMPORT_OUT_OF_MEMORY(
      "{0}: the server ran out of memory on it. Give it more, as in JAVA_TOOL_OPTIONS=-Xmx4g."),
  DRAFT_OUTDATED("The site has changed since this draft was made, so plan again: {0}"),
  OLDER_DRAFT(
      "Run {0} is older than the plan in force. To replace that all the same, name its run as \"replaces\": {1}."),
  PLAN_CAME_MEANWHILE("Run {0} is in force already, and only a manager replaces it."),
  PLANNED_WITHOUT_DELIVERY(
      "It was planned without a delivery that the inbox refused or holds. Deliver corrected files, or release it by hand."),
  IMPORT_UNCONFIRMED(
      "{0} Nothing was imported. If that is meant, send it again with confirm=true."),
  TIME_AHEAD("{0} lies ahead. It is now {1} in {2}."),
  BAD_EXPORT_TIME(
      "The time of the export must be a time of day such as 02:00, or \"delivery\", not {0}."),
  RELEASE_OVERTAKEN(
      "Run {0} has been released since you opened this page. Look at it before you replace it."),
  PLAN_REPLACED("Run {0} was replaced, and a replaced plan never returns. Plan again."),
  NOT_THE_RELEASED_PLAN("Run {0} is not the released plan."),
  RUN_GIVEN_UP("It was interrupted {0} times, and given up."),
  RESULT_WITHHELD("The result failed its check, and was withheld: {0}"),
  RUN_OUT_OF_MEMORY("The server ran out of memory. Give it more, as in JAVA_TOOL_OPTIONS=-Xmx4g."),
  PLANNER_FAILED("The planner failed ({0}). The server's log has more."),
  RUN_ENDED("Run {0} has already ended."),
  NO_SUCH_RUN("There is no run {0}."),
  NO_SUCH_RUN_HERE("This site has no run {0}."),
  NO_FROZEN_INPUT("Run {0} has frozen no input."),
  RUN_WITHOUT_PLAN("Run {0} is {1}, and has no plan."),
  THIS_RUN_WITHOUT_PLAN("This run has no plan."),
  NO_SUCH_SITE("There is no site \"{0}\"."),
  SITE_OF_OTHER_KIND("\"{0}\" is a site for {1}, not for {2}."),
  BAD_SITE_NAME(
      "\"{0}\" cannot name a site. Use up to 64 letters and digits, with spaces, dots, dashes or underscores between them."),
  SITE_EXISTS("The site \"{0}\" exists already."),
  SETTINGS_OVERTAKEN(
      "Someone else has changed this site's settings meanwhile. Reload to see them."),
  OUTBOX_TOO_SHORT("Files stay in the outbox for at least one day."),
  STALE_TOO_SOON("The stock cannot be stale after less than 1 hour."),
  BAD_WEBHOOK("The webhook must be an address that starts with http:// or https://."),
  PLANNER_ABBREVIATED("Settings name this planner in full: {0}."),
  STOCK_REMOVED("The import removes {0}% of the stock. Is the export complete?"),
  PRODUCTS_RENAMED(
      "The import replaces {0}% of the products by unknown ones. Are the codes right?"),
  LONG_REFERENCE("A reference has at most {0} characters."),
  BAD_DATE_IN_ADDRESS("\"{0}\" is no date such as 2026-03-02."),
  BAD_MOMENT_IN_ADDRESS("\"{0}\" is no moment such as 2026-03-02T14:30."),
  NO_FILES_SENT("No files came with this request. Drop them on the Import page."),
  NO_FILES_WAITING("No files are waiting to be imported."),
  NO_SUCH_BOOKING("Entry {0} is no booking of this site."),
  BOOKING_RESTED_ON("It cannot be undone, since entry {0} rests on it, which {1} made at {2}."),
  UNDO_BREAKS_A_RULE("It cannot be undone, since later bookings rest on it: {0}"),
  PLAN_BEING_WORKED("Run {0} is being worked, and what was done by it is not booked yet."),
  WEBHOOK_TOOK_IT("The receiver took it."),
  WEBHOOK_ANSWERED("The receiver answered with the status {0}."),
  WEBHOOK_UNREACHED("The receiver cannot be reached ({0})."),
  FILES_DECIDED("Another manager has already decided on these files."),
  SITE_WITHOUT_TABLE("{0} has no table \"{1}\".");

  private final String english;

  Refusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
