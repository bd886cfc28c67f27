/** What the pages, the API and the schedule share: import, edit, run, release and audit. */
@NullMarked
package io.stackyard.operation;

import org.jspecify.annotations.NullMarked;
