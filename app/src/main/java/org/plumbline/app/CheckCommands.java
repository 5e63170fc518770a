package org.plumbline.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands that find faults in the data and deal with them. */
final class CheckCommands {
    private CheckCommands() {}

    @Command(
            description = "Look for faults in the stored data. Exits 1 while an error is open.",
            footer = "%nExample: plumbline check")
    static final class Check extends WorkspaceCommand {
        @Option(names = "--all", description = "Also the findings that were acknowledged.")
        boolean all;

        @Option(names = "--as-of", paramLabel = "N", description = "The data as it stood after import N.")
        @Nullable
        Integer asOf;

        Check(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = asOf == null ? workspace.state() : workspace.stateAfterImport(asOf);
            List<State.Noted> findings = state.findings(terminal);
            try (Csv table = terminal.table("severity,date,id,finding,source,reference,note")) {
                for (State.Noted noted : findings) {
                    Finding finding = noted.finding();
                    if (all || noted.isOpen()) {
                        table.row(
                                Words.key(finding.severity()),
                                Objects.toString(finding.date(), ""),
                                finding.id(),
                                finding.text(),
                                Objects.toString(finding.source(), ""),
                                noted.reference(),
                                noted.acknowledgement() == null
                                        ? ""
                                        : noted.acknowledgement().note());
                    }
                }
            }
            markSynthetic(state);
            return findings.stream()
                            .anyMatch(noted -> noted.isOpen() && noted.finding().isError())
                    ? REFUSED_OR_DIFFERENT
                    : DONE;
        }
    }

    @Command(
            description = "Note that findings were looked at.",
            footer = "%nExample: plumbline acknowledge 3fa85f64 --note \"Confirmed by the vendor\"")
    static final class Acknowledge extends WorkspaceCommand {
        @Parameters(paramLabel = "REFERENCE", arity = "1..*", description = "From the output of check.")
        List<String> references = new ArrayList<>();

        @Option(names = "--note", paramLabel = "TEXT", required = true, description = "What was found out.")
        String note = "";

        @Option(names = "--by", paramLabel = "NAME", description = "Who looked; by default the user of this computer.")
        String by = Workspace.user();

        Acknowledge(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            List<State.Noted> findings = workspace.state().findings(terminal);
            workspace.acknowledge(
                    references.stream()
                            .map(reference -> findings.stream()
                                    .filter(noted -> noted.reference().equals(reference))
                                    .findFirst()
                                    .orElseThrow(() -> Problem.of(
                                                    Fault.NOT_FOUND, "there is no finding {reference}.", reference)
                                            .advise("The check command lists them.")
                                            .refusal()))
                            .toList(),
                    note,
                    by);
            terminal.say(Words.count(references.size(), "finding") + " acknowledged.");
            return DONE;
        }
    }

    @Command(
            description = "Enter one row by hand: a correction or a decision.",
            footer =
                    "%nExample: plumbline correct prices date=2020-03-12 id=LU0908500753 close=121.37 --reason \"Vendor notice\"")
    static final class Correct extends WorkspaceCommand {
        @Parameters(index = "0", paramLabel = "KIND", description = "The kind of file that the row would stand in.")
        String kind = "";

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "COLUMN=VALUE",
                description = "The row, in the clean form's columns.")
        Map<String, String> row = new LinkedHashMap<>();

        @Mixin
        Entering entering = new Entering();

        Correct(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            entering.store(this, workspace, importer -> importer.row(Kind.parse(kind), row));
            return DONE;
        }
    }

    @Command(
            description = "Take a stored value out of force. It stays on record.",
            footer = "%nExample: plumbline withdraw dividends CIM regular --date 2015-03-27 --reason \"Wrong amount\"")
    static final class Withdraw extends WorkspaceCommand {
        @Parameters(index = "0", paramLabel = "KIND", description = "Such as prices or dividends.")
        String kind = "";

        @Parameters(
                index = "1",
                paramLabel = "NAME",
                description = "The instrument, base currency, rate, list, country or index.")
        String name = "";

        @Parameters(
                index = "2..*",
                paramLabel = "WHICH",
                description =
                        "If it has several series: the dividend's type, action (a spin-off with its child), field, quote currency, member, or decision and id.")
        List<String> which = new ArrayList<>();

        @Option(names = "--date", paramLabel = "D", required = true, description = "The value's date.")
        @Nullable
        LocalDate date;

        @Mixin
        Entering entering = new Entering();

        @Option(names = "--second-source", description = "A close or FX rate of the second source.")
        boolean secondSource;

        Withdraw(Plumbline root) {
            super(root);
        }

        /** What may be typed for a series, the most exact first. A spin-off goes by its child as well. */
        private List<String> names(Snapshot data, SeriesKey key) {
            String spinOff = EventFields.plain(EventType.SPIN_OFF);
            if (key.kind() != Kind.ACTIONS || EventFields.typeOf(key.field()) != EventType.SPIN_OFF)
                return List.of(key.field().replace('\t', ' ').strip());
            Series values = data.shelf(key.kind()).series(key.name(), key.field());
            String text = values.text(values.indexOf(Days.of(given(date))));
            return List.of(spinOff + " " + EventFields.ActionText.parse(text).otherId(), spinOff);
        }

        @Override
        int run(Workspace workspace) {
            Snapshot data = workspace.state().data();
            Kind stored = secondSource ? Kind.parse(kind).ofSecondSource() : Kind.parse(kind);
            String series = stored.namesInstrument() ? data.instruments().idOf(name) : name.toUpperCase(Locale.ROOT);
            String wanted = which.isEmpty() && stored.form() == Kind.PRICES ? SeriesKey.CLOSE : String.join(" ", which);
            List<String> fields = data.shelf(stored).fields(series).stream()
                    .filter(field -> data.shelf(stored).series(series, field).indexOf(Days.of(given(date))) >= 0)
                    .filter(field -> !EventFields.isDetails(field))
                    .filter(field -> wanted.isEmpty()
                            || names(data, new SeriesKey(stored, series, field)).stream()
                                    .anyMatch(wanted::equalsIgnoreCase))
                    .toList();
            if (fields.size() > 1)
                throw Problem.of(
                                Fault.AMBIGUOUS,
                                "{series} has several values on {date}: {values}.",
                                String.valueOf(series),
                                String.valueOf(date),
                                Words.some(
                                        fields.stream()
                                                .map(field -> names(data, new SeriesKey(stored, series, field))
                                                        .get(0))
                                                .toList(),
                                        8))
                        .advise("Name one after it.")
                        .refusal();
            entering.store(
                    this,
                    workspace,
                    importer -> importer.withdrawal(
                            new SeriesKey(stored, series, fields.isEmpty() ? wanted : fields.get(0)), given(date)));
            return DONE;
        }
    }
}
