package org.lcsdiff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Items that follow each other in every input.
 *
 * @param <T> the type of the items
 * @param items the run, as the first input has it
 * @param starts where each input first has it, counted from 0
 */
public record Run<T>(List<T> items, List<Integer> starts) {
  /**
   * Keeps copies of the lists.
   *
   * @param items the run, as the first input has it
   * @param starts where each input first has it, counted from 0
   */
  public Run {
    items = Collections.unmodifiableList(new ArrayList<>(items));
    starts = List.copyOf(starts);
  }
}
