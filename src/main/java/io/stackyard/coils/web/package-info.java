/** The pages of a coil site: the plan, the work lists, the search for a coil, and the studies. */
@NullMarked
package io.stackyard.coils.web;

import org.jspecify.annotations.NullMarked;
