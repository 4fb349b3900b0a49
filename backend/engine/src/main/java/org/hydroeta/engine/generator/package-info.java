/** A synchronous machine's nameplate, and its currents, losses and limits at any load. */
@NullMarked
package org.hydroeta.engine.generator;

import org.jspecify.annotations.NullMarked;
