package org.plumbline.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.Workspace;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.views.session.Dialogs;
import org.plumbline.views.session.Problems;

/** Small markets whose levels are worked by hand. */
public final class Samples {
    private Samples() {}

    /** Answers file choosers from a queue, and keeps what the user would have been told. */
    public static final class ScriptedDialogs implements Dialogs {
        public final Deque<Path> answers = new ConcurrentLinkedDeque<>();
        public final List<String> asked = new CopyOnWriteArrayList<>();
        public volatile boolean agrees = true;

        /** Who says that they are working; empty to cancel the question. */
        public volatile String name = Workspace.user();

        public final AtomicInteger timesAskedName = new AtomicInteger();
        public final List<String> informed = new CopyOnWriteArrayList<>();
        public final List<String> refused = new CopyOnWriteArrayList<>();

        @Override
        public List<Path> chooseFiles(String title, boolean several) {
            return List.of(answers.remove());
        }

        @Override
        public Optional<Path> chooseFolder(String title) {
            return Optional.of(answers.remove());
        }

        @Override
        public Optional<Path> saveAs(String title, String suggestedName) {
            return Optional.of(answers.remove());
        }

        @Override
        public void confirm(String question, List<String> details, String verb, Consumer<Boolean> answer) {
            asked.addAll(details);
            answer.accept(agrees);
        }

        @Override
        public void askName(String suggested, Consumer<String> answer) {
            timesAskedName.incrementAndGet();
            if (!name.isEmpty()) answer.accept(name);
        }

        @Override
        public void inform(String message) {
            informed.add(message);
        }

        @Override
        public void refuse(Problems problems) {
            String message = problems.text();
            refused.add(message);
        }
    }

    /**
     * SOLTVS1's fund is at 100 up to the start on 2016-10-18, then at 110, and from the 20th at 121. Cash earns nothing.
     * On the 24th the volatility is ln 1.1 × √12 = 33.02%, so the optimal weight is 30.29%, and 110 × 0.697120 / 121 =
     * 0.633746 of the one share is sold. On the 28th the fund gains 10%.
     */
    public static Path fund(Path folder) {
        List<LocalDate> dates = LocalDate.of(2016, 9, 6)
                .datesUntil(LocalDate.of(2016, 10, 29))
                .filter(date -> Days.isWeekday(Days.of(date)))
                .toList();
        write(folder.resolve("fund/rates.csv"), "date,id,rate_percent\n2016-10-18,EONIA,0\n");
        write(
                folder.resolve("fund/navs.csv"),
                "date,id,close\n"
                        + IntStream.range(0, dates.size())
                                .mapToObj(at -> dates.get(at) + ",IE00B81TMV64,"
                                        + (at <= 30 ? "100" : at == 31 ? "110" : at < 38 ? "121" : "133.1") + "\n")
                                .collect(Collectors.joining()));
        return folder.resolve("fund");
    }

    /**
     * Three companies from 2012-05-02, the start of the Core family. SFWUSG holds 1 A and 1 B at 100, with a divisor of
     * 2; C is excluded. On the 3rd A pays 10 and falls to 90, and B rises to 110: the divisor is 1.9.
     */
    public static Path companies(Path folder) {
        write(
                folder.resolve("companies/instruments.csv"),
                "id,currency,country,name\nA,USD,US,Alpha\nB,USD,CA,Beta\nC,USD,US,Gamma\n");
        write(
                folder.resolve("companies/prices.csv"),
                "date,id,close\n2012-05-02,A,100\n2012-05-02,B,100\n2012-05-03,A,90\n2012-05-03,B,110\n2012-05-04,A,90\n2012-05-04,B,100\n");
        write(folder.resolve("companies/dividends.csv"), "ex_date,id,amount\n2012-05-03,A,10\n");
        write(
                folder.resolve("companies/lists.csv"),
                "date,list,id\n2012-04-04,GBS_US,A\n2012-04-04,GBS_US,B\n2012-04-04,GBS_US,C\n2012-04-04,FWPL,C\n");
        write(folder.resolve("companies/floats.csv"), "date,id,float_shares\n2012-04-04,A,1\n2012-04-04,B,1\n");
        write(folder.resolve("companies/tax.csv"), "date,country,rate_percent\n2000-01-01,US,30\n");
        return folder.resolve("companies");
    }

    public static Path write(Path file, String content) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void load(Workspace workspace, Path files) {
        workspace.store(workspace.prepare(Map.of(files, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
    }
}
