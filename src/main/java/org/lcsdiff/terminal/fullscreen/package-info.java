/** Takes over the terminal: rows go out, and keys come in. Start at {@code FullScreen}. */
package org.lcsdiff.terminal.fullscreen;
