/** The daily routine of a stack site: reservations, put-away and the stock ledger. */
@NullMarked
package io.stackyard.stacks.operation;

import org.jspecify.annotations.NullMarked;
