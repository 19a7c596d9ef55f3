package org.lcsdiff.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.opentest4j.TestAbortedException;

/**
 * Skips a whole property for {@link Programs}. By itself, jqwik would discard each try, and then
 * fail for lack of tries. It finds this class through META-INF/services.
 */
public final class SkippedProperties implements AroundPropertyHook {
  private static final ThreadLocal<TestAbortedException> REASON = new ThreadLocal<>();

  static TestAbortedException noted(TestAbortedException reason) {
    REASON.set(reason);
    return reason;
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    REASON.remove();
    PropertyExecutionResult result = property.execute();
    TestAbortedException reason = REASON.get();
    return reason == null ? result : result.mapTo(PropertyExecutionResult.Status.ABORTED, reason);
  }
}
