/** The way out: deliveries with their pick lists, the night's staging, and what the ERP is told. */
@NullMarked
package io.stackyard.stacks.operation.outbound;

import org.jspecify.annotations.NullMarked;
