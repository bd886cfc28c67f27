/** The beans behind the tags in WEB-INF/tags. */
@NullMarked
package io.stackyard.web.parts;

import org.jspecify.annotations.NullMarked;
