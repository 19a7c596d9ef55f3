package org.lcsdiff.cli;

import java.io.InputStream;
import java.io.OutputStream;

/** Standard input, output and error. */
record Streams(InputStream in, OutputStream out, OutputStream err) {}
