/** The OpenAPI document. springdoc finds the routes; the schemas come from the records that the routes take and give. */
@NullMarked
package org.hydroeta.server.openapi;

import org.jspecify.annotations.NullMarked;
