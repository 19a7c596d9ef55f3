/**
 * Takes two files and the way that lcsdiff was called, by a person or by git, and gives the names
 * and time stamps that they are shown under.
 */
package org.lcsdiff.cli.naming;
