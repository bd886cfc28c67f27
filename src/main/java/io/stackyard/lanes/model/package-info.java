/**
 * A multi-deep lane warehouse under uncertain supply, after de Ridder: its rules, plans and replay.
 */
@NullMarked
package io.stackyard.lanes.model;

import org.jspecify.annotations.NullMarked;
