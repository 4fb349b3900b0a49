/** What a test's result shows besides its figures: validity checks, the working, and warnings. */
@NullMarked
package org.hydroeta.engine.evidence;

import org.jspecify.annotations.NullMarked;
