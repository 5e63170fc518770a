package org.plumbline.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;

/** Takes the manual's screenshots of the demo. With "all", also every screen for each formula in both themes, to look over. */
public final class Tour {
    private Tour() {}

    /** Takes an empty scratch folder, the folder for the pictures, and perhaps "all". */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Path.of(arguments[0]);
        System.setProperty("user.name", "demo");
        prepare(scratch);
        Platform.startup(() -> {});
        Platform.setImplicitExit(false);
        try {
            Camera camera = new Camera(scratch.resolve("demo"), Files.createDirectories(Path.of(arguments[1])));
            manual(camera, scratch);
            for (String theme : arguments.length > 2 ? List.of("dark", "light") : List.<String>of()) {
                camera.toggleTheme();
                everything(camera, theme);
            }
            camera.close();
            morning(scratch, Path.of(arguments[1]));
            needs(scratch, Path.of(arguments[1]));
        } finally {
            Platform.exit();
        }
    }

    /** The demo with a publication, a correction after it, and official levels with a step in them. */
    private static void prepare(Path scratch) throws IOException {
        try (Workspace workspace = Workspace.open(scratch.resolve("demo"))) {
            workspace.loadDemo(Progress.NONE);
            workspace.oversight().publish("SOLTVS1", LocalDate.of(2020, 3, 31), "demo", "", Progress.NONE);
            double nav = workspace.state().data().closes("IE00B81TMV64").valueOn(Days.of(LocalDate.of(2020, 3, 5)));
            workspace.enter(
                    Kind.PRICES,
                    Map.of("date", "2020-03-05", "id", "IE00B81TMV64", "close", Decimals.fixed(nav * 1.02, 2)),
                    "Synthetic correction");
            Run run = workspace.state().run("SRET", Map.of(), null);
            int step = IntStream.range(run.size() - 120, run.size())
                    .filter(run::hasDividend)
                    .findFirst()
                    .orElseThrow();
            double missed = run.day(step).waterfall().get(2).points() / run.level(step);
            Path official = Files.writeString(
                    scratch.resolve("synthetic-official.csv"),
                    "date,index,level\n"
                            + IntStream.range(run.size() - 250, run.size())
                                    .mapToObj(at -> run.date(at) + ",SRET,"
                                            + Decimals.fixed(run.level(at) * (at < step ? 1 : 1 - missed), 2) + "\n")
                                    .collect(Collectors.joining()));
            workspace.store(workspace.prepare(Map.of(official, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
            Files.writeString(
                    scratch.resolve("synthetic-july.csv"),
                    "ISIN;Gewichtung;Datum\n"
                            + workspace.state().rulings("SOLTARES").weights().entrySet().stream()
                                    .max(Map.Entry.comparingByKey())
                                    .orElseThrow()
                                    .getValue()
                                    .weights()
                                    .entrySet()
                                    .stream()
                                    .sorted(Map.Entry.comparingByKey())
                                    .map(weight -> weight.getKey().replace("9419", "9491") + ";"
                                            + Decimals.fixed(weight.getValue() * 100, 2)
                                                    .replace('.', ',') + ";01.07.2026\n")
                                    .collect(Collectors.joining()));
            Files.writeString(scratch.resolve("synthetic-kurse.csv"), """
                    Kurse Juli

                    Datum;ISIN;Schlusskurs;Volumen
                    01.07.2026;GB0002869419;1.213,50;48.200
                    01.07.2026;GB00B5ZN1N88;812,40;301.000
                    02.07.2026;GB0002869419;1.2l6,00;51.900
                    02.07.2026;GB00B5ZN1N88;815,10;287.500
                    """);
        }
    }

    private static void morning(Path scratch, Path pictures) {
        try (Workspace workspace = Workspace.open(scratch.resolve("morning"))) {
            workspace.loadDemoMorning(Progress.NONE);
        }
        Camera camera = new Camera(scratch.resolve("morning"), pictures);
        camera.shoot("today");
        camera.close();
    }

    /** The tutorial's closes and FX, and an index that selects by a free float which they lack. */
    private static void needs(Path scratch, Path pictures) {
        try (Workspace workspace = Workspace.open(scratch.resolve("synthetic"))) {
            Map<Path, ReadOptions> files = new TreeMap<>();
            for (String name : List.of("instruments", "prices", "fx"))
                files.put(Path.of("docs/examples", name + ".csv"), ReadOptions.NONE);
            workspace.store(workspace.prepare(files, Progress.NONE), "", Progress.NONE);
            workspace.define("large.toml", """
                id = "LARGE"
                name = "Large companies (synthetic example)"
                formula = "divisor"
                currency = "EUR"
                return = "gross"
                start = 2026-03-02
                weighting = "equal"
                screens.size = { figure = "float_cap_usd", at_least = 100_000_000 }
                """);
        }
        Camera camera = new Camera(scratch.resolve("synthetic"), pictures);
        camera.go("LARGE", "2026-03-02", View.OVERVIEW);
        camera.shoot("needs");
        camera.close();
    }

    private static void manual(Camera camera, Path scratch) {
        camera.go("SOLTVS1", "2020-03-12", View.OVERVIEW);
        camera.shoot("overview");
        camera.go("SOLTVS1", "2020-03-12", View.REBALANCES);
        camera.shoot("volatility");
        camera.go("SOLTVS1", "2020-03-12", View.WHAT_IF);
        camera.type("key-target_volatility", "12");
        camera.shoot("what-if");
        camera.go("SOLTARES", "2026-06-02", View.DAY);
        camera.shoot("day");
        camera.go("SOLTARES", "2026-06-30", View.WEIGHTS);
        camera.answer(scratch.resolve("synthetic-july.csv"));
        camera.press("choose-weights");
        camera.shoot("weights");
        camera.go("SFWDMUN", "2026-06-30", View.CONSTITUENTS);
        camera.shoot("constituents");
        camera.open("SYNP40");
        camera.shoot("instrument");
        camera.go("SFWDMUN", "2026-06-30", View.EVENTS);
        camera.press("period-past");
        camera.shoot("events");
        camera.go("SRET", "2026-06-30", View.PERFORMANCE);
        camera.shoot("performance");
        camera.go("SOLGREN", "2026-05-29", View.REBALANCES);
        camera.selectTab("tab-selection");
        camera.selectRow("candidates", 1);
        camera.shoot("selection");
        camera.go("SOLTVS1", "2020-03-12", View.OVERSIGHT);
        camera.selectTab("tab-restatements");
        camera.shoot("oversight");
        camera.press("import");
        camera.answer(scratch.resolve("synthetic-kurse.csv"));
        camera.press("add-files");
        camera.shoot("import");
        camera.press("cancel-import");
    }

    private static void everything(Camera camera, String theme) {
        new TreeMap<>(Map.of(
                        "SOLTARES",
                        "2026-06-01",
                        "SOLTVS1",
                        "2020-03-12",
                        "SRET",
                        "2026-02-03",
                        "SFWDMUN",
                        "2026-05-07"))
                .forEach((index, date) -> {
                    for (View view : View.tabs()) {
                        camera.go(index, date, view);
                        camera.shoot(theme + "-" + index + "-" + Words.key(view));
                    }
                });
        Map<View, List<String>> tabs = Map.of(
                View.DATA,
                List.of("coverage", "imports", "findings"),
                View.CONSTITUENTS,
                List.of("instrument", "breakdown"),
                View.REBALANCES,
                List.of("trades"),
                View.OVERSIGHT,
                List.of("publications", "reconciliation", "holdings", "ahead"),
                View.PERFORMANCE,
                List.of("attribution", "levels", "side"),
                View.WEIGHTS,
                List.of("standings", "submissions", "review"));
        tabs.forEach((view, names) -> names.forEach(name -> {
            camera.go(view == View.WEIGHTS ? "SOLTARES" : "SRET", "2026-01-28", view);
            camera.selectTab("tab-" + name);
            if (name.equals("coverage")) camera.selectRow("coverage", 0);
            if (name.equals("instrument")) camera.selectRow("constituents", 0);
            camera.shoot(theme + "-tab-" + name);
        }));
        for (View view : View.ofWorkspace()) {
            camera.go("SRET", "2026-01-28", view);
            camera.shoot(theme + "-" + Words.key(view));
        }
        camera.go("SRET", "2026-01-28", View.OVERVIEW);
        camera.press("report");
        camera.shoot(theme + "-report");
        camera.press("cancel-report");
    }
}
