/** Planning from day to day, with only the next days known. */
@NullMarked
package io.stackyard.coils.rolling;

import org.jspecify.annotations.NullMarked;
