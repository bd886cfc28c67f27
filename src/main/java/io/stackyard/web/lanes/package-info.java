/** The pages of a lane site: its plan, and the models and kinds of supply side by side. */
@NullMarked
package io.stackyard.web.lanes;

import org.jspecify.annotations.NullMarked;
