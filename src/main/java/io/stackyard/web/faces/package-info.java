/** Extensions of Jakarta Faces, which faces-config.xml installs. */
@NullMarked
package io.stackyard.web.faces;

import org.jspecify.annotations.NullMarked;
