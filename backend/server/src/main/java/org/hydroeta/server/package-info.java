/** The service: one package for each feature, with its routes, rules and tables. */
@NullMarked
package org.hydroeta.server;

import org.jspecify.annotations.NullMarked;
