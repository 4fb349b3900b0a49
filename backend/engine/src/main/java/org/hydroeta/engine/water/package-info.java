/** Liquid water, by IAPWS-IF97. */
@NullMarked
package org.hydroeta.engine.water;

import org.jspecify.annotations.NullMarked;
