/**
 * Patterns for the files that a walk leaves out. A name or a path goes in, and whether it matches
 * comes out. Nothing here touches the file system.
 */
package org.lcsdiff.files.filter;
