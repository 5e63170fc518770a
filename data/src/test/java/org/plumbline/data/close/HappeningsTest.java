package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.Routine;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.readings.Readings;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.model.Progress;
import org.plumbline.model.review.internal.Minute;

/** The clock stands at 2026-12-01, long after these days. */
class HappeningsTest extends Closing {
    private static final String THURSDAY = "2024-01-11";

    @BeforeEach
    void mondayIsPublished() {
        publishPair();
    }

    @Test
    void anOrdinaryDayIsRoutine() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 102));
        close(TUESDAY);
        assertThat(in(TUESDAY, null)).isEmpty();
    }

    @Test
    void anInterventionHasBothValuesItsReasonAndTheHoldThatLedToIt() {
        load(closes("A", TUESDAY, 1020), closes("B", TUESDAY, 100));
        correct("Bob", TUESDAY, "A", "102");
        close(TUESDAY);
        Happening made = only(Topic.INTERVENTION, in(TUESDAY, null));
        assertThat(made.what()).contains("2024-01-09: from 1020 to 102.");
        assertThat(List.of(made.by(), made.reason())).containsExactly("Bob", "Typo");
        assertThat(made.details().hold()).contains("Price moves", "+920.00%");
    }

    @Test
    void aCorrectionOfAShareThatNoIndexHoldsIsListedApart() {
        correct("Bob", MONDAY, "C", "99");
        List<Happening> own = in(MONDAY, null);
        assertThat(own).extracting(Happening::topic).doesNotContain(Topic.INTERVENTION);
        assertThat(only(Topic.INTERVENTION, happenings().besides(span(MONDAY, null), own))
                        .what())
                .contains("from 100 to 99");
    }

    @Test
    void aRestatementBelongsToItsDaysAndToTheCloseThatMadeItButNotToThoseBetween() {
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        close(TUESDAY);
        close(WEDNESDAY);
        correct("Bob", TUESDAY, "A", "101.6");
        load(closes("A", THURSDAY, 103), closes("B", THURSDAY, 103));
        accept(board(THURSDAY, "Ann"), "PAIR");
        assertThat(only(Topic.RESTATEMENT, in(TUESDAY, TUESDAY)).what()).contains("from 101.00 to 101.30");
        assertThat(in(THURSDAY, THURSDAY)).extracting(Happening::topic).contains(Topic.RESTATEMENT, Topic.INTERVENTION);
        assertThat(in(WEDNESDAY, WEDNESDAY)).isEmpty();
    }

    @Test
    void withoutAnEndTheRecordsUpToNowCount() {
        workspace.oversight().setMateriality(5, "Chief");
        assertThat(in(MONDAY, null)).extracting(Happening::topic).contains(Topic.LOOSENING);
        assertThat(in(MONDAY, MONDAY)).extracting(Happening::topic).doesNotContain(Topic.LOOSENING);
    }

    @Test
    void daysThatAreNotPublishedComeFirstAndThoseAfterTheLastCloseDoNotCount() {
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        assertThat(in(MONDAY, "2024-06-28").get(0).what())
                .isEqualTo("It was not published for 2 days. Its last level is of 2024-01-08.");
        workspace.holds().release(List.of("PAIR"), "Ann", "Cleared");
        close(WEDNESDAY);
        assertThat(in(TUESDAY, null))
                .extracting(Happening::topic)
                .containsExactly(Topic.HOLD, Topic.LATE, Topic.RELEASE);
    }

    @Test
    void anAmendmentOfPublishedDaysIsBackdated() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 102));
        close(TUESDAY);
        amend("PAIR", TUESDAY, "controls.level_move", "0.04", "Chief");
        amend("PAIR", THURSDAY, "controls.level_move", "0.03", "Chief");
        assertThat(in(TUESDAY, null))
                .extracting(Happening::topic)
                .containsExactly(Topic.BACKDATED_AMENDMENT, Topic.AMENDMENT);
    }

    @Test
    void twoNamesAtOneAccountAreNotedOnlyUnderFourEyes() {
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        correct("Bob", TUESDAY, "A", "101.2");
        close(TUESDAY);
        workspace.dailyClose().setPolicy(new Policy(false, true), "Chief");
        correct("Bob", WEDNESDAY, "A", "102.2");
        close(WEDNESDAY);
        Happening shared = only(Topic.ONE_ACCOUNT, in(MONDAY, null));
        assertThat(shared.from()).isEqualTo(WEDNESDAY);
        assertThat(shared.what()).contains("closer", "Bob", Workspace.user());
    }

    @Test
    void anAcknowledgementStaysListedAfterItsFindingHasGone() {
        load(closes("A", TUESDAY, 1000), closes("B", TUESDAY, 100));
        assertThat(in(TUESDAY, null)).extracting(Happening::topic).contains(Topic.OPEN_FINDING);
        workspace.acknowledge(workspace.state().findings(Progress.NONE), "Looks right", "Bob");
        correct("Bob", TUESDAY, "A", "100");
        assertThat(only(Topic.ACKNOWLEDGEMENT, in(TUESDAY, null)).reason()).isEqualTo("Looks right");
    }

    @Test
    void aSecondSourceThatContradictsAPublishedDayIsOpen() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 102));
        close(TUESDAY);
        Importer importer = workspace.importer("Bob");
        Path other = file("other.csv", closes("A", TUESDAY, 104));
        importer.store(importer.secondSource(Map.of(other, ReadOptions.NONE), false, Progress.NONE), "", Progress.NONE);
        assertThat(only(Topic.SOURCES_DIFFER, in(TUESDAY, null)).what()).contains("101", "104");
    }

    @Test
    void anOverlayHearsOfAnOverrideUnderIt() {
        defineOverlay();
        close(MONDAY, "OVER");
        load(closes("A", TUESDAY, 101));
        accept(board(TUESDAY, "Ann"), "PAIR");
        assertThat(only(Topic.OVERRIDE, happenings().in(span(TUESDAY, null), "OVER", run("OVER")))
                        .reason())
                .isEqualTo("Confirmed");
    }

    @Test
    void aDayThatGoesOutAfterALaterOneOfAnotherIndexIsLate() {
        workspace.define("twin.toml", "id = \"TWIN\"\nextends = \"PAIR\"\n");
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        close(WEDNESDAY, "TWIN");
        close(TUESDAY, "PAIR");
        close(WEDNESDAY, "PAIR");
        assertThat(only(Topic.LATE, in(TUESDAY, null)).what())
                .isEqualTo("1 day went out only after the close of 2024-01-10.");
    }

    @Test
    void aCloseThatIsMistypedIntoTheFutureMakesNoFutureDayDue() {
        load("date,id,close\n2026-12-24,C,100\n");
        assertThat(span(MONDAY, null).to()).isEqualTo("2026-12-01");
    }

    @Test
    void aPublishedDayWhoseClosesAreUndoneStaysInThePeriod() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 102));
        close(TUESDAY);
        Importer importer = workspace.importer("Bob");
        importer.store(importer.undo(workspace.state().data().imports().last(), Progress.NONE), "Wrong", Progress.NONE);
        assertThat(span(MONDAY, null).to()).isEqualTo(TUESDAY);
    }

    @Test
    void aBreakIsAgainstThePublishedLevelAndCountsInThePeriodInWhichItCame() {
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        close(TUESDAY);
        correct("Bob", TUESDAY, "A", "103");
        load("date,index,level\n2024-01-09,PAIR,102\n");
        workspace
                .dailyClose()
                .close(Forwarding.of(board(WEDNESDAY, "Ann"), List.of("PAIR")), Set.of("PAIR"), "Small", Progress.NONE);
        // 101 / 102 - 1
        assertThat(only(Topic.BREAK, in(WEDNESDAY, WEDNESDAY)).what())
                .contains("102.00 against our 101.00", "98.04 bp");
    }

    @Test
    void levelsThatAnEarlierEndWouldDropAreNotSettled() {
        load(closes("A", TUESDAY, 101, 102), closes("B", TUESDAY, 101, 102));
        close(WEDNESDAY);
        amend("PAIR", TUESDAY, "end", TUESDAY, "Chief");
        assertThat(only(Topic.UNSETTLED, in(MONDAY, null)).from()).isEqualTo(WEDNESDAY);
    }

    @Test
    void aHoldThatIsNotReleasedIsAnOpenMatter() {
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        assertThat(in(MONDAY, null).get(0).topic().weight()).isEqualTo(Topic.Weight.OPEN);
    }

    @Test
    void aPastPeriodWhoseClosesStopEarlyIsNoAllClear() {
        assertThat(in(MONDAY, "2024-03-31")).extracting(Happening::topic).contains(Topic.NO_CLOSES);
        assertThat(in(MONDAY, "2026-12-31")).extracting(Happening::topic).doesNotContain(Topic.NO_CLOSES);
    }

    /** A new kind of entry fails here until {@link Routine} says when it is routine, or this desk makes one and the list has it. */
    @Test
    void everyKindOfEntryIsListedOrExpresslyRoutine() {
        load(closes("A", TUESDAY, 101), closes("B", TUESDAY, 1000));
        workspace.acknowledge(workspace.state().findings(Progress.NONE), "Seen", "Bob");
        correct("Bob", TUESDAY, "B", "101");
        close(TUESDAY);
        load("ex_date,id,amount\n2024-01-09,A,1\n");
        workspace
                .dailyClose()
                .close(Forwarding.of(board(TUESDAY, "Ann"), List.of("PAIR")), Set.of(), "Small", Progress.NONE);
        workspace.outbox().reissue(List.of("PAIR"), LocalDate.parse(TUESDAY), "Ann", "Divisor", Progress.NONE);
        Importer importer = workspace.importer("Bob");
        importer.store(
                importer.undo(workspace.state().data().imports().last(), Progress.NONE), "Not ours", Progress.NONE);
        workspace.enter(
                Kind.DECISIONS,
                Map.of("date", THURSDAY, "index", "PAIR", "decision", "market_disruption", "reason", "Storm"),
                "Storm");
        workspace.holds().put(List.of("PAIR"), "Ann", "In doubt");
        workspace.holds().release(List.of("PAIR"), "Ann", "Cleared");
        workspace
                .minutes()
                .add(List.of("PAIR"), Minute.About.ACTION, LocalDate.parse(TUESDAY), "Chief", "Ask the vendor");
        amend("PAIR", "2024-02-01", "controls.level_move", "0.04", "Chief");
        workspace
                .readings()
                .store(
                        workspace.readings().plan(new Readings.Request(List.of("SRET"), null, 1), Progress.NONE),
                        "Chief",
                        "As before",
                        Progress.NONE);
        workspace.define("party.toml", """
                id = "PARTY"
                extends = "PAIR"
                weighting = "submitted"
                schedule = { months = [2], day = "first business day", selection_lead = 5 }
                """);
        LocalDate february = LocalDate.of(2024, 2, 1);
        WeightDesk weights = workspace.weights();
        weights.reject(
                weights.check("PARTY", file("half.csv", "id,weight\nA,0.5\n"), ReadOptions.NONE, february, null),
                "Rita",
                "Incomplete");
        weights.approve(
                weights.check(
                        "PARTY", file("whole.csv", "id,weight\nA,0.5\nB,0.5\n"), ReadOptions.NONE, february, null),
                "Rita",
                "Confirmed");
        weights.reviews()
                .withdraw(
                        "PARTY", february, "Rita", "Recalled", weights.reviews().impactOfWithdrawal("PARTY", february));

        List<Happening> listed = new ArrayList<>(in(MONDAY, null));
        listed.addAll(happenings().in(span(MONDAY, null), "PARTY", null));
        listed.addAll(happenings().in(span(MONDAY, null), "SRET", null));
        Set<Integer> entries = listed.stream().map(Happening::entry).collect(Collectors.toSet());
        Set<EntryKind> seen = EnumSet.noneOf(EntryKind.class);
        for (AuditEntry link : workspace.auditTrail()) {
            EntryKind kind = EntryKind.of(link.action()).orElseThrow();
            if (Routine.when(kind).isPresent()) continue;
            assertThat(entries).as(link.summary()).contains(link.entry());
            seen.add(kind);
        }
        // Only a salvage records a loss, and the reports' own tests of one cover it.
        assertThat(EnumSet.complementOf(EnumSet.copyOf(seen)))
                .filteredOn(kind -> Routine.when(kind).isEmpty())
                .containsExactly(EntryKind.LOSS);
    }

    private Happenings happenings() {
        return workspace.happenings(workspace.state(), Progress.NONE);
    }

    private Span span(String from, @Nullable String to) {
        return Span.of(workspace, workspace.state(), LocalDate.parse(from), to == null ? null : LocalDate.parse(to));
    }

    private List<Happening> in(String from, @Nullable String to) {
        return happenings().in(span(from, to), "PAIR", run("PAIR"));
    }

    private static Happening only(Topic topic, List<Happening> all) {
        List<Happening> found =
                all.stream().filter(made -> made.topic() == topic).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
