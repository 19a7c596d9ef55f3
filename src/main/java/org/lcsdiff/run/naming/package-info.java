/** Takes the files that a walk or git has found, and gives each pair its {@code FileChange}. */
package org.lcsdiff.run.naming;
