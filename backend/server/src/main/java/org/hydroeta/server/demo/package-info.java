/** The optional demo: Furnas 6 with a simulated year. */
@NullMarked
package org.hydroeta.server.demo;

import org.jspecify.annotations.NullMarked;
