package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Step;

/** Writes down who enters and who leaves between rebalances, as part of an {@link EquityJournal}. */
final class MembershipJournal {
    private final JournalEntries entries;
    private final EquityWorking words;
    private final MembershipWorking membership;

    /** Gives the divisor of the recorded variant as it stands at each moment; NaN in the shares formula. */
    private final DoubleSupplier divisor;

    /** The divisor before the change that is being written down. */
    private double divisorBefore = Double.NaN;

    MembershipJournal(JournalEntries entries, EquityWorking words, DoubleSupplier divisor) {
        this.entries = entries;
        this.words = words;
        this.divisor = divisor;
        membership = new MembershipWorking(words.definition(), words.previousDay(), words.day());
    }

    /** Called once leavers and entrants have their shares, and before the level is kept. */
    void beforeRescaling() {
        divisorBefore = divisor.getAsDouble();
    }

    void spunOff(Position parent, Position child, CorporateEvent spinOff, double sharesBefore) {
        String why = "spun off by " + parent.id();
        entries.shareChanges.gains(Booking.Kind.SPUN_OFF, child, why, spinOff.ratio(), parent);
        // The parent fell by the child's stated worth, which a child that is held already need not trade at.
        Effect effect = parent.history.effect(parent.nextEffect);
        entries.attribution.event(
                parent.id(),
                (child.shares() - sharesBefore) * child.price() * child.fx.value
                        - parent.shares() * (effect.before() - effect.after()) * parent.fx.value,
                0);
        entries.events.add(new AppliedEvent(
                child.id(), why, false, Double.NaN, child.price(), sharesBefore, child.shares(), spinOff.source()));
        entries.beforeOpen.add(words.gain(
                child.history, why, sharesBefore, parent.shares(), spinOff.ratio(), spinOff.source(), child.shares()));
    }

    /** A removed component that stays until a rebalance. */
    void frozen(Position position, CorporateEvent removal) {
        entries.events.add(new AppliedEvent(
                position.id(),
                removal.terms(),
                false,
                position.price(),
                position.history.priceOn(words.day()),
                position.shares(),
                position.shares(),
                removal.source()));
        entries.beforeOpen.add(words.frozen(position.history, removal));
    }

    /** A component whose value goes to all the others. */
    void left(Position leaver, Exit exit, double lastPrice, Rescaling rescaling) {
        gone(leaver, exit, lastPrice, rescaling);
        entries.shareChanges.settle(true);
    }

    /** A component that is exchanged for shares of another. */
    void acquired(
            Position leaver, Exit exit, double lastPrice, Rescaling rescaling, Position acquirer, double sharesBefore) {
        String why = "acquires " + leaver.id();
        gone(leaver, exit, lastPrice, rescaling);
        entries.shareChanges.gains(Booking.Kind.ACQUIRES, acquirer, why, exit.ratio(), leaver);
        entries.shareChanges.settle(true);
        sharesChanged(acquirer, why, sharesBefore, acquirer.shares(), exit.source());
        entries.beforeOpen.add(words.gain(
                acquirer.history,
                why,
                sharesBefore,
                leaver.shares(),
                exit.ratio(),
                exit.source(),
                sharesBefore + leaver.shares() * exit.ratio()));
    }

    /**
     * A component whose place goes to the best of those left out.
     *
     * @param rescaling null where the entrant is bought with the leaver's value, so that the market value stays
     */
    void replaced(
            Position leaver, Exit exit, double lastPrice, Position entrant, int rank, @Nullable Rescaling rescaling) {
        String why = "replaces " + leaver.id();
        String fully = why + " as the best left of the last ranking, where it was number " + rank;
        gone(leaver, exit, lastPrice, rescaling);
        if (rescaling == null) entries.shareChanges.buys(entrant, why, 1);
        else entries.shareChanges.enters(entrant, why);
        entries.shareChanges.settle(rescaling != null);
        sharesChanged(entrant, why, 0, entrant.shares(), exit.source());
        PositionSnapshot entered = PositionSnapshot.of(entrant);
        entries.beforeOpen.add(
                rescaling == null
                        ? membership.buyer(entered, fully, leaver.value())
                        : membership.entrant(entered, fully));
    }

