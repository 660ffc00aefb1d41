package example;

import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.Model;
import org.ptabench.samplers.nested.NestedSampler;
import org.ptabench.samplers.prior.Prior;

/** Finds a spin frequency measured to 1 Hz under a prior 1000 Hz wide, so that Z is √(2π) / 1000. */
public final class Outside {
  public static void main(String[] args) {
    double measured = PaperArray.pulsars().get(0).f0();
    Model model =
        Model.builder()
            .parameter("f0", new Prior.Uniform(0, 1000))
            .logLikelihood(values -> -Math.pow(values[0] - measured, 2) / 2);
    Evidence found = new NestedSampler().sample(model, Context.seeded(1)).evidence().orElseThrow();
    double exact = Math.log(Math.sqrt(2 * Math.PI) / 1000);
    if (Math.abs(found.logZ() - exact) > 5 * found.error()) {
      throw new IllegalStateException("ln Z is " + found + ", not " + exact);
    }
    System.out.println("ln Z = " + found);
  }
}
