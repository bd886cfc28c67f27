package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Allotment;
import java.time.LocalDate;

/**
 * Where a driver's next load goes: a stack or the side area, and what that still takes.
 *
 * @param planned otherwise no plan has room for these goods, and this is the best free place
 */
public record Advice(LocalDate date, Allotment next, boolean planned) {}
