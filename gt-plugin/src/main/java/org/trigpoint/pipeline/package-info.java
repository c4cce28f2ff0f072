/**
 * PROJ's pipelines, read as chains and written from them. An operator is a method that turns its {@code Settings} into
 * steps. The projections, ellipsoids and units are those of {@code text}.
 */
package org.trigpoint.pipeline;
