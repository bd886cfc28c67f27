/** The tables of a floor-stacking warehouse, their rules, and the planners that read them. */
@NullMarked
package io.stackyard.stacks.catalog;

import org.jspecify.annotations.NullMarked;
