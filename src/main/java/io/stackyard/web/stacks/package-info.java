/** The pages of a floor-stacking warehouse. */
@NullMarked
package io.stackyard.web.stacks;

import org.jspecify.annotations.NullMarked;
