/** The pages of a lane site: its plan, and the models and kinds of supply side by side. */
@NullMarked
package io.stackyard.lanes.web;

import org.jspecify.annotations.NullMarked;
