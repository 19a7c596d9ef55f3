/** Takes a diff, and gives what a person will see of it, before any width or colour. */
package org.lcsdiff.view;
