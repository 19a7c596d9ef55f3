package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes data as {@code old} and {@code new}. In the new file, one record in 1,000 is edited. */
final class DataInputs {
  private static final int EDITED_EVERY = 1000;
  private static final int ROWS = 1_000_000;

  /** So many make 16 MB. */
  private static final int RECORDS = 190_000;

  private static final String JSON_RECORD =
      "{\"id\":%d,\"name\":\"user%d\",\"tags\":[\"a\",\"b\"],\"at\":{\"x\":%d,\"y\":%.3f},\"ok\":true}";
  private static final String YAML_RECORD =
      "- id: %d\n  name: user%d\n  tags: [a, b]\n  at:\n    x: %d\n    y: %.3f\n  ok: true";

  private DataInputs() {}

  /** A table, and the same with its rows shuffled. */
  static void shuffledRows(Path folder, int scale) throws IOException {
    List<String> rows = records("%d,user%d,%d,%.3f", ROWS * scale);
    List<String> others = edited(rows);
    Collections.shuffle(others, new Random(10));
    rows.add(0, "id,name,x,y");
    others.add(0, "id,name,x,y");
    Files.write(folder.resolve("old"), rows);
    Files.write(folder.resolve("new"), others);
  }

  static void json(Path folder, int scale) throws IOException {
    List<String> records = records(JSON_RECORD, RECORDS * scale);
    Files.writeString(folder.resolve("old"), "[" + String.join(",", records) + "]");
    Files.writeString(folder.resolve("new"), "[" + String.join(",", edited(records)) + "]");
  }

  static void yaml(Path folder, int scale) throws IOException {
    List<String> records = records(YAML_RECORD, RECORDS * scale);
    Files.write(folder.resolve("old"), records);
    Files.write(folder.resolve("new"), edited(records));
  }

  private static List<String> records(String form, int count) {
    Random random = new Random(9);
    List<String> records = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      records.add(
          String.format(
              Locale.ROOT,
              form,
              id,
              random.nextInt(ROWS),
              random.nextInt(999),
              random.nextDouble()));
    }
    return records;
  }

  private static List<String> edited(List<String> records) {
    List<String> others = new ArrayList<>(records);
    for (int i = 0; i < others.size(); i += EDITED_EVERY) {
      others.set(i, others.get(i).replace("user", "admin"));
    }
    return others;
  }

  /** How many lines a diff of the folder's files must remove and add. */
  static long changedLines(Path folder) throws IOException {
    return 2L * (Files.readString(folder.resolve("new")).split("admin", -1).length - 1);
  }
}
