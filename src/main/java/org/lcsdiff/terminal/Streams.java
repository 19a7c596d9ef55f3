package org.lcsdiff.terminal;

import java.io.InputStream;
import java.io.OutputStream;

/** Standard input, output and error. */
public record Streams(InputStream in, OutputStream out, OutputStream err) {}
