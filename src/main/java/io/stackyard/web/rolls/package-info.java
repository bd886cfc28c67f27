@NullMarked
package io.stackyard.web.rolls;

import org.jspecify.annotations.NullMarked;
