package org.ptabench.reports.figure;

import static org.ptabench.reports.figure.Draws.combine;
import static org.ptabench.reports.figure.Draws.constant;
import static org.ptabench.reports.figure.Draws.evenly;
import static org.ptabench.reports.figure.Draws.join;
import static org.ptabench.reports.figure.Draws.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.ptabench.reports.page.Page;

/** One of every kind of figure, from made-up draws. As a program, it writes them to a folder. */
enum Gallery {
  CORNER(() -> corner().run("psr-earth", source(1, 1, 0)).draw()),
  CORNER_OVERLAID(
      () -> corner().run("earth", source(1, 1.5, 1)).run("psr-earth", source(2, 1, 0)).draw()),
  CORNER_LOUD(
      () ->
          corner()
              .run("earth", source(1, 0.002, 150))
              .run("psr-earth", source(2, 0.001, 0))
              .draw()),
  CORNER_PRIOR(() -> corner().run("no signal", prior()).draw()),
  CORNER_TEN(Gallery::tenRuns),
  CORNER_AWKWARD(Gallery::awkward),
  SKY(() -> sky(0.08).draw()),
  SKY_LOUD(() -> sky(1e-4).draw()),
  SKY_TWO_RUNS(
      () ->
          sky(1e-4)
              .run(
                  "earth",
                  new Draws(5).normal(4000, 1.04, 2e-4),
                  new Draws(6).normal(4000, 1.002, 1e-4))
              .draw()),
  SKY_SEAM_AND_POLE(Gallery::seamAndPole),
  SKY_PRIOR(() -> new SkyMap().run("no signal", prior().get("alpha"), prior().get("delta")).draw()),
  PHASES(Gallery::phases),
  PP(Gallery::pp),
  LADDER(Gallery::ladder),
  ERRORS(Gallery::errors),
  COST(Gallery::cost),
  TRACK(Gallery::track),
  PULSARS(Gallery::pulsars),
  DIAGNOSTICS(Gallery::diagnostics);

  private static final int DRAWS = 4000;
  private static final double TURN = 2 * Math.PI;

  @SuppressWarnings("ImmutableEnumChecker") // The recipes hold no state.
  private final Supplier<Figure> recipe;

  Gallery(Supplier<Figure> recipe) {
    this.recipe = recipe;
  }

  Figure draw() {
    return recipe.get();
  }

  /** The arguments are the folder, then the figures wanted, or none for all. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    List<Gallery> wanted =
        args.length == 1
            ? List.of(values())
            : Arrays.stream(args).skip(1).map(Gallery::valueOf).toList();
    Page page = new Page("Gallery").finding("One of every kind of figure, from made-up draws.");
    for (Gallery kind : wanted) {
      Figure figure = kind.draw();
      String name = kind.name().toLowerCase(Locale.ROOT);
      Files.write(folder.resolve(name + ".png"), figure.png());
      Files.write(folder.resolve(name + ".pdf"), figure.pdf());
      Files.writeString(folder.resolve(name + ".svg"), figure.svg());
      Files.writeString(folder.resolve(name + ".csv"), figure.csv());
      page.figure(figure, name);
    }
    Files.writeString(folder.resolve("gallery.html"), page.html());
  }

  private static CornerPlot corner() {
    List<Axis> axes =
        List.of(
            Axis.of("omega").label("Ω").unit("rad s^{−1}").log(),
            Axis.of("phi0").label("Φ_{0}").periodic(0, TURN),
            Axis.of("psi").label("$ψ$").periodic(0, TURN),
            Axis.of("iota").label("$ι$"),
            Axis.of("delta").label("$δ$"),
            Axis.of("alpha").label("$α$").periodic(0, TURN),
            Axis.of("h0").label("$h_{0}$").log());
    return new CornerPlot(axes)
        .truth(
            Map.of(
                "omega", 5e-7, "phi0", 0.2, "psi", 2.5, "iota", 1.0, "delta", 1.0, "alpha", 1.0,
                "h0", 5e-15));
  }

  /** With an alias in Ω, a correlation, an angle across zero and a curved ridge. */
  private static Map<String, double[]> source(long seed, double width, double bias) {
    Draws draws = new Draws(seed);
    double[] phase = draws.normal(DRAWS, 0.2, 0.25 * width);
    double[] iota = draws.uniform(DRAWS, 0.3, Math.PI - 0.3);
    double[] amplitude = draws.normal(DRAWS, 6.46e-15, 4e-16 * width);
    double[] omega =
        combine(phase, draws.normal(DRAWS, 5e-7, 6e-10 * width), (p, o) -> o + 5e-9 * (p - 0.2));
    for (int i = 0; i < DRAWS; i += 21) {
      omega[i] = 1.0389e-5 - omega[i];
    }
    return Map.of(
        "omega", omega,
        "phi0", map(phase, p -> (p + TURN) % TURN),
        "psi", draws.normal(DRAWS, 2.5 + 0.1 * bias * width, 0.1 * width),
        "iota", iota,
        "delta", draws.normal(DRAWS, 1, 0.05 * width),
        "alpha", draws.normal(DRAWS, 1 + 0.1 * bias * width, 0.08 * width),
        "h0", combine(amplitude, iota, (a, i) -> a / (1 + Math.cos(i) * Math.cos(i))));
  }

