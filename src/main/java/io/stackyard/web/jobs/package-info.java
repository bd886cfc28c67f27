/** The batch jobs and their schedule. */
@NullMarked
package io.stackyard.web.jobs;

import org.jspecify.annotations.NullMarked;
