package org.plumbline.data;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** An empty workspace for each test, and short ways to fill it. */
public abstract class Lab {
    protected static final double NONE = Double.NaN;
    protected static final String ACTIONS = "ex_date,id,action,ratio,price,dividend_disadvantage,other_id\n";
    protected static final String DECISIONS = "date,index,decision,reason,id,other_id,value\n";

    @TempDir
    protected Path folder;

    protected Workspace workspace;
    private int files;

    @BeforeEach
    protected void open() {
        workspace = Workspace.open(
                folder.resolve("workspace"), Clock.fixed(Instant.parse("2026-12-01T09:00:00Z"), ZoneOffset.UTC));
    }

    @AfterEach
    protected void close() {
        workspace.close();
    }

    protected Path file(String name, String content) {
        return file(name, content.getBytes(StandardCharsets.UTF_8));
    }

    protected Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** One import of files named file-1.csv and so on. */
    protected ImportPlan load(String... contents) {
        Map<Path, ReadOptions> paths = new LinkedHashMap<>();
        for (String content : contents) paths.put(file("file-" + ++files + ".csv", content), ReadOptions.NONE);
        return load(paths);
    }

    protected ImportPlan load(Map<Path, ReadOptions> paths) {
        ImportPlan plan = workspace.prepare(paths, Progress.NONE);
        workspace.store(plan, "", Progress.NONE);
        return plan;
    }

    /** The stored rows, without the header. */
    protected List<String> export(Kind kind) {
        return export(workspace.state(), kind);
    }

    protected static List<String> export(State state, Kind kind) {
        StringWriter text = new StringWriter();
        state.export(kind, "", text);
        return text.toString().lines().skip(1).toList();
    }

    /** Takes what-if settings as key=value. */
    protected Run run(String index, String... whatIf) {
        return workspace
                .state()
                .run(
                        index,
                        Arrays.stream(whatIf)
                                .map(setting -> setting.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                        null);
    }

    protected static Day day(Run run, String date) {
        return run.day(run.indexOf(LocalDate.parse(date)));
    }

    protected static Holding holding(Day day, String id) {
        return day.holdings().stream()
                .filter(held -> held.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    protected String explain(String index, String date) {
        return workspace.explainer(index, LocalDate.parse(date)).day();
    }

    protected static List<LocalDate> weekdays(String from, int count) {
        return Stream.iterate(LocalDate.parse(from), date -> date.plusDays(1))
                .filter(date -> Days.isWeekday(Days.of(date)))
                .limit(count)
                .toList();
    }

    /** A prices file with closes on consecutive weekdays; {@link #NONE} leaves a day out. */
    protected static String closes(String id, String from, double... closes) {
        List<LocalDate> dates = weekdays(from, closes.length);
        return "date,id,close\n"
                + IntStream.range(0, closes.length)
                        .filter(at -> !Double.isNaN(closes[at]))
                        .mapToObj(at -> dates.get(at) + "," + id + "," + Decimals.plain(closes[at]) + "\n")
                        .collect(Collectors.joining());
    }

    protected static double[] flat(double close, int days, double... then) {
        return DoubleStream.concat(DoubleStream.generate(() -> close).limit(days), Arrays.stream(then))
                .toArray();
    }

    /** Defines PAIR: half A and half B from Monday 2024-01-08, gross in dollars, never rebalanced. */
    protected void definePair(String formula) {
        load("id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\n");
        workspace.define("pair.toml", """
                id = "PAIR"
                formula = "%s"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "fixed"
                components.A.weight = 0.5
                components.B.weight = 0.5
                """.formatted(formula));
    }

    /** Defines BASKET from Tuesday 2024-01-30, with four days of data. BasketTest works its levels by hand. */
    protected void defineBasket() {
        workspace.define("basket.toml", """
                id = "BASKET"
                formula = "basket"
                currency = "GBP"
                start = 2024-01-30
                fee = 0.0036
                weighting = "submitted"
                schedule = { months = [2], day = "first business day", selection_lead = 5 }
                components.A = { weight = 0.5, rate = "R", spread = 0.006, transaction_cost = 0.001 }
                components.B = { weight = 0.5 }
                controls.fx_move = 0.1
                """);
        load(
                "id,currency\nA,GBp\nB,USD\n",
                closes("A", "2024-01-30", 200, 210, 210, 210),
                closes("B", "2024-01-30", 50, 50, 55, 55),
                "date,base,quote,rate\n2024-01-30,USD,GBP,0.8\n2024-01-31,USD,GBP,0.75\n",
                "date,id,rate_percent\n2024-01-30,R,3\n");
    }

    /** NAVs for SOLTVS1: 100 on the 31 weekdays up to its start on 2016-10-18, then these. Cash earns nothing. */
    protected void loadFund(double... afterStart) {
        load(
                closes("IE00B81TMV64", "2016-09-06", flat(100, 31, afterStart)),
                "date,id,rate_percent\n2016-10-18,EONIA,0\n");
    }
}
