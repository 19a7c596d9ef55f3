/** Tools that know nothing of diffs: growable arrays, a second thread, and a progress counter. */
package org.lcsdiff.support;
