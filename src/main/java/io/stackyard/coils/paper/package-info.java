/** The paper's three-step matheuristic. */
@NullMarked
package io.stackyard.coils.paper;

import org.jspecify.annotations.NullMarked;
