/**
 * A multi-deep lane warehouse under uncertain supply, after de Ridder: its rules, plans and replay.
 */
@NullMarked
package io.stackyard.lanes;

import org.jspecify.annotations.NullMarked;
