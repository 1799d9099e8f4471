package dev.offpad.jline.contract;

import dev.offpad.lanterna.Options;

/** How a display sends its frames. Each asks for pastes, so that it has a mode to undo. */
enum Sending {
    DIRECT,
    PACED,
    INLINE;

    Options options() {
        Options options = switch (this) {
            case DIRECT -> Options.fullScreen();
            case PACED -> Options.fullScreen().paced(60);
            case INLINE -> Options.inline(30);
        };
        return options.withPaste();
    }
}
