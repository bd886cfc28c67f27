/** Logins through Jakarta Security, and the gate that every request passes. */
@NullMarked
package io.stackyard.web.security;

import org.jspecify.annotations.NullMarked;
