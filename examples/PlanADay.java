import io.stackyard.PlanningException;
import io.stackyard.Result;
import io.stackyard.Stackyard;
import java.nio.file.Path;
import java.util.Map;

/** Plans the first day of a data set, and prints where each product goes. */
public class PlanADay {
  public static void main(String[] args) {
    try {
      Result plan = Stackyard.plan("assign", Path.of(args[0]), Map.of("time-limit", "2"));
      System.out.println(plan.figures());
      for (Map<String, Object> row : plan.tables().values().iterator().next()) {
        System.out.println(row.get("product") + " -> " + row.get("stack"));
      }
    } catch (PlanningException e) {
      System.err.println(e.reason() + ": " + e.getMessage());
      System.exit(1);
    }
  }
}
