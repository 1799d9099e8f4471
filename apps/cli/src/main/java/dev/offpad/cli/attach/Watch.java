package dev.offpad.cli.attach;

import dev.offpad.Display;
import dev.offpad.agent.link.HostMessage;
import dev.offpad.agent.link.ViewerMessage;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows the agent's frames and sends it the keys. It never waits for the host, and says so when the host is silent. */
final class Watch {
    private static final long STALE_SECONDS = 4; // two of the agent's periods
    private static final long NOTICE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final LanternaDisplay terminal;
    private final Display display;
    private final Target target;
    private final Mirror mirror;
    private final Overlay overlay;
    private final Keys keys = new Keys(this::send);
    private final Set<String> farewells = new LinkedHashSet<>();
    private @Nullable Connection agent;
    private boolean hasDashboard;
    private long lastFrameTime = System.nanoTime();
    private long diagnosedSeconds;
    private List<String> diagnosis = List.of();
    private @Nullable Counters counters;
    private @Nullable Errand<Path> saving;
    private String notice = "";
    private long noticeTime;

    Watch(LanternaDisplay terminal, Target target) {
        this.terminal = terminal;
        this.target = target;
        display = terminal.display();
        mirror = new Mirror(display);
        overlay = new Overlay(display);
        display.setCursorVisible(false);
    }

    /** Runs until the user or the host leaves, and returns what to tell once the terminal is restored. */
    Set<String> run() throws IOException {
        Errand<SocketChannel> connecting = new Errand<>(target::connect, terminal::wake);
        try {
            do {
                greetOnceConnected(connecting);
                if (!receive()) {
                    farewells.add("has exited");
                    break;
                }
                if (!hasDashboard && System.nanoTime() - lastFrameTime >= Target.PATIENCE_NANOS) {
                    throw target.silence();
                }
                finishSaving(0);
                draw();
            } while (actOn(terminal.poll(Duration.ofNanos(SECOND - (System.nanoTime() - lastFrameTime) % SECOND))));
            draw();
            finishSaving(2 * Target.PATIENCE_NANOS);
            return farewells;
        } finally {
            if (agent != null) {
                agent.close();
            }
        }
    }

    private void greetOnceConnected(Errand<SocketChannel> connecting) throws IOException {
        SocketChannel channel = agent == null ? connecting.await(0) : null;
        if (channel != null) {
            agent = Connection.over(channel, terminal::wake);
            send(new ViewerMessage.Hello());
            send(Mirror.screenFor(display.area()));
        }
    }

    private void send(ViewerMessage message) {
        if (agent != null) {
            agent.send(message);
        }
    }

    /** Returns false once the host has exited. */
    private boolean receive() throws IOException {
        Connection open = agent;
        if (open == null) {
            return true;
        }
        for (HostMessage message = open.await(0); message != null; message = open.await(0)) {
            if (message.kind() == HostMessage.Kind.FRAME) {
                mirror.play(message.body());
                open.send(new ViewerMessage.Shown());
                hasDashboard = true;
                lastFrameTime = System.nanoTime();
                diagnosedSeconds = 0;
                counters = null;
            } else if (message.kind() == HostMessage.Kind.HAS_STACKS) {
                keys.agentAnswered(Connection.offersAllKeys(message));
            }
        }
        if (!open.hasEnded()) {
            return true;
        }
        if (target.hasExited()) {
            return false;
        }
        throw new IOException("its agent hung up: " + target.likelyCause());
    }

    private long silentSeconds() {
        return (System.nanoTime() - lastFrameTime) / SECOND;
    }

    private void draw() {
        mirror.stage(display.area());
        long seconds = silentSeconds();
        if (seconds >= STALE_SECONDS) {
            keys.stopTyping();
            diagnose(seconds);
            overlay.stageAlert("no data for " + seconds + " s", diagnosis);
        }
        if (saving != null) {
            overlay.stageNotice("Saving a report…");
        } else if (!notice.isEmpty() && System.nanoTime() - noticeTime < NOTICE_NANOS) {
            overlay.stageNotice(notice);
        } else if (!hasDashboard) {
            overlay.stageNotice("Attaching to " + target.pid() + "…");
        }
        display.update();
    }

    private void diagnose(long seconds) {
        if (seconds == diagnosedSeconds) {
            return;
        }
        diagnosedSeconds = seconds;
        List<String> lines = new ArrayList<>(List.of(target.likelyCause()));
        Counters earlier = counters;
        counters = target.counters().orElse(null);
        if (counters != null) {
            lines.addAll(counters.figures(earlier));
        }
        lines.add(
                counters == null
                        ? "It shares no counters that could be read from outside."
                        : "These are the JVM's own counters, read from outside.");
        lines.add("q quit  w save report");
        diagnosis = lines;
    }

    /** Returns false if the user leaves. */
    private boolean actOn(Event event) {
        if (event instanceof Event.Resize) {
            send(Mirror.screenFor(display.area()));
        } else if (event instanceof Event.Paste paste) {
            keys.paste(paste.text());
        } else if (event instanceof Event.Key key) {
            notice = "";
            switch (keys.press(key)) {
                case QUIT -> {
                    return false;
                }
                case SAVE -> startSaving();
                case MISS_STACKS -> miss("shows no stacks");
                case MISS_FILTER -> miss("has no filter");
                case NONE -> {}
            }
        }
        return !(event instanceof Event.HangUp);
    }

    private void miss(String lack) {
        if (hasDashboard) {
            display.bell();
            tell(lack + " until it is restarted: it holds the agent of an earlier release");
        }
    }

    private void startSaving() {
        if (saving == null) {
            boolean agentAnswers = silentSeconds() < STALE_SECONDS;
            saving = new Errand<>(() -> Evidence.save(target, agentAnswers), terminal::wake);
        }
    }

    private void finishSaving(long patienceNanos) {
        try {
            Path file = saving == null ? null : saving.await(patienceNanos);
            if (file != null) {
                saving = null;
                tell("has its report saved in " + file);
            }
        } catch (IOException e) {
            saving = null;
            tell("has no whole report: " + e.getMessage());
        }
    }

    private void tell(String news) {
        farewells.add(news);
        notice = target.pid() + " " + news;
        noticeTime = System.nanoTime();
    }
}
