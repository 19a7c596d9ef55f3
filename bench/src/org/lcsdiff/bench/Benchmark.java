package org.lcsdiff.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Runs each workload's programs in turn as whole processes, checks the answers and prints a table.
 */
public final class Benchmark {
  private static final String USAGE =
      "usage: bench/run [--runs=N] [--scale=N] [--git=CLONE] [--before=LAUNCHER]"
          + " [--other-java=JDK] [--only=REGEX] [WORKLOAD]...";

  private final Workloads catalogue;
  private final List<String> workloads = new ArrayList<>();
  private int runs = 11;
  private String earlierLauncher = "";
  private String otherJava = "";
  private String only = ".*";

  private Benchmark(String[] arguments) {
    int scale = 1;
    String gitClone = "";
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      switch (argument.substring(0, argument.indexOf('=') + 1)) {
        case "--runs=" -> runs = Integer.parseInt(value);
        case "--scale=" -> scale = Integer.parseInt(value);
        case "--git=" -> gitClone = Path.of(value).toAbsolutePath().toString();
        case "--before=" -> earlierLauncher = Path.of(value).toAbsolutePath().toString();
        case "--other-java=" -> otherJava = Path.of(value).toAbsolutePath().toString();
        case "--only=" -> only = value;
        default -> workloads.add(argument);
      }
    }
    catalogue = new Workloads(Path.of(arguments[0]), scale, gitClone);
    if (workloads.isEmpty()) {
      workloads.addAll(catalogue.names());
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(arguments);
    for (String workload : benchmark.workloads) {
      if (!benchmark.catalogue.names().contains(workload)) {
        System.err.printf("bench: no workload '%s', or it needs --git%n%s%n", workload, USAGE);
        System.exit(2);
      }
    }
    benchmark.makeCaches();
    System.out.println("| workload | program | seconds | ratio | peak MB | ratio | answer |");
    System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
    for (String workload : benchmark.workloads) {
      benchmark.run(workload);
    }
  }

  /** No call waits for its start-up cache, so the first would be timed without one. */
  private void makeCaches() throws IOException, InterruptedException {
    Path folder = catalogue.prepare("small");
    Contestant call = new Contestant("cache", List.of(catalogue.launcher(), "--make-cache"));
    call.runIn(folder);
    call.withJava(otherJava).runIn(folder);
  }

  private void run(String workload) throws IOException, InterruptedException {
    Path folder = catalogue.prepare(workload);
    List<Contestant> field = new ArrayList<>(catalogue.contestants(workload));
    Contestant ours = field.get(0);
    field.removeIf(other -> other != ours && !other.name.matches(only));
    if (!earlierLauncher.isEmpty()) {
      field.add(1, ours.withEarlierBuild(catalogue.launcher(), earlierLauncher));
    }
    for (Contestant contestant : List.copyOf(field)) {
      if (!otherJava.isEmpty() && !workload.equals("first-call") && contestant.isOurs()) {
        field.add(contestant.withJava(otherJava));
      }
    }
    takeTurns(
        field, folder, workload.matches("small.*|first-call|pager-(?!log).*") ? 4 * runs : runs);
    Contestant yardstick =
        field.stream().skip(1).filter(Contestant::answered).findFirst().orElse(ours);
    for (Contestant contestant : field) {
      System.out.printf(
          "| %s | %s | %s |%n",
          contestant == ours ? workload : "",
          contestant.name.replace("|", "\\|"),
          contestant.cells(yardstick));
    }
    Checks.verify(workload, folder, field);
  }

  /**
   * The order changes each round. A virtual machine gives idle memory back to its host, so the
   * program that follows a slow one pays to fetch it again.
   */
  private static void takeTurns(List<Contestant> field, Path folder, int rounds)
      throws IOException, InterruptedException {
    List<Contestant> order = new ArrayList<>(field);
    Random random = new Random(1);
    for (int round = 0; round < rounds; round++) {
      Collections.shuffle(order, random);
      for (Contestant contestant : order) {
        contestant.runIn(folder);
      }
    }
  }
}
