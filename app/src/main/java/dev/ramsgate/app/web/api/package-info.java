/** The JSON API under /api/v1, which is promised to scripts, and its OpenAPI document. */
@NullMarked
package dev.ramsgate.app.web.api;

import org.jspecify.annotations.NullMarked;
