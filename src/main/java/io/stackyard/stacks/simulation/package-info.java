/** Algorithm 2 of Lanza, Passacantando and Scutellà: days of picking, storing and housekeeping. */
@NullMarked
package io.stackyard.stacks.simulation;

import org.jspecify.annotations.NullMarked;
