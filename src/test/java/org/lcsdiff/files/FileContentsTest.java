package org.lcsdiff.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileContentsTest {
  @TempDir Path folder;

  private Entry lookedUpThenRewritten(byte[] contents) throws IOException {
    Entry entry = Entry.of(Files.write(folder.resolve("log"), new byte[100]).toString(), true);
    Files.write(folder.resolve("log"), contents);
    return entry;
  }

  @Test
  void aFileThatShrinksIsAnError() throws IOException {
    Entry entry = lookedUpThenRewritten(new byte[10]);
    assertEquals(
        entry.name() + ": file shrank while it was being read",
        assertThrows(FileException.class, () -> FileContents.read(entry)).getMessage());
    assertThrows(
        FileException.class, () -> FileContents.areEqual(entry, Entry.ofText("other", "")));
  }

  @Test
  void aFileThatGrowsIsReadToItsEnd() throws IOException {
    byte[] grown = new byte[1_000_003];
    new Random(80).nextBytes(grown);
    assertArrayEquals(grown, FileContents.read(lookedUpThenRewritten(grown)));
  }
}
