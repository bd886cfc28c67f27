/** The routes of a lane site. */
@NullMarked
package io.stackyard.lanes.api;

import org.jspecify.annotations.NullMarked;
