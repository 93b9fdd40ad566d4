package pcarp.engine;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.analysis.Diagnostic;
import pcarp.api.analysis.Diagnostics;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.job.TrialSolves;
import pcarp.engine.registry.Registry;

/** Offers the {@link Diagnosis} to other bundles. */
@Component
public final class DiagnosisService implements Diagnostics {
  private final Registry registry;

  @Activate
  public DiagnosisService(@Reference Registry registry) {
    this.registry = registry;
  }

  @Override
  public List<Diagnostic> of(Instance instance, Closing closing) {
    return Diagnosis.of(
        instance,
        closing,
        new TrialSolves(registry, closing, Thread.currentThread()::isInterrupted));
  }
}
