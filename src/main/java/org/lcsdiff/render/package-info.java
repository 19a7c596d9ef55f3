/**
 * Takes finished comparisons, and gives bytes on a stream. This package holds what all formats
 * share; each format is a {@link org.lcsdiff.render.Renderer} in an inner package.
 */
package org.lcsdiff.render;
