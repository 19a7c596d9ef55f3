package org.lcsdiff.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrderedJobsTest {
  private static Outcome numbered(int number) {
    return new Outcome.Remark(Integer.toString(number), false);
  }

  @Property(tries = 20, seed = "121")
  void outcomesArriveInOrderOnTheSubmittingThread(@ForAll long seed) {
    Random random = new Random(seed);
    Thread submitter = Thread.currentThread();
    List<Outcome> expected = new ArrayList<>();
    List<Outcome> received = new ArrayList<>();
    try (OrderedJobs jobs =
        new OrderedJobs(
            outcome -> {
              assertSame(submitter, Thread.currentThread());
              received.add(outcome);
            })) {
      for (int i = 0; i < 300; i++) {
        Outcome outcome = numbered(i);
        expected.add(outcome);
        long nanos = random.nextInt(10) == 0 ? 500_000 : 0;
        switch (random.nextInt(40)) {
          case 0, 1, 2, 3 -> jobs.add(outcome);
          case 4 -> {
            jobs.add(outcome);
            jobs.catchUp();
            assertEquals(expected, received);
          }
          default ->
              jobs.submit(
                  () -> {
                    LockSupport.parkNanos(nanos);
                    return outcome;
                  },
                  random.nextInt(300_000));
        }
      }
      jobs.finish();
    }
    assertEquals(expected, received);
  }

  @Test
  void theBytesThatWaitAreBounded() {
    List<Outcome> received = new ArrayList<>();
    try (OrderedJobs jobs = new OrderedJobs(received::add)) {
      for (int i = 0; i < 100; i++) {
        jobs.submit(() -> numbered(0), 1L << 40);
        assertTrue(received.size() >= i, "a huge job waits alone");
      }
    }
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    IllegalStateException failure = new IllegalStateException();
    try (OrderedJobs jobs = new OrderedJobs(outcome -> {})) {
      jobs.submit(
          () -> {
            throw failure;
          },
          1 << 20);
      assertSame(failure, assertThrows(IllegalStateException.class, jobs::finish));
    }
  }
}
