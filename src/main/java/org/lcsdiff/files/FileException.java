package org.lcsdiff.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** A file that cannot be read. The message names it and the cause, and is fit to show. */
public final class FileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FileException(String name, String cause) {
    super(name + ": " + cause);
  }

  public FileException(String name, IOException cause) {
    super(name + ": " + describe(cause), cause);
  }

  /**
   * The system's own message, such as "Permission denied". Java drops it, or adds the file's name.
   */
  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (cause instanceof NotDirectoryException) {
      return "Not a directory";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason().replace(" or unable to access attributes of symbolic link", "");
    }
    String message = String.valueOf(cause.getMessage());
    int reason = message.lastIndexOf(" (");
    return reason >= 0 && message.endsWith(")")
        ? message.substring(reason + 2, message.length() - 1)
        : message;
  }

  boolean isDenial() {
    return getCause() instanceof AccessDeniedException;
  }

  boolean isMissingFile() {
    return getCause() instanceof NoSuchFileException;
  }
}
