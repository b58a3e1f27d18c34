package org.champ.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThreadsTest {
    @Test
    void nestedStepsShareOneLimit() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Runnable step = () -> Threads.runAll(4, Collections.nCopies(50, () -> used.add(Thread.currentThread())));

        Threads.runAll(1, List.of(step, step));

        assertThat(used).containsExactly(Thread.currentThread());
    }

    /** The inner tasks are slow until a second thread has joined them. */
    @Test
    @Timeout(60)
    void aThreadThatHasFinishedOneStepHelpsWithAnother() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Runnable inner = () -> {
            used.add(Thread.currentThread());
            if (used.size() < 2) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
            }
        };

        Threads.runAll(2, List.of(() -> {}, () -> Threads.runAll(2, Collections.nCopies(3000, inner))));

        assertThat(used).hasSize(2);
    }

    @Test
    void valuesKeepTheirOrderAndAFailureIsThrown() {
        assertThat(Threads.map(3, List.of(1, 2, 3, 4), number -> number * number))
                .containsExactly(1, 4, 9, 16);
        assertThatThrownBy(() -> Threads.map(3, List.of(1, 0, 3), number -> 6 / number))
                .isInstanceOf(ArithmeticException.class);
    }
}
