/** Running a lane site: its penalties, and the periods that it books. */
@NullMarked
package io.stackyard.lanes.operation;

import org.jspecify.annotations.NullMarked;
