package dev.offpad.examples;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.BasicWindow;
import com.googlecode.lanterna.gui2.Button;
import com.googlecode.lanterna.gui2.CheckBox;
import com.googlecode.lanterna.gui2.ComboBox;
import com.googlecode.lanterna.gui2.Label;
import com.googlecode.lanterna.gui2.MultiWindowTextGUI;
import com.googlecode.lanterna.gui2.Panel;
import com.googlecode.lanterna.gui2.TextBox;
import com.googlecode.lanterna.gui2.Window.Hint;
import com.googlecode.lanterna.gui2.dialogs.MessageDialog;
import com.googlecode.lanterna.gui2.dialogs.MessageDialogButton;
import dev.offpad.Attribute;
import dev.offpad.Border;
import dev.offpad.Color;
import dev.offpad.Display;
import dev.offpad.Rect;
import dev.offpad.Scrollback;
import dev.offpad.Style;
import dev.offpad.Window;
import dev.offpad.lanterna.Event;
import dev.offpad.lanterna.LanternaDisplay;
import dev.offpad.lanterna.Options;
import dev.offpad.lanterna.PaneScreen;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A form of Lanterna's {@code gui2} widgets beside a live scrollback. */
public final class Widgets {
    private static final Style DIM = Style.PLAIN.with(Attribute.DIM);
    private static final Style ORDER = Style.PLAIN.withForeground(Color.GREEN).with(Attribute.BOLD);
    private static final Duration TICK = Duration.ofMillis(100);

    private final Display display;
    private final Scrollback log;
    private final Window formPane;
    private final Window logFrame;
    private final PaneScreen screen;
    private Rect logArea = new Rect(0, 0, 0, 0);
    private long nextBeat = System.nanoTime();

    private Widgets(LanternaDisplay terminal) {
        display = terminal.display();
        log = display.newScrollback(10_000);
        formPane = display.newWindow(logArea);
        logFrame = display.newWindow(logArea);
        logFrame.setLeaveCursor(true);
        layOut();
        screen = new PaneScreen(formPane, terminal::wake);
    }

    public static void main(String[] arguments) throws IOException {
        try (LanternaDisplay terminal =
                LanternaDisplay.open(Options.fullScreen().paced(60).withPaste())) {
            terminal.setMouseReporting(true);
            Widgets widgets = new Widgets(terminal);
            // On a thread of its own, the form can wait for a dialog while the log goes on.
            Thread form = new Thread(widgets::runForm, "form");
            try (PaneScreen screen = widgets.screen) {
                form.start();
                while (form.isAlive()) {
                    widgets.draw();
                    Event event = terminal.poll(TICK);
                    if (event instanceof Event.Resize) {
                        widgets.layOut();
                    } else if (!screen.offer(event) && event instanceof Event.Mouse mouse) {
                        widgets.scrollLog(mouse);
                    } else if (event instanceof Event.HangUp) {
                        return;
                    }
                }
            }
        }
    }

    /** This is plain Lanterna, but for the lines that it logs. */
    private void runForm() {
        MultiWindowTextGUI gui = new MultiWindowTextGUI(screen);
        BasicWindow window = new BasicWindow("New order");
        TextBox customer = new TextBox(new TerminalSize(20, 1));
        ComboBox<String> drink = new ComboBox<>("espresso", "flat white", "抹茶ラテ");
        CheckBox toGo = new CheckBox("To go");
        Button order = new Button("Order", () -> {
            String place = toGo.isChecked() ? " to go" : "";
            log.append(drink.getText() + place + " for " + customer.getText() + "\n", ORDER);
        });
        Button quit = new Button("Quit", () -> {
            MessageDialogButton yes = MessageDialogButton.Yes;
            if (MessageDialog.showMessageDialog(gui, "Quit", "Close the shop?", yes, MessageDialogButton.No) == yes) {
                window.close();
            }
        });
        Panel fields = new Panel();
        List.of(new Label("Customer"), customer, new Label("Drink"), drink, toGo, order, quit)
                .forEach(fields::addComponent);
        window.setComponent(fields);
        window.setHints(List.of(Hint.CENTERED));
        gui.addWindowAndWait(window);
    }

    private void layOut() {
        List<Rect> panes = display.area().splitCols(32, Rect.share(1));
        formPane.place(panes.get(0));
        logFrame.place(panes.get(1));
        logFrame.erase();
        logFrame.border(logFrame.area(), Border.ROUNDED, DIM, "Kitchen", Style.PLAIN);
        logArea = panes.get(1).inset(1, 1);
    }

    private void draw() {
        if (System.nanoTime() - nextBeat > 0) {
            nextBeat = System.nanoTime() + 5 * TICK.toNanos();
            log.append("the boiler is at " + (91 + log.endLine() % 5) + " °C\n", DIM);
        }
        logFrame.stage();
        log.stage(logArea);
        screen.stage();
        display.setCursorVisible(screen.getCursorPosition() != null);
        display.update();
    }

    private void scrollLog(Event.Mouse mouse) {
        switch (mouse.action()) {
            case WHEEL_UP -> log.scroll(-3);
            case WHEEL_DOWN -> log.scroll(3);
            default -> {}
        }
    }
}
