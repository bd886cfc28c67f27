/** What is read from the record: trends, recalls, a stack's history and alerts. */
@NullMarked
package io.stackyard.stacks.operation.reports;

import org.jspecify.annotations.NullMarked;
