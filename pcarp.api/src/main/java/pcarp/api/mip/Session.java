package pcarp.api.mip;

import org.osgi.annotation.versioning.ConsumerType;

/** A MIP loaded into a solver, to be solved many times. One thread uses it at a time. */
@ConsumerType
public interface Session extends AutoCloseable {
  /** Solves the MIP within the task's domain. Nothing of an earlier task carries over. */
  MipResult solve(MipTask task);

  /** Frees the solver's memory. Never called while {@link #solve} runs. */
  @Override
  void close();
}