    /**
     * The components are made those of a list.
     *
     * @param freed the leavers' value, which buys the entrants in equal parts; empty where they have shares of their own
     * @param rescaling null where the market value stays
     */
    void followed(
            String name,
            Membership list,
            List<Position> leavers,
            List<Position> entrants,
            OptionalDouble freed,
            @Nullable Rescaling rescaling) {
        Source source = list.sources().apply(0);
        List<Step> parts = new ArrayList<>();
        for (Position leaver : leavers) {
            sharesChanged(leaver, "leaves list " + name, leaver.shares(), 0, source);
            entries.shareChanges.exits(leaver, "leaves list " + name, leaver.price());
            parts.add(membership.exit(PositionSnapshot.of(leaver), "not on the list", source, List.of()));
        }
        for (Position entrant : entrants) {
            String why = "joins from list " + name;
            sharesChanged(
                    entrant,
                    why,
                    0,
                    entrant.shares(),
                    list.sources().apply(Math.max(0, list.ids().indexOf(entrant.id()))));
            if (freed.isPresent()) {
                entries.shareChanges.buys(entrant, why, 1.0 / entrants.size());
                parts.add(
                        membership.buyer(PositionSnapshot.of(entrant), "joins", freed.getAsDouble() / entrants.size()));
            } else {
                entries.shareChanges.enters(entrant, why);
                parts.add(membership.entrant(PositionSnapshot.of(entrant), "joins"));
            }
        }
        entries.shareChanges.settle(rescaling != null);
        parts.addAll(keepingTheLevel(rescaling));
        entries.beforeOpen.add(
                Step.remark(Phrase.of("The components follow list {list} of {date}", name, Days.date(list.day())))
                        .from(source)
                        .with(() -> parts));
    }

    /** Returns the step of the succession, which the caller completes. */
    Step succeeded(Position leaver, Position successor, double sharesBefore, Decision decision, boolean oneShare) {
        String leaves = "succeeded by " + successor.id();
        String enters = "succeeds " + leaver.id();
        sharesChanged(leaver, leaves, leaver.shares(), 0, decision.source());
        sharesChanged(successor, enters, sharesBefore, successor.shares(), decision.source());
        entries.shareChanges.exits(leaver, leaves, leaver.price());
        if (oneShare) entries.shareChanges.enters(successor, enters);
        else entries.shareChanges.buys(successor, enters, 1);
        entries.shareChanges.settle(oneShare);
        return words.successor(PositionSnapshot.of(leaver), PositionSnapshot.of(successor), sharesBefore, decision);
    }

    private void gone(Position leaver, Exit exit, double lastPrice, @Nullable Rescaling rescaling) {
        double points = leaver.shares()
                * (leaver.price() - lastPrice)
                * leaver.fx.value
                / (Double.isNaN(divisorBefore) ? 1 : divisorBefore);
        PositionSnapshot last = PositionSnapshot.of(leaver);
        entries.shareChanges.exits(leaver, exit.cause(), lastPrice);
        entries.attribution.exit(last.instrument(words.day()), points);
        entries.events.add(new AppliedEvent(
                leaver.id(), exit.cause(), false, lastPrice, leaver.price(), leaver.shares(), 0, exit.source()));
        entries.beforeOpen.add(membership.exit(last, exit.cause(), exit.source(), keepingTheLevel(rescaling)));
    }

    private List<Step> keepingTheLevel(@Nullable Rescaling rescaling) {
        return rescaling == null
                ? List.of()
                : List.of(membership.keeping(rescaling, divisorBefore, divisor.getAsDouble()));
    }

    /** An event that leaves the price as it is. */
    private void sharesChanged(Position position, String why, double before, double after, Source source) {
        entries.events.add(
                new AppliedEvent(position.id(), why, false, position.price(), position.price(), before, after, source));
    }
}
