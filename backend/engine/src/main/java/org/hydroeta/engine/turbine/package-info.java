/** The efficiency of turbines and pumps, from field tests. */
@NullMarked
package org.hydroeta.engine.turbine;

import org.jspecify.annotations.NullMarked;
