/** Jakarta Batch steps, JBeret that runs them, and Quartz that queues and schedules them. */
@NullMarked
package io.stackyard.jobs;

import org.jspecify.annotations.NullMarked;
