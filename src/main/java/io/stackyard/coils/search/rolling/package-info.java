/** Planning from day to day, with only the next days known. */
@NullMarked
package io.stackyard.coils.search.rolling;

import org.jspecify.annotations.NullMarked;
