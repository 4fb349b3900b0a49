/** Serves the front end from the jar. */
@NullMarked
package org.hydroeta.server.pages;

import org.jspecify.annotations.NullMarked;
