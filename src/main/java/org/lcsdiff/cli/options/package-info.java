/**
 * Takes the words of a call, and gives their {@link org.lcsdiff.cli.options.Meaning}. The parser,
 * the help, the man page and the completions all come from {@link org.lcsdiff.cli.options.Option}.
 */
package org.lcsdiff.cli.options;
