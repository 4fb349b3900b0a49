/** Reads a history from a file or from JSON. A source turns bytes into rows; the intake screens them; the spool puts them in order; the importer stores them. */
@NullMarked
package org.hydroeta.server.importing;

import org.jspecify.annotations.NullMarked;
