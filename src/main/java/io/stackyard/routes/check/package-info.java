/** Replays the chosen warehouses against the rules, with none of the policies' code. */
@NullMarked
package io.stackyard.routes.check;

import org.jspecify.annotations.NullMarked;