  private static Map<String, double[]> prior() {
    Draws draws = new Draws(3);
    return Map.of(
        "omega", map(draws.uniform(DRAWS, -9, -5), x -> Math.pow(10, x)),
        "phi0", draws.uniform(DRAWS, 0, TURN),
        "psi", draws.uniform(DRAWS, 0, TURN),
        "iota", map(draws.uniform(DRAWS, -1, 1), Math::acos),
        "delta", map(draws.uniform(DRAWS, -1, 1), Math::asin),
        "alpha", draws.uniform(DRAWS, 0, TURN),
        "h0", map(draws.normal(DRAWS, 0, 0.8), x -> 1e-15 * Math.pow(10, Math.abs(x))));
  }

  private static Figure tenRuns() {
    CornerPlot plot = new CornerPlot(List.of(Axis.of("psi"), Axis.of("delta"), Axis.of("alpha")));
    for (int seed = 1; seed <= 10; seed++) {
      plot.run("noise " + seed, source(seed, 1, Math.sin(seed)));
    }
    return plot.draw();
  }

  private static Figure awkward() {
    Draws draws = new Draws(4);
    double[] copies = draws.normal(DRAWS, 0.9, 0.002);
    Arrays.setAll(copies, i -> copies[i] + i % 4 * Math.PI / 2);
    return new CornerPlot(
            List.of(
                Axis.of("fixed"),
                Axis.of("needle").unit("Hz"),
                Axis.of("copies").periodic(0, TURN),
                Axis.of("strays")))
        .run(
            "<b>x</b>",
            Map.of(
                "fixed", constant(DRAWS, 1e-15),
                "needle", draws.normal(DRAWS, 327.84701549, 1e-8),
                "copies", copies,
                "strays", join(draws.normal(DRAWS - 120, 5, 1e-3), draws.uniform(120, 0, 100))))
        .draw();
  }

  private static SkyMap sky(double sigma) {
    Draws draws = new Draws(7);
    SkyMap map =
        new SkyMap()
            .run(
                "psr-earth",
                draws.normal(DRAWS, 1, 2 * sigma),
                draws.normal(DRAWS, 1 - sigma, sigma));
    for (int i = 0; i < 47; i++) {
      map.marker(
          pulsar(i), draws.normal(1, 4.8, 1.2)[0], Math.asin(draws.uniform(1, -0.6, 0.9)[0]));
    }
    return map.markerLegend("Pulsars").truth(1, 1);
  }

  private static Figure seamAndPole() {
    Draws draws = new Draws(8);
    double[] ra = join(draws.normal(2500, 0, 0.15), draws.uniform(1500, 0, TURN));
    double[] dec =
        join(draws.normal(2500, -0.3, 0.1), map(draws.uniform(1500, 0.97, 1), Math::asin));
    return new SkyMap()
        .run("two places", ra, dec)
        .run("broad", draws.normal(DRAWS, 3, 0.7), map(draws.normal(DRAWS, 0, 0.4), Math::atan))
        .draw();
  }

  private static Figure phases() {
    Draws draws = new Draws(9);
    AnglePlot plot = new AnglePlot("$χ$ (rad)");
    for (int i = 0; i < 47; i++) {
      double truth = draws.uniform(1, 0, TURN)[0];
      double sigma = Math.pow(10, draws.uniform(1, -2, 0.5)[0]);
      plot.angle(pulsar(i), draws.normal(DRAWS, draws.normal(1, truth, sigma)[0], sigma), truth);
    }
    return plot.draw();
  }

  private static Figure pp() {
    double[] p = evenly(201, 0, 1);
    XyPlot plot =
        new XyPlot(
                Axis.of("Credible level").range(0, 1), Axis.of("Share of injections").range(0, 1))
            .size(190, 190);
    for (double sigmas : new double[] {1, 2, 3}) {
      double[] spread = map(p, x -> sigmas * Math.sqrt(x * (1 - x) / 200));
      plot.add(
          Series.band(
                  "1, 2, 3σ",
                  p,
                  combine(p, spread, (x, s) -> x - s),
                  combine(p, spread, Double::sum))
              .grey());
    }
    Draws draws = new Draws(10);
    for (String name : List.of("Ω", "Φ₀", "ψ", "δ", "α")) {
      plot.add(
          Series.line(
              name + " (p = 0.50)", Arrays.stream(draws.uniform(201, 0, 1)).sorted().toArray(), p));
    }
    return plot.draw();
  }

