package dev.offpad.agent.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Sampler sampler = new Sampler();

    @Test
    void theFirstSampleHasTotalsAndNoRates() {
        Sample sample = sampler.sample();

        assertThat(sample.cpu().load().size()).isZero();
        assertThat(sample.memory().heapUsed().latest())
                .isBetween(1e6, (double) sample.memory().heapCommitted());
        assertThat(self(sample).cpuNanos()).isPositive();
        assertThat(self(sample).cpu().size()).isZero();
    }

    @Test
    void ratesAreWhatWasUsedOverTheTimeBetweenSamples() {
        long start = System.nanoTime();
        sampler.sample();
        long until = THREADS.getCurrentThreadCpuTime() + 100_000_000;
        byte[] garbage = new byte[10_000_000];
        while (THREADS.getCurrentThreadCpuTime() < until) {
            garbage[0]++;
        }
        Sample sample = sampler.sample();
        double longest = (System.nanoTime() - start) / 1e9;

        assertThat(self(sample).cpu().latest()).isBetween(Math.min(1, 0.1 / longest), 1.0);
        assertThat(self(sample).allocationRate()).isBetween(1e7 / longest, 2e7 / 0.1);
        assertThat(sample.cpu().load().latest()).isGreaterThan(0.07 / longest);
        assertThat(sample.agent().cpu()).isEqualTo(self(sample).cpu().latest());
    }

    @Test
    void aThreadKeepsItsHistoryWhileOthersComeAndGo() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        Thread passing = new Thread(() -> assertDoesNotThrow(() -> done.await()), "passing");
        sampler.sample();
        sampler.sample();
        passing.start();
        Sample with = sampler.sample();
        done.countDown();
        passing.join();
        Sample without = sampler.sample();

        assertThat(with.threads().platform())
                .filteredOn(thread -> thread.name().equals("passing"))
                .singleElement()
                .satisfies(thread -> assertThat(thread.cpu().size()).isOne());
        assertThat(self(without).cpu().size()).isEqualTo(3);
    }

    @Test
    void aCollectionIsCounted() {
        long before = sampler.sample().gc().pauses();
        System.gc();

        assertThat(sampler.sample().gc().pauses()).isGreaterThan(before);
    }

    @Test
    void aMeasurementThatTheHostSwitchedOffStaysOff() {
        THREADS.setThreadCpuTimeEnabled(false);
        try {
            sampler.sample();
            Sample sample = sampler.sample();
            ThreadSample self = self(sample);

            assertThat(self.cpuNanos()).isNegative();
            assertThat(sample.agent().cpu()).isNegative();
            assertThat(self.cpu().latest()).isZero();
            assertThat(THREADS.isThreadCpuTimeEnabled()).isFalse();
        } finally {
            THREADS.setThreadCpuTimeEnabled(true);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "com.shop.Main --password x, com.shop.Main",
        "com.shop.Main --secret other.jar, com.shop.Main",
        "/opt/my shop/shop.jar --password x, shop.jar",
        "target/shop.jar, shop.jar",
        "/opt/shop.war --key secret.jar, shop.war",
        "shop/com.shop.Main x, com.shop.Main",
        "'', JVM"
    })
    void theHostIsNamedWithoutItsArguments(String command, String name) {
        assertThat(Sampler.nameOf(command, command.contains("my shop") ? "/opt/my shop/shop.jar" : "lib"))
                .isEqualTo(name);
    }

    @Test
    void aHistoryKeepsItsLatestValues() {
        History history = new History(3);
        for (double value : new double[] {9, 5, 1, 2}) {
            history.add(value);
        }

        assertThat(new double[] {history.ago(0), history.ago(1), history.ago(2), history.ago(3)})
                .containsExactly(2, 1, 5, 0);
        assertThat(history.peak(2)).isEqualTo(2);
        assertThat(history.peak(10)).isEqualTo(5);
    }

    private static ThreadSample self(Sample sample) {
        return sample.threads().platform().stream()
                .filter(thread -> thread.name().equals(Thread.currentThread().getName()))
                .findAny()
                .orElseThrow();
    }

    @Test
    void afterTheHistoriesAreForgottenTheNextSampleStillHasRates() {
        Sampler fresh = new Sampler();
        fresh.sample();
        fresh.sample();

        fresh.forgetHistories();
        Sample sample = fresh.sample();

        assertThat(List.of(
                        sample.periods(),
                        sample.cpu().load(),
                        sample.memory().heapUsed(),
                        sample.gc().paused()))
                .allMatch(history -> history.size() == 1);
        assertThat(sample.threads().platform()).allMatch(thread -> thread.cpu().size() == 1);
    }
}
