/** Starts Payara Micro, with the application, inside the command's own process. */
@NullMarked
package io.stackyard.cli.server;

import org.jspecify.annotations.NullMarked;