  private static Figure ladder() {
    double[] strain = map(evenly(16, -15, -12), x -> Math.pow(10, x));
    return new XyPlot(
            Axis.of("h0").label("$h_{0}$").log(), Axis.of("ln_beta").label("ln $β$").log())
        .add(Series.linePoints("earth", strain, map(strain, h -> 1.9e30 * h * h - 4)))
        .add(Series.linePoints("psr-earth", strain, map(strain, h -> 3e30 * h * h - 3)))
        .add(Series.linePoints("deaf", strain, map(strain, h -> 5e12 * h - 1)).dashed())
        .threshold("ln β = 10", 10)
        .draw();
  }

  private static Figure errors() {
    Axis parameters =
        Axis.of("parameter").label("").categories(List.of("Ω", "Φ₀", "ψ", "ι", "δ", "α", "h₀"));
    XyPlot plot = new XyPlot(parameters, Axis.of("Relative error").log());
    Draws draws = new Draws(11);
    for (String name : List.of("earth", "psr-earth")) {
      double[] errors = map(draws.uniform(7, -6, 0), x -> Math.pow(10, x));
      plot.add(
          Series.points(name, evenly(7, 0, 6), errors)
              .errors(combine(errors, draws.uniform(7, 0.3, 1.1), (e, s) -> e * s)));
    }
    return plot.draw();
  }

  private static Figure cost() {
    XyPlot plot = new XyPlot(Axis.of("Likelihood calls").log(), Axis.of("Error in ln $Z$").log());
    Draws draws = new Draws(12);
    for (String name : List.of("nested", "pt", "particle", "emcee", "dynesty")) {
      double[] calls = draws.normal(5, draws.uniform(1, 2e5, 3e6)[0], 3e4);
      plot.add(Series.points(name, calls, draws.uniform(5, 0.12, 0.4)));
    }
    return plot.draw();
  }

  private static Figure track() {
    double[] years = evenly(200, 0, 10);
    double[] truth = map(years, t -> 5e-7 + 1e-10 * t);
    double[] spread = map(years, t -> 4e-9 / (1 + t));
    double[] found = combine(truth, map(years, t -> 2e-9 * Math.sin(3 * t) / (1 + t)), Double::sum);
    return new XyPlot(Axis.of("Time").unit("yr"), Axis.of("Ω").unit("rad s^{−1}"))
        .add(
            Series.band(
                "Filtered",
                years,
                combine(found, spread, (f, s) -> f - s),
                combine(found, spread, Double::sum)))
        .add(Series.line("Filtered", years, found))
        .add(Series.line("Truth", years, truth).dashed())
        .verticalLine("Detection", 4)
        .draw();
  }

  private static Figure pulsars() {
    double[] years = evenly(522, 0, 10);
    PlotGrid grid = new PlotGrid(4);
    Draws draws = new Draws(13);
    for (int i = 0; i < 10; i++) {
      double phase = i;
      double[] wave = map(years, t -> 3e-12 * (1 + phase) * Math.sin(4 * t + phase));
      double[] data = combine(wave, draws.normal(522, 0, 1e-11), Double::sum);
      grid.panel(
          pulsar(i),
          new XyPlot(Axis.of("Time").unit("yr"), Axis.of("Residual").unit("Hz"))
              .add(Series.points("Data", years, data).errors(constant(522, 1e-11)).grey())
              .add(Series.line("Fitted wave", years, wave)));
    }
    return grid.draw();
  }

  private static Figure diagnostics() {
    Draws draws = new Draws(14);
    double[] volume = evenly(300, -30, 0);
    List<String> samplers =
        List.of("nested", "parallel tempering", "particle", "reference", "dynesty");
    return new PlotGrid(2)
        .panel(
            "Insertion order",
            new XyPlot(Axis.of("Rank"), Axis.of("Count"))
                .add(Series.histogram("", evenly(21, 0, 500), draws.normal(20, 600, 25)))
                .horizontalLine("Expected", 600))
        .panel(
            "Likelihood",
            new XyPlot(Axis.of("ln $X$"), Axis.of("ln $L$"))
                .add(
                    Series.line(
                        "", volume, map(volume, x -> 586_123_456.0 - Math.exp(x / 7) * 60))))
        .panel(
            "Cost",
            new XyPlot(Axis.of("Sampler").categories(samplers), Axis.of("Calls"))
                .add(Series.points("", evenly(5, 0, 4), draws.uniform(5, 1e5, 4e6))))
        .panel("Failed", new XyPlot(Axis.of("Step"), Axis.of("Swap rate")))
        .draw();
  }

  private static String pulsar(int index) {
    return "J" + (1000 + 23 * index) + "+" + (4130 + 7 * index);
  }
}
