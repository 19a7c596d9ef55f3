/** From a finished diff to bytes on a stream, one class a format. */
package org.lcsdiff.render;
