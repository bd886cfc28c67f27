package io.stackyard.routes.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.stackyard.routes.model.Assignment;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.solver.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code routes}.
 *
 * @param status optimal only where the effort meets the bound
 */
public record RouteResult(
    @JsonUnwrapped PolicyResult policy,
    Status status,
    @Nullable EffortBound bound,
    List<WarehouseTraffic> places,
    List<Assignment> assignments) {}
