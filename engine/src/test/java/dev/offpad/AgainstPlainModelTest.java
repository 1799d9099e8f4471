package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.cell.TablesIntegrity;
import dev.offpad.match.Matcher;
import java.util.EnumSet;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** After any drawing, a strict terminal shows what a plain model of the same calls holds. */
class AgainstPlainModelTest {
    private static final int FEATURE_SETS = 1 << 10;

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void onACapableTerminal(@ForAll long seed) {
        rehearse(seed, 250, Capabilities.of(ColorDepth.RGB, Feature.values()), Matcher.Factory.STANDARD);
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void onATerminalThatKnowsNothingOfClusters(@ForAll long seed) {
        rehearse(seed, 250, Terminals.CAPABLE.without(Feature.GRAPHEME_CLUSTERS), Matcher.Factory.STANDARD);
    }

    @Property(tries = FEATURE_SETS * 4, generation = GenerationMode.EXHAUSTIVE)
    void underEveryCombinationOfCapabilities(
            @ForAll @IntRange(max = FEATURE_SETS - 1) int featureBits, @ForAll ColorDepth depth) {
        Capabilities capabilities = Capabilities.of(depth);
        int bit = 1;
        // The two features that only decorations use come at random, rather than quadruple the runs.
        Dice dice = new Dice(new Random(featureBits * 7919L + depth.bits));
        capabilities = dice.between(0, 99) < 50 ? capabilities : capabilities.with(Feature.LINKS);
        capabilities = dice.between(0, 99) < 50 ? capabilities : capabilities.with(Feature.STYLED_UNDERLINES);
        for (Feature feature : EnumSet.complementOf(EnumSet.of(Feature.LINKS, Feature.STYLED_UNDERLINES))) {
            capabilities = (featureBits & bit) == 0 ? capabilities : capabilities.with(feature);
            bit <<= 1;
        }
        assertThat(bit).isEqualTo(FEATURE_SETS);
        rehearse(featureBits * 100L + depth.bits, 40, capabilities, Matcher.Factory.STANDARD);
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void withScrollsChosenAtRandom(@ForAll long seed) {
        rehearse(seed, 250, Terminals.CAPABLE, RandomMatcher.rolling(new Dice(new Random(seed))));
    }

    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void withASweepAtEveryChance(@ForAll long seed) {
        Rehearsal rehearsal = new Rehearsal(5, 20, Terminals.CAPABLE, Matcher.Factory.STANDARD);
        TablesIntegrity.sweepEagerly(rehearsal.display.tables());
        new RandomCalls(new Random(seed), rehearsal).run(250);
    }

    @Example
    void theRandomCallsMeetRefusals() {
        assertThat(rehearse(1, 3000, Terminals.CAPABLE, Matcher.Factory.STANDARD))
                .isPositive();
    }

    /** Returns how many calls the budget refused. */
    static int rehearse(long seed, int steps, Capabilities capabilities, Matcher.Factory matchers) {
        Random random = new Random(seed);
        Rehearsal rehearsal = new Rehearsal(random.nextInt(2, 14), random.nextInt(4, 60), capabilities, matchers);
        RandomCalls calls = new RandomCalls(random, rehearsal);
        calls.run(steps);
        return calls.refusals();
    }
}
