package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.lcsdiff.testing.Browser;

/** Opens pages in Chromium, and prints their sizes and times with ratios to those of the first. */
public final class PageBenchmark {
  private static final int RUNS = 3;
  private static final String FIRST_PAINT =
      "performance.getEntriesByName('first-contentful-paint')[0].startTime";
  private static final String LOADED = "performance.getEntriesByType('navigation')[0].duration";

  private PageBenchmark() {}

  public static void main(String[] pages) throws IOException {
    System.out.println("| page | MB | ratio | first screen, s | ratio | all loaded, s | ratio |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    double[] first = {};
    for (String page : pages) {
      double[] figures = measure(Path.of(page).toAbsolutePath());
      first = first.length == 0 ? figures : first;
      System.out.print("| " + page + " |");
      for (int i = 0; i < figures.length; i++) {
        System.out.printf(Locale.ROOT, " %.2f | %.2f |", figures[i], figures[i] / first[i]);
      }
      System.out.println();
    }
  }

  private static double[] measure(Path page) throws IOException {
    double megabytes = Files.size(page) / 1e6;
    double[] painted = new double[RUNS];
    double[] loaded = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      try (Browser browser = new Browser()) {
        browser.open(page, 1440, 900, "light");
        painted[run] = browser.evaluate(FIRST_PAINT).asDouble() / 1000;
        loaded[run] = browser.evaluate(LOADED).asDouble() / 1000;
      }
    }
    return new double[] {megabytes, median(painted), median(loaded)};
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
