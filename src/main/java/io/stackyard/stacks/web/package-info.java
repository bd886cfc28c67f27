/** The pages of a floor-stacking warehouse. */
@NullMarked
package io.stackyard.stacks.web;

import org.jspecify.annotations.NullMarked;
