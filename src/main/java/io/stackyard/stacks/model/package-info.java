/**
 * A floor-stacking warehouse: its layout, its stock, a day's problem, and the rules of a valid
 * plan.
 */
@NullMarked
package io.stackyard.stacks.model;

import org.jspecify.annotations.NullMarked;
