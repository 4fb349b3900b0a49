/** How an input record describes and checks its fields. */
@NullMarked
package org.hydroeta.engine.input;

import org.jspecify.annotations.NullMarked;
